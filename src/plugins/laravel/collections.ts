// Collections: what their filters let through, and the types of the fields that they read by name.
import type { Project } from '../api/project.js';
import type { Call, CallOutline, CallRule, Type } from '../api/types.js';
import { COLLECTION, ENUMERABLE, MODEL, MODEL_COLLECTION } from './names.js';
import { methodsOf, type Topic } from './rules.js';
import { quoted } from './spelling.js';
import {
  isAbsent,
  isInstance,
  isNever,
  isOf,
  nullable,
  plainCollection,
  stringIn,
  valueOf,
  withoutRange,
} from './types.js';

export interface Entries {
  readonly key: Type;
  readonly value: Type;
}

export function entryTypes(project: Project, collection: Type | undefined): Entries | undefined {
  const [key, value] = (collection && project.argumentsOf(collection, ENUMERABLE)) ?? [];
  return key && value && { key, value };
}

/** The same class with other entries. A model's collection that no longer holds models becomes a plain one. */
export function holding(project: Project, collection: Type, { key, value }: Entries): Type | undefined {
  const info = project.classOf(collection);
  if (info?.isA(MODEL_COLLECTION) && !isOf(project, value, MODEL)) return plainCollection(project, key, value);
  if (info?.templates.length !== 2) return undefined;
  const own = project.argumentsOf(collection, info.name) ?? [];
  const changed = [key, value].map((type, index) =>
    own[index] && project.printType(own[index]) === project.printType(type) ? undefined : type,
  );
  return project.withArguments(collection, changed);
}

export function keyType(project: Project, type: Type | undefined): Type {
  const exact = ['int', 'string'].find((text) => type && isOf(project, type, text));
  return project.parseType(exact ?? 'array-key');
}

/** What `data_get` finds at a path such as `author.name`. Undefined if that is not known. */
export function fieldType(
  project: Project,
  item: Type,
  path: string,
  fallback = project.parseType('null'),
): Type | undefined {
  let [type, mayBeMissing] = [item, false];
  for (const name of path.split('.')) {
    const holders = project.membersOf(type).filter((member) => !isOf(project, member, 'null'));
    const found = holders.map((member) => project.fieldsOf(member)?.get(name) ?? project.propertyOf(member, name));
    if (!found.every((each) => each !== undefined)) return undefined;
    const next = project.union(found);
    // An object's property that is null counts as missing.
    const isSure = (member: Type): boolean =>
      isOf(project, member, 'array')
        ? isOf(project, member, `array{${quoted(name)}: mixed, ...}`)
        : isOf(project, member, 'object') && !project.isSubtype(project.parseType('null'), next);
    mayBeMissing ||= !project.membersOf(type).every(isSure);
    type = next;
  }
  return mayBeMissing ? project.union([type, fallback]) : type;
}

/** What a key, a callback or nothing selects from each value. */
function selected({ project }: Call, value: Type, selector: Type | undefined): Type | undefined {
  if (isNever(project, value)) return undefined;
  if (!selector || isAbsent(project, selector)) return value;
  const path = stringIn(project, selector);
  return path === undefined ? project.signatureOf(selector)?.returns : fieldType(project, value, path);
}

function collectionRule(result: (call: Call, entries: Entries, self: Type) => Type | undefined): CallRule {
  return {
    returns(call) {
      const entries = entryTypes(call.project, call.self);
      return entries && call.self && result(call, entries, call.self);
    },
  };
}

function filterRule(kept: (project: Project, value: Type, argument: Type | undefined) => Type): CallRule {
  return collectionRule(({ project, args }, { key, value }, self) => {
    const left = project.isMixed(value) && !args[0] ? value : kept(project, value, args[0]);
    return isNever(project, left) || project.isSubtype(value, left)
      ? undefined
      : holding(project, self, { key, value: left });
  });
}

/** The sum of no values is the integer 0. */
export function sumType(project: Project, value: Type | undefined): Type {
  return project.parseType(value && isOf(project, value, 'int|bool|null') ? 'int' : 'float|int');
}

