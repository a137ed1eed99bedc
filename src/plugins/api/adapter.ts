// Turns a plugin of the public interface into one of the analyzer's, and validates what its call rules return.
import type * as Analyzer from '../../analyzer/plugin.js';
import { type Codebase, isIssueName, toBytes, toText } from '../../analyzer/plugin.js';
import type { Assertion, Parameter, Signature } from '../../types/model.js';
import { parameterAt } from '../../types/objects.js';
import { unwrap, wrap } from './handles.js';
import type { HookRunner } from './hooks.js';
import { describerOf } from './member-adapter.js';
import { projectView } from './project-view.js';
import type { Package, Project } from './project.js';
import { argumentViews } from './syntax-view.js';
import { parseWith } from './type-view.js';
import type * as Public from './types.js';
import { isCount, itemsIn, nameIn, stringIn } from './values.js';

const OUTCOMES = ['always', 'true', 'false'] as const;

function publicOutline(call: Analyzer.CallOutline, project: Project): Public.CallOutline {
  return {
    name: toText(call.spelling),
    receiver: call.receiver && wrap(call.receiver),
    self: call.self && wrap(call.self),
    get written() {
      return argumentViews(call.written, call.scope);
    },
    project,
    parseType: (text, parts) => parseWith(call.parseType, text, parts),
    printType: project.printType,
    literalOf: project.literalOf,
  };
}

function publicCall(call: Analyzer.Call, project: Project): Public.Call {
  const args = call.args.map((arg) => (arg && !arg.spread ? wrap(arg.type) : undefined));
  const report: Public.Call['report'] = (issue, message, position) => {
    if (!isIssueName(issue)) throw new Error(`${issue} is not the name of an issue`);
    if (position !== undefined && !isCount(position)) throw new Error("an issue's position must be a count");
    call.report(issue, toBytes(stringIn(message, "an issue's message")), position);
  };
  return Object.assign(publicOutline(call, project), { args, returns: wrap(call.returns), report });
}

/** A variadic parameter becomes one parameter for each type that is given for it. */
function withParameterTypes(signature: Signature, result: unknown): Signature {
  const types = itemsIn(result, 'the result').map((item) =>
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
  if (subject !== 'this' && !isCount(subject)) {
    throw new Error("an assertion's subject must be a position or 'this'");
  }
  const test = unwrap(type, "an assertion's type");
  return { when, root: subject, path: '', test, negated: negated === true, equality: undefined };
}

function adaptRule(plugin: HookRunner, rule: Public.CallRule, projectOf: (h: Codebase) => Project): Analyzer.CallRule {
  function run<T>(
    hook: string,
    call: Analyzer.CallOutline,
    ask: (project: Project) => unknown,
    read: (result: unknown) => T,
  ): T | undefined {
    const where = (): string => `${hook} hook for ${toText(call.spelling)}, called in ${call.file}`;
    return plugin.run(where, () => ask(projectOf(call.hierarchy)), read);
  }
  return {
    isRepeatable: rule.isRepeatable === true,
    signature: (call) =>
      run(
        'params',
        call,
        (project) => rule.params?.(publicOutline(call, project)),
        (result) => withParameterTypes(call.signature, result),
      ),
    returns: (call) =>
      run(
        'returns',
        call,
        (project) => rule.returns?.(publicCall(call, project)),
        (result) => unwrap(result, 'the result'),
      ),
    assertions: (call) =>
      run(
        'assertions',
        call,
        (project) => rule.assertions?.(publicCall(call, project)),
        (result) => itemsIn(result, 'the result').map(readAssertion),
      ),
  };
}

export function canonicalName(name: string): string {
  return nameIn(name, 'a name').toLowerCase();
}

export function adaptPlugin(runner: HookRunner, plugin: Public.Plugin, packages: readonly Package[]): Analyzer.Plugin {
  const projects = new WeakMap<Codebase, Project>();
  const projectOf = (codebase: Codebase): Project => {
    let project = projects.get(codebase);
    if (!project) projects.set(codebase, (project = projectView(runner, codebase, packages)));
    return project;
  };
  const byName = <R, T>(rules: Readonly<Record<string, R>> | undefined, adapt: (rule: R) => T): Map<string, T> =>
    new Map(Object.entries(rules ?? {}).map(([key, rule]) => [canonicalName(key), adapt(rule)]));
  const adapt = (rule: Public.CallRule): Analyzer.CallRule => adaptRule(runner, rule, projectOf);
  const classes = byName(plugin.classes, (rule) => rule);
  return {
    name: runner.name,
    functions: byName(plugin.functions, adapt),
    methods: byName(plugin.methods, adapt),
    servesSubclasses: true,
    describe: (codebase) =>
      classes.size > 0 || plugin.classAlias || plugin.types
        ? {
            ...describerOf(runner, classes, plugin, codebase, projectOf(codebase)),
            classAlias: aliasesOf(runner, plugin, codebase, packages),
          }
        : undefined,
  };
}

/** The hook has a view of its own, without aliases: looking for a class would otherwise run it again, without end. */
function aliasesOf(
  runner: HookRunner,
  plugin: Public.Plugin,
  h: Codebase,
  packages: readonly Package[],
): Analyzer.Describer['classAlias'] {
  const project = projectView(runner, h, packages, (name) => h.findDeclaredClass(name));
  return (name) =>
    runner.run(
      () => `classAlias hook for ${toText(name)}`,
      () => plugin.classAlias?.(toText(name), project),
      (result) => nameIn(result, 'the result'),
    );
}
