// The results of queries: a model's own builder and collection, and the types of single columns.
import type { Project } from '../../api/project.js';
import type { Call, CallRule, Type } from '../../api/types.js';
import { entryTypes, keyType } from '../collections.js';
import { BUILDER, MODEL, MODEL_COLLECTION, QUERY_BUILDER, RELATION } from '../names.js';
import { giving, isOverridden, methodsOf, type Topic } from '../rules.js';
import { stringOf } from '../syntax.js';
import {
  genericType,
  isAbsent,
  isInstance,
  nullable,
  plainCollection,
  shapeOf,
  stringIn,
  withoutRange,
} from '../types.js';
import { attributeType } from './attributes.js';
import { builderOf, collectionOf, forModel, knownModel, modelOf, withCustomClasses } from './custom-classes.js';
import { relationOf } from './relations.js';

const NEW_QUERIES =
  'query newQuery newModelQuery newQueryWithoutRelationships newQueryWithoutScopes newQueryWithoutScope ' +
  'newQueryForRestoration on onWriteConnection with';
const FINDERS = 'get find findMany findOrFail findOrNew findOr';

const CUSTOM_CLASSES: CallRule = { returns: ({ project, returns }) => withCustomClasses(project, returns) };

/** Generated `@method` tags say `Builder|Post` for these, which the framework's own method overrules. */
function newQuery({ project, self, name, returns }: Call): Type {
  const info = self && project.classOf(self);
  const isBuilder = project.membersOf(returns).some((each) => project.classOf(each)?.name === BUILDER);
  if (!info) return returns;
  if (isBuilder && !isOverridden(info, name)) return builderOf(project, self);
  return withCustomClasses(project, forModel(project, returns, self));
}

/** An id of unknown type is taken to be one id. */
function foundById({ project, self, name, args: [id, fallback], returns }: Call): Type | undefined {
  // A collection also finds by a model, which its docblock takes for several ids, since it is `Arrayable`.
  const held = id && isInstance(project, id, MODEL) ? entryTypes(project, self)?.value : undefined;
  if (held && name === 'find') return project.union([held, fallback ?? project.parseType('null')]);
  if (!id || !project.isMixed(id)) return undefined;
  const single = project.membersOf(returns).filter((each) => !isInstance(project, each, MODEL_COLLECTION));
  return single.length > 0 ? project.union(single) : undefined;
}

function columnType({ project, self }: Call, column: Type | undefined): Type | undefined {
  const [model, name] = [self && modelOf(project, self), stringIn(project, column)];
  if (!model || name === undefined || !attributeType(project, model, name)) return undefined;
  return project.propertyOf(model, name);
}

function plucked(call: Call): Type {
  const { project, args } = call;
  const key = isAbsent(project, args[1]) ? project.parseType('int') : keyType(project, columnType(call, args[1]));
  return plainCollection(project, key, withoutRange(project, columnType(call, args[0]) ?? project.parseType('mixed')));
}

/** A relation whose method does not say which model it leads to. */
function inferredRelation({ project, self, name, returns }: Call): Type | undefined {
  if (!self || !(project.isMixed(returns) || isInstance(project, returns, RELATION))) return undefined;
  return relationOf(project, self, name)?.type;
}

/** A custom builder that does not name its model would lose it in a method that returns `self`. */
function sameBuilder({ project, self, returns }: Call): Type | undefined {
  const info = project.classOf(returns);
  const model =
    self && info?.isA(BUILDER) && info.name !== BUILDER && isInstance(project, self, info.name)
      ? modelOf(project, self)
      : undefined;
  return model && forModel(project, returns, model);
}

export function keyOf(project: Project, model: Type | undefined): Type | undefined {
  const info = knownModel(project, model);
  const name =
    info && !isOverridden(info, 'getKeyName') ? stringOf(info.property('primaryKey')?.initializer()) : undefined;
  return model && name !== undefined && attributeType(project, model, name)
    ? project.propertyOf(model, name)
    : undefined;
}

function onlyAttributes({ project, self, written }: Call): Type | undefined {
  const names = written.flatMap(({ value }) => value.value);
  if (!self || names.length === 0 || !names.every((name) => typeof name === 'string')) return undefined;
  return shapeOf(
    project,
    names.map((name) => [name, project.propertyOf(self, name) ?? project.parseType('mixed')]),
  );
}

/** Some relations declare a paginator without its arguments. */
function pageOfRelation({ project, self, returns }: Call): Type | undefined {
  const [info, model] = [project.classOf(returns), self && modelOf(project, self)];
  const [, value] = (info && project.argumentsOf(returns, info.name)) ?? [];
  return info && model && value && project.isMixed(value)
    ? genericType(project, info.name, [project.parseType('int'), model])
    : undefined;
}

export const QUERIES: Topic = {
  methods: {
    [methodsOf(MODEL, NEW_QUERIES)]: { returns: newQuery },
    [methodsOf(MODEL, 'all')]: CUSTOM_CLASSES,
    [methodsOf([BUILDER, RELATION, MODEL_COLLECTION], 'find findOrFail findOrNew findOr')]: { returns: foundById },
    [methodsOf(BUILDER, `${FINDERS} hydrate fromQuery`)]: CUSTOM_CLASSES,
    [methodsOf(RELATION, `${FINDERS} getResults getEager getQuery createMany createManyQuietly makeMany`)]:
      CUSTOM_CLASSES,
    [methodsOf(MODEL_COLLECTION, 'toQuery')]: CUSTOM_CLASSES,
    [methodsOf(BUILDER, '*')]: { returns: sameBuilder },
    [methodsOf(MODEL, '*')]: { returns: inferredRelation },
    [methodsOf(MODEL_COLLECTION, 'modelKeys')]: {
      returns({ project, self }) {
        const key = keyOf(project, self && modelOf(project, self));
        return key && project.parseType('array<int, K>', { K: key });
      },
    },
    [methodsOf(MODEL, 'only')]: { returns: onlyAttributes },
    [methodsOf(QUERY_BUILDER, 'sum')]: giving('float|int|numeric-string'),
    [methodsOf(QUERY_BUILDER, 'avg average')]: giving('float|int|numeric-string|null'),
    [methodsOf(RELATION, 'paginate simplePaginate cursorPaginate')]: { returns: pageOfRelation },
    [methodsOf(BUILDER, 'where orWhere whereNot orWhereNot')]: {
      // A closure that is compared with a value builds a subquery.
      params: ({ project, written: [first, second] }) =>
        first?.value.kind === 'closure' && second && second.name === undefined
          ? [project.parseType(`Closure(${QUERY_BUILDER}): mixed`)]
          : undefined,
    },
    [methodsOf(BUILDER, 'pluck')]: { returns: plucked },
    [methodsOf(BUILDER, 'soleValue valueOrFail')]: { returns: (call) => columnType(call, call.args[0]) },
    [methodsOf(BUILDER, 'value')]: {
      returns(call) {
        const type = columnType(call, call.args[0]);
        return type && nullable(call.project, type);
      },
    },
    [methodsOf([BUILDER, RELATION], 'chunk chunkById chunkByIdDesc')]: {
      params({ project, self }) {
        const model = self && modelOf(project, self);
        return model && [undefined, project.parseType('callable(C, int): mixed', { C: collectionOf(project, model) })];
      },
    },
  },
};
