// The calls that a model passes to its builder, a relation to its builder, and a builder to scopes and to the query.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Member, Method, Type } from '../../api/types.js';
import { localMacroOf, macroOf, macroRegistration, unknownMacro } from '../container/macros.js';
import { BUILDER, ELOQUENT, MODEL, QUERY_BUILDER, RELATION, RELATIONS, SOFT_DELETES } from '../names.js';
import { isOverridden, type Topic } from '../rules.js';
import { tableOf } from '../schema/tables.js';
import { snake } from '../spelling.js';
import { anyMethod, isInstance, isOf, mapMembers } from '../types.js';
import { builderOf, knownModel, modelOf } from './custom-classes.js';
import { isResolvedLater } from './relations.js';

const BUILDER_CONTRACT = 'Illuminate\\Contracts\\Database\\Query\\Builder';

/** What the scope of `SoftDeletes` adds to a builder B of a model M. */
const SOFT_DELETE_METHODS: Readonly<Record<string, string>> = {
  withtrashed: 'Closure(bool $withTrashed=): B',
  withouttrashed: 'Closure(): B',
  onlytrashed: 'Closure(): B',
  restore: 'Closure(): int',
  restoreorcreate: 'Closure(array $attributes=, array $values=): M',
  createorrestore: 'Closure(array $attributes=, array $values=): M',
};

function isQuery(project: Project, type: Type): boolean {
  return [BUILDER, QUERY_BUILDER, BUILDER_CONTRACT].some((name) => isInstance(project, type, name));
}

/** A scope that returns nothing, or some builder, gives the builder that it was called on. */
function scopeResult(project: Project, builder: Type): (result: Type) => Type {
  return (result) =>
    mapMembers(project, result, (member) =>
      project.isMixed(member) || isOf(project, member, 'null|void') || isQuery(project, member) ? builder : member,
    );
}

function scopeOf(project: Project, builder: Type, model: Type, name: string): Method | undefined {
  const info = project.classOf(model);
  const own = info?.method(name);
  const isMarked = own?.attributes().some((each) => each.name === `${ELOQUENT}\\Attributes\\Scope`);
  const scope = isMarked ? own : info?.method(`scope${name}`);
  return scope && { signature: scope.typeOn(model), skip: 1, returns: scopeResult(project, builder) };
}

function softDeleteMethod(project: Project, builder: Type, model: Type, name: string): Method | undefined {
  const text = Object.hasOwn(SOFT_DELETE_METHODS, name.toLowerCase()) && SOFT_DELETE_METHODS[name.toLowerCase()];
  const mayHave = text && (knownModel(project, model)?.isA(SOFT_DELETES) ?? true);
  return mayHave ? { signature: project.parseType(text, { B: builder, M: model }) } : undefined;
}

function queryMethod(project: Project, builder: Type, name: string): Method | undefined {
  const query = project.findClass(QUERY_BUILDER);
  if (query?.method(name)?.visibility !== 'public') return undefined;
  return passedToQuery(project, builder, name, { forward: query.type() });
}

function queryMacro(project: Project, builder: Type, name: string): Method | undefined {
  const query = project.findClass(QUERY_BUILDER);
  const macro = query && macroOf(project, query, builder, name);
  return macro && passedToQuery(project, builder, name, macro);
}

/** Only the methods in `$passthru` give the query's result. The others give the builder. */
function passedToQuery(project: Project, builder: Type, name: string, method: Method): Method {
  const info = project.classOf(builder);
  const passed = project.remember(`passthru ${info?.name}`, () => {
    const names = info?.property('passthru')?.initializer()?.value;
    return new Set(Array.isArray(names) ? names.map((each) => String(each).toLowerCase()) : []);
  });
  return passed.has(name.toLowerCase()) ? method : { ...method, returns: () => builder };
}

/** `whereTitleAndYear($title, $year)`. */
function dynamicWhere(project: Project, builder: Type, model: Type | undefined, name: string): Method | undefined {
  if (!/^where./.test(name)) return undefined;
  const columns = name
    .slice('where'.length)
    .split(/(?:And|Or)(?=[A-Z])/)
    .map(snake);
  const info = model && knownModel(project, model);
  const table = info && tableOf(project, info);
  const known = [...(table?.columns.keys() ?? [])].map((each) => each.toLowerCase());
  if (table?.isOpen === false && !columns.every((column) => known.includes(column))) return undefined;
  return {
    signature: project.parseType(`Closure(${columns.map(() => 'mixed, ').join('')}mixed...): B`, { B: builder }),
  };
}

function builtInMethod(project: Project, builder: Type, model: Type, name: string): Method | undefined {
  return (
    scopeOf(project, builder, model, name) ??
    softDeleteMethod(project, builder, model, name) ??
    queryMethod(project, builder, name)
  );
}

