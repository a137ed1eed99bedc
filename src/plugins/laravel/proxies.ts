// The objects that stand in for others: `$items->map->name`, `tap($user)->save()`, and the result of `when`.
import type { Project } from '../api/project.js';
import type { ClassRule, Member, Type } from '../api/types.js';
import { type Entries, entryTypes, fieldType, holding, keyType, sumType } from './collections.js';
import { registrationsOf } from './container/registrations.js';
import { BUILDER, ENUMERABLE, FACTORY, MODEL } from './names.js';
import { type Topic, isOverridden, methodsOf } from './rules.js';
import { quoted } from './spelling.js';
import { argumentOf, stringOf } from './syntax.js';
import { anyMethod, genericType, isAbsent, nullable, plainCollection, stringIn, withoutNull } from './types.js';

const COLLECTION_PROXY = 'Illuminate\\Support\\HigherOrderCollectionProxy';
const TAP_PROXY = 'Illuminate\\Support\\HigherOrderTapProxy';

/** `picked` is the property that is read from each value, or the result of the method that is called on it. */
type Outcome = (project: Project, collection: Type, entries: Entries, picked: Type) => Type | undefined;

const OUTCOMES: readonly (readonly [names: string, Outcome])[] = [
  [
    'each filter reject sortBy sortByDesc unique skipUntil skipWhile takeUntil takeWhile',
    (_, collection) => collection,
  ],
  ['contains doesntContain every some hasMany hasSole', (project) => project.parseType('bool')],
  ['first last', (project, _, { value }) => nullable(project, value)],
  ['min max', (project, _, __, picked) => nullable(project, picked)],
  ['sum', (project, _, __, picked) => sumType(project, picked)],
  ['avg average percentage', (project) => project.parseType('float|int|null')],
  [
    'map',
    (project, collection, { key }, value) =>
      holding(project, collection, { key, value }) ?? plainCollection(project, key, value),
  ],
  [
    'keyBy',
    (project, collection, { value }, picked) => holding(project, collection, { key: keyType(project, picked), value }),
  ],
  ['partition', (project, collection) => plainCollection(project, project.parseType('int<0, 1>'), collection)],
  [
    'groupBy',
    (project, collection, { value }, picked) =>
      plainCollection(
        project,
        keyType(project, picked),
        holding(project, collection, { key: project.parseType('int'), value }) ?? collection,
      ),
  ],
  [
    'flatMap',
    (project, _, __, picked) =>
      plainCollection(
        project,
        keyType(project, entryTypes(project, picked)?.key),
        entryTypes(project, picked)?.value ?? project.parseType('mixed'),
      ),
  ],
];

function proxyOf({ project, class: info, receiver, name, isWrite, documented }: Member): Type | false | undefined {
  const names = info.property('proxies')?.initializer()?.value;
  const value = entryTypes(project, receiver)?.value;
  if (!value || !Array.isArray(names)) return undefined;
  if (isWrite || !names.includes(name)) {
    const isAdded = (): boolean =>
      registrationsOf(project, 'proxy').some(({ args }) => stringOf(argumentOf(args, 0)) === name);
    return isWrite || documented || isOverridden(info, '__get') || info.isIncomplete || isAdded() ? undefined : false;
  }
  return genericType(project, COLLECTION_PROXY, [project.parseType(quoted(name)), value, receiver]);
}

/** The type of the values, and what the collection's method makes of what is picked from each. */
function proxied({ project, receiver }: Member): { value: Type; outcome: (picked: Type) => Type } | undefined {
  const [method, value, collection] = project.argumentsOf(receiver, COLLECTION_PROXY) ?? [];
  const entries = entryTypes(project, collection);
  const [, outcome] = OUTCOMES.find(([names]) => names.split(' ').includes(stringIn(project, method) ?? '')) ?? [];
  if (!value || !collection || !entries || !outcome) return undefined;
  return { value, outcome: (picked) => outcome(project, collection, entries, picked) ?? project.parseType('mixed') };
}

const PROXIED_MEMBERS: ClassRule = {
  property(member) {
    const { project, name } = member;
    const { value, outcome } = proxied(member) ?? {};
    if (!value || !outcome) return project.parseType('mixed');
    const picked = fieldType(project, value, name);
    const info = project.classOf(value);
    // A model answers for all its properties, so one that it does not give does not exist.
    if (!picked && info && !info.isIncomplete && (info.isA(MODEL) || !info.method('__get')) && info.name !== 'stdClass')
      return false;
    return outcome(picked ?? project.parseType('mixed'));
  },
  method(member) {
    const { project } = member;
    const { value, outcome } = proxied(member) ?? {};
    const mixed = project.parseType('mixed');
    if (value && outcome && project.classOf(value)) return { forward: value, returns: outcome };
    return anyMethod(project, outcome?.(mixed) ?? mixed);
  },
};

function tapProxy(project: Project, target: Type | undefined, callback: Type | undefined): Type | undefined {
  return target && (isAbsent(project, callback) ? genericType(project, TAP_PROXY, [target]) : target);
}

export const PROXIES: Topic = {
  classes: {
    [ENUMERABLE]: { property: proxyOf },
    [COLLECTION_PROXY]: PROXIED_MEMBERS,
    // `$query->orWhere->popular()` applies a scope, and gives the builder.
    [BUILDER]: {
      property: ({ name, receiver, isWrite }) =>
        !isWrite && /^(orWhere|whereNot|orWhereNot)$/.test(name) ? receiver : undefined,
    },
    [TAP_PROXY]: {
      method({ project, receiver }) {
        const [target] = project.argumentsOf(receiver, TAP_PROXY) ?? [];
        return (
          target && (project.classOf(target) ? { forward: target, returns: () => target } : anyMethod(project, target))
        );
      },
    },
  },
  functions: {
    tap: {
      returns: ({ project, args, returns }) =>
        isAbsent(project, args[1]) ? tapProxy(project, args[0], undefined) : returns,
    },
  },
  methods: {
    'Illuminate\\Support\\Traits\\Tappable::tap': {
      returns: ({ project, self, args }) => tapProxy(project, self, args[0]),
    },
    // The builder and the factory are named too, since their rules for `*` would be nearer than the trait's.
    [methodsOf(['Illuminate\\Support\\Traits\\Conditionable', BUILDER, FACTORY], 'when unless')]: {
      // A callback that returns nothing leaves the receiver. Without any, a proxy passes the next call to it.
      returns: ({ project, self, args, written, returns }) =>
        args[1] || args[2] || written.some(({ spread }) => spread) ? withoutNull(project, returns) : self,
    },
  },
};
