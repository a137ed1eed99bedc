// Turns a plugin's class rules into the analyzer's descriptions of members, and validates their results.
import {
  type Codebase,
  type Describer,
  type MemberUse,
  type MethodDescription,
  toText,
} from '../../analyzer/plugin.js';
import type { Type } from '../../types/model.js';
import { asCallable } from '../../types/objects.js';
import { classView } from './class-view.js';
import { unwrap, wrap } from './handles.js';
import type { HookRunner } from './hooks.js';
import type { Project } from './project.js';
import type * as Public from './types.js';
import { fieldsIn, isCount, nameIn } from './values.js';

const METHOD_FIELDS = ['signature', 'forward', 'name', 'skip', 'returns'] as const;

/** `classes` are by lower-case name. */
export function describerOf(
  plugin: HookRunner,
  classes: ReadonlyMap<string, Public.ClassRule>,
  { types = {} }: Public.Plugin,
  h: Codebase,
  project: Project,
): Omit<Describer, 'classAlias'> {
  function ask<T>(
    hook: keyof Public.ClassRule,
    use: MemberUse,
    read: (result: unknown, where: () => string) => T,
  ): T | undefined {
    const where = (): string => `${hook} hook for ${toText(use.symbol.displayName)}::${toText(use.name)}`;
    for (const name of [...use.symbol.lineage, '*']) {
      const rule = classes.get(name);
      if (!rule?.[hook]) continue;
      const answer = plugin.run(
        where,
        () => rule[hook]?.(memberOf(use, project)),
        (result) => read(result, where),
      );
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  function readMethod(result: unknown, use: MemberUse, where: () => string): MethodDescription {
    const { signature, forward, name = toText(use.name), skip = 0, returns } = fieldsIn(result, METHOD_FIELDS);
    if ((signature === undefined) === (forward === undefined))
      throw new Error('a method needs either signature or forward');
    if (!isCount(skip)) throw new Error("a method's skip must be a count");
    if (returns !== undefined && typeof returns !== 'function')
      throw new Error("a method's returns must be a function");
    const mapResult = (type: Type): Type =>
      plugin.run(
        where,
        () => returns?.(wrap(type)),
        (mapped) => unwrap(mapped, 'the result of returns'),
      ) ?? type;
    const common = { skip, mapResult: returns && mapResult };
    if (forward !== undefined)
      return { ...common, source: { forward: unwrap(forward, 'forward'), name: nameIn(name, "a method's name") } };
    const declared = asCallable(h, unwrap(signature, 'signature'))?.signature;
    if (!declared) throw new Error('signature must be a callable type with parameters');
    return { ...common, source: { signature: declared } };
  }

  return {
    method: (use) => ask('method', use, (result, where) => result !== false && readMethod(result, use, where)),
    property: (use) => ask('property', use, (result) => result !== false && unwrap(result, 'the result')),
    declared: (use) =>
      ask('declared', use, (result) => {
        const { isSetLater, isSetting } = fieldsIn(result, ['isSetLater', 'isSetting']);
        return { isSetLater: isSetLater === true, isSetting: isSetting === true };
      }),
    type: (name, args) =>
      plugin.run(
        () => `types hook for ${toText(name)}`,
        () => types[toText(name)]?.(args.map(wrap), project),
        (result) => unwrap(result, 'the result'),
      ),
  };
}

function memberOf(use: MemberUse, project: Project): Public.Member {
  const { name, self, symbol, isStatic, isWrite } = use;
  return {
    name: toText(name),
    receiver: wrap(self),
    class: classView(symbol),
    isStatic,
    isWrite,
    project,
    get documented() {
      const type = use.documented();
      return type && wrap(type);
    },
  };
}