/** The models of a many-to-many relation are compared with, and joined by, models without a pivot. */
function withoutPivot({ project, self, name, written }: CallOutline): Type[] | undefined {
  const entries = entryTypes(project, self);
  const model =
    entries && isOf(project, entries.value, 'object{pivot: mixed}') ? project.classOf(entries.value) : undefined;
  if (!self || !entries || !model || written.some(({ value }) => value.kind === 'closure')) return undefined;
  const method = project.methodOf(holding(project, self, { ...entries, value: model.type() }) ?? self, name);
  return method && project.signatureOf(method)?.params.map(({ type }) => type);
}

/** A predicate's result is only tested, so it need not be a boolean. */
function truthyCallback({ project, self, written: [first] }: CallOutline): Type[] | undefined {
  const entries = first?.value.kind === 'closure' && first.name === undefined ? entryTypes(project, self) : undefined;
  return entries && [project.parseType('callable(V, K): mixed', { K: entries.key, V: entries.value })];
}

const collections = (names: string): string => methodsOf(ENUMERABLE, names);

export const COLLECTIONS: Topic = {
  methods: {
    [collections('filter')]: filterRule((project, value, callback) =>
      !callback || isAbsent(project, callback) ? project.truthy(value) : project.passing(value, callback, true),
    ),
    [collections('reject')]: filterRule((project, value, callback) =>
      callback ? project.passing(value, callback, false) : value,
    ),
    [collections('whereNotNull')]: filterRule((project, value, key) =>
      isAbsent(project, key) ? project.subtract(value, project.parseType('null')) : value,
    ),
    [collections(
      'filter reject first last firstOrFail sole contains doesntContain some every partition skipWhile skipUntil takeWhile takeUntil avg average',
    )]: { params: truthyCallback },

    [collections('flatMap')]: {
      // Integer keys are renumbered.
      returns({ project, returns }) {
        const entries = entryTypes(project, returns);
        return entries && isOf(project, entries.key, 'int')
          ? holding(project, returns, { ...entries, key: project.parseType('int') })
          : undefined;
      },
    },
    [collections('value')]: collectionRule((call, { value }) => {
      const { project, args } = call;
      const type = selected(call, value, args[0]) ?? project.parseType('mixed');
      return args[1] ? project.union([type, valueOf(project, args[1])]) : nullable(project, type);
    }),
    [collections('dot')]: collectionRule(({ project }, _, self) =>
      holding(project, self, { key: project.parseType('array-key'), value: project.parseType('mixed') }),
    ),
    [collections('first last')]: {
      ...collectionRule(({ project, args: [callback, fallback] }, { value }) =>
        callback && !fallback ? nullable(project, project.passing(value, callback, true)) : undefined,
      ),
      isRepeatable: true,
    },
    [collections('pluck')]: collectionRule((call, { value }, self) => {
      const { project, args } = call;
      const key = isAbsent(project, args[1])
        ? project.parseType('int')
        : keyType(project, selected(call, value, args[1]));
      const entries = {
        key,
        value: withoutRange(project, selected(call, value, args[0]) ?? project.parseType('mixed')),
      };
      return holding(
        project,
        isInstance(project, self, MODEL_COLLECTION) ? project.parseType(COLLECTION) : self,
        entries,
      );
    }),
    [collections('contains containsStrict doesntContain search diff intersect merge concat push add')]: {
      params: withoutPivot,
    },
    // The empty key is how a list of choices gets its placeholder.
    [collections('prepend')]: {
      params({ project, self }) {
        const key = entryTypes(project, self)?.key;
        return key && isOf(project, key, 'int') ? [undefined, project.parseType("K|''|null", { K: key })] : undefined;
      },
    },
    [collections('sum')]: collectionRule((call, { value }) =>
      sumType(call.project, selected(call, value, call.args[0])),
    ),
    [collections('min max')]: collectionRule((call, { value }) => {
      const type = selected(call, value, call.args[0]);
      return type && nullable(call.project, type);
    }),
    // Its docblock gives a union, of which the new values decide.
    [methodsOf(MODEL_COLLECTION, 'map mapWithKeys')]: {
      returns({ project, returns, self }) {
        const [plain] = project.membersOf(returns).filter((each) => project.classOf(each)?.name === COLLECTION);
        const entries = entryTypes(project, plain);
        if (entries && !isOf(project, entries.value, MODEL)) return plain;
        return (
          entries &&
          self &&
          (holding(project, self, entries) ?? holding(project, project.parseType(MODEL_COLLECTION), entries))
        );
      },
    },
  },
};
