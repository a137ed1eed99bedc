// Turns a rule from a user's plugin into one of the analyzer's. Types go out as handles, and results are validated.
import type * as Analyzer from '../../analyzer/plugin.js';
import { InputError, messageOf, toBytes, toText } from '../../analyzer/plugin.js';
import type { Assertion, Parameter, Signature, Type } from '../../types/model.js';
import { parameterAt } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { literalValue } from '../../types/scalars.js';
import type * as Public from './types.js';

const typesByHandle = new WeakMap<object, Type>();
const OUTCOMES = ['always', 'true', 'false'] as const;

function wrap(type: Type): Public.Type {
  const handle = Object.freeze({});
  typesByHandle.set(handle, type);
  return handle as Public.Type;
}

function unwrap(handle: unknown, what: string): Type {
  const type = typesByHandle.get(Object(handle) as object);
  if (!type) throw new Error(`${what} must be a type from the call or from call.parseType`);
  return type;
}

function publicOutline(call: Analyzer.CallOutline): Public.CallOutline {
  return {
    name: toText(call.spelling),
    receiver: call.receiver && wrap(call.receiver),
    parseType(text, parts = {}) {
      if (typeof text !== 'string') throw new Error('the argument of parseType must be a string');
      const named = Object.entries(parts).map(([name, part]): [string, Type] => [
        name,
        unwrap(part, `the part ${name}`),
      ]);
      const parsed = call.parseType(toBytes(text), new Map(named));
      if (typeof parsed === 'string') throw new Error(`cannot read the type ${text}: ${toText(parsed)}`);
      return wrap(parsed);
    },
    printType: (type) => toText(printType(unwrap(type, 'the argument of printType'))),
    literalOf(handle) {
      const type = handle === undefined ? undefined : unwrap(handle, 'the argument of literalOf');
      const value = type?.kind === 'float' ? type.value : type && literalValue(type);
      return typeof value === 'string' ? toText(value) : value;
    },
  };
}

function publicCall(call: Analyzer.Call): Public.Call {
  const args = call.args.map((arg) => (arg && !arg.spread ? wrap(arg.type) : undefined));
  return { ...publicOutline(call), args, returns: wrap(call.returns) };
}

function itemsOf(result: unknown): unknown[] {
  if (!Array.isArray(result)) throw new Error('the result must be an array or undefined');
  return Array.from(result);
}

/** A variadic parameter becomes one parameter for each type that is given for it. */
function withParameterTypes(signature: Signature, result: unknown): Signature {
  const types = itemsOf(result).map((item) =>
    item === undefined ? undefined : unwrap(item, 'each item of the result'),
  );
  const fixed = signature.params.filter((param) => !param.variadic);
  const params = Array.from({ length: Math.max(types.length, fixed.length) }, (_, position): Parameter => {
    const declared = parameterAt(signature.params, position);
    if (!declared) throw new Error(`the result has ${types.length} types, but the callee takes ${fixed.length}`);
    const type = types[position];
    const param = declared.variadic ? { ...declared, name: '', optional: true, variadic: false } : declared;
    return type ? { ...param, type, docblockOnly: true } : param;
  });
  return { ...signature, params: [...params, ...signature.params.slice(fixed.length)] };
}

function readAssertion(item: unknown): Assertion {
  const { subject, type, negated, when: given = 'always' } = Object(item) as Record<string, unknown>;
  const when = OUTCOMES.find((outcome) => outcome === given);
  if (!when) throw new Error("an assertion's when must be 'always', 'true' or 'false'");
  if (subject !== 'this' && !(typeof subject === 'number' && Number.isInteger(subject) && subject >= 0)) {
    throw new Error("an assertion's subject must be a position or 'this'");
  }
  const test = unwrap(type, "an assertion's type");
  return { when, root: subject, path: '', test, negated: negated === true, equality: undefined };
}

/** A hook that fails stops the run, since every type that follows from it would be uncertain. */
export function adaptRule(plugin: string, rule: Public.CallRule): Analyzer.CallRule {
  function run<T>(
    hook: string,
    call: Analyzer.CallOutline,
    ask: () => unknown,
    read: (result: unknown) => T,
  ): T | undefined {
    try {
      const result = ask();
      if (!(result instanceof Promise)) return result === undefined ? undefined : read(result);
      // Its rejection would otherwise end the process before the error below is shown.
      result.catch(() => undefined);
      throw new Error('a hook must not be async');
    } catch (error) {
      throw new InputError(
        `The plugin ${plugin} failed in its ${hook} hook for ${toText(call.spelling)}, ` +
          `called in ${call.file}: ${messageOf(error)}`,
      );
    }
  }
  return {
    signature: (call) =>
      run(
        'params',
        call,
        () => rule.params?.(publicOutline(call)),
        (result) => withParameterTypes(call.signature, result),
      ),
    returns: (call) =>
      run(
        'returns',
        call,
        () => rule.returns?.(publicCall(call)),
        (result) => unwrap(result, 'the result'),
      ),
    assertions: (call) =>
      run(
        'assertions',
        call,
        () => rule.assertions?.(publicCall(call)),
        (result) => itemsOf(result).map(readAssertion),
      ),
  };
}
