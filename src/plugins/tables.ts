// Makes a plugin from tables of rules.
import type { Call, CallRule, Plugin } from '../analyzer/plugin.js';
import { isError } from '../types/scalars.js';
import { typeAt, type Rule, type Rules } from './php/arguments.js';

/** Drops the issues that concern an argument which has already been reported. */
function withoutRepeatedIssues(call: Call): Call {
  if (!call.args.some((arg) => arg && isError(arg.type))) return call;
  const report: Call['report'] = (issue, message, position) => {
    if (typeof position === 'number' && !isError(typeAt(call, position))) call.report(issue, message, position);
  };
  return { ...call, report };
}

/** Skips calls with an unpacked array of unknown length, where positions are uncertain, unless the rule takes them. */
function guarded({ signature, returns, writes, assertions, takesSpread, whenResumed }: Rule): CallRule {
  const applies = (call: Call): boolean => takesSpread === true || !call.args.some((arg) => arg?.spread);
  return {
    ...(whenResumed && { whenResumed }),
    ...(signature && { signature }),
    ...(returns && { returns: (call) => (applies(call) ? returns(withoutRepeatedIssues(call)) : undefined) }),
    ...(writes && { writes: (call, position) => (applies(call) ? writes(call, position) : undefined) }),
    ...(assertions && { assertions: (call) => (applies(call) ? assertions(call) : undefined) }),
  };
}

/** Both rules see the call's result, so that both can report. Where both have an answer, the second one's stands. */
function combined(first: CallRule, second: CallRule): CallRule {
  const returns: CallRule['returns'] = (call) => {
    const result = first.returns?.(call);
    return second.returns?.(call) ?? result;
  };
  return { ...first, ...second, returns };
}

/** A function or method may have a rule in several tables. */
export function pluginOf(name: string, tables: readonly Rules[]): Plugin {
  const byName = new Map<string, CallRule>();
  for (const [names, rule] of tables.flatMap((table) => Object.entries(table))) {
    for (const key of names.toLowerCase().split(' ')) {
      const earlier = byName.get(key);
      byName.set(key, earlier ? combined(earlier, guarded(rule)) : guarded(rule));
    }
  }
  const rules = [...byName];
  return {
    name,
    functions: new Map(rules.filter(([key]) => !key.includes('::'))),
    methods: new Map(rules.filter(([key]) => key.includes('::'))),
  };
}