function builderMethod(member: Member): Method | false | undefined {
  const { project, class: info, receiver: builder, name } = member;
  const model = modelOf(project, builder);
  if (!model || member.documented) return undefined;
  if (name === 'macro' || name === 'mixin') return macroRegistration(project, builder, name);
  const builtIn = builtInMethod(project, builder, model, name);
  if (builtIn) return builtIn;
  const tag = project.classOf(model)?.methodTag(name, model);
  if (tag && isBuilderOrModel(project, tag, model)) return { signature: tag, returns: () => builder };
  const macro = tag ? { signature: tag } : (macroOf(project, info, builder, name) ?? localMacroOf(project, name));
  if (macro)
    return {
      ...macro,
      returns: (result) => mapMembers(project, result, (each) => (isQuery(project, each) ? builder : each)),
    };
  const isClosed = knownModel(project, model) !== undefined && !info.isIncomplete && !isOverridden(info, '__call');
  const found =
    queryMacro(project, builder, name) ?? dynamicWhere(project, builder, model, name) ?? unknownMacro(member, isClosed);
  const query = found === false ? project.findClass(QUERY_BUILDER) : undefined;
  const ofQuery = query && unknownMacro({ ...member, class: query }, true);
  return ofQuery ? passedToQuery(project, builder, name, ofQuery) : found;
}

function promisedBy(project: Project, tag: Type): readonly Type[] {
  return project.membersOf(project.signatureOf(tag)?.returns ?? tag);
}

/** Generated tags say `Builder|Post` for a builder, so that editors offer the model's scopes on it. */
function isBuilderOrModel(project: Project, tag: Type, model: Type): boolean {
  const promised = promisedBy(project, tag);
  const [other, second] = promised.filter((each) => !isQuery(project, each));
  const name = other && !second ? project.classOf(other)?.name : undefined;
  return promised.length > 1 && name !== undefined && isInstance(project, model, name);
}

function modelMethod({ project, class: info, receiver: model, name, documented }: Member): Method | undefined {
  const hidden = /^(in|de)crement/.test(name) ? info.method(name) : undefined;
  if (hidden) return { signature: hidden.typeOn(model) };
  const builder = builderOf(project, model);
  const forwarded = { forward: builder };
  if (documented) {
    // Generated tags, and the framework's own, name the plain builder where the model's is meant.
    const isPlain = promisedBy(project, documented).some((each) => project.classOf(each)?.name === BUILDER);
    return isPlain || isBuilderOrModel(project, documented, model) ? forwarded : undefined;
  }
  const own = dynamicRelation(project, info, name);
  const mayServeItself =
    own ?? (info.isIncomplete || isOverridden(info, '__call') || isOverridden(info, '__callStatic'));
  return mayServeItself && !project.methodOf(builder, name) ? own : forwarded;
}

/** `throughPosts()`, and the relations that `resolveRelationUsing` adds. */
function dynamicRelation(project: Project, info: ClassInfo, name: string): Method | undefined {
  const through = /^through(.+)/.exec(name)?.[1];
  if (through !== undefined && info.method(through))
    return anyMethod(project, project.parseType(`${ELOQUENT}\\PendingHasThroughRelationship`));
  return isResolvedLater(project, info, name) ? anyMethod(project, project.parseType(RELATION)) : undefined;
}

function relationCall({ project, class: info, receiver: relation, name, documented }: Member): Method | undefined {
  const model = modelOf(project, relation);
  if (!model || documented) return undefined;
  const builder = builderOf(project, model);
  const isKnown = project.methodOf(builder, name) !== undefined;
  const macro = isKnown ? undefined : macroOf(project, info, relation, name);
  if (macro) return macro;
  // A polymorphic relation keeps the calls that only some of its models understand.
  if (!isKnown && info.isA(`${RELATIONS}\\MorphTo`)) return anyMethod(project, relation);
  const returns = (result: Type): Type =>
    mapMembers(project, result, (each) => (isInstance(project, each, BUILDER) ? relation : each));
  return name === 'clone' ? { forward: builder } : { forward: builder, returns };
}

function plainQueryMethod(member: Member): Method | false | undefined {
  const { project, class: info, receiver, name } = member;
  if (member.documented) return undefined;
  const isClosed = !info.isIncomplete && !isOverridden(info, '__call');
  return (
    macroOf(project, info, receiver, name) ??
    dynamicWhere(project, receiver, undefined, name) ??
    unknownMacro(member, isClosed)
  );
}

export const FORWARDING: Topic = {
  classes: {
    [MODEL]: { method: modelMethod },
    [BUILDER]: { method: builderMethod },
    [RELATION]: { method: relationCall },
    [QUERY_BUILDER]: { method: plainQueryMethod },
  },
};
