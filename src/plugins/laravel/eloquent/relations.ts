// The relations of a model, from their declared types or else from their bodies.
import type { ClassInfo, MethodInfo, Project } from '../../api/project.js';
import type { Argument, Syntax } from '../../api/syntax.js';
import type { Type } from '../../api/types.js';
import { registrationsOf } from '../container/registrations.js';
import { BUILDER, MODEL, QUERY_BUILDER, RELATION } from '../names.js';
import { argumentOf, isThis, onlyResultOf, stringOf } from '../syntax.js';
import { isInstance, isNever, isOf, resultOf, withoutNull } from '../types.js';
import { modelOf, withCustomClasses } from './custom-classes.js';

export interface RelationInfo {
  readonly type: Type;
  /** It has `withDefault`, and so is never null. */
  readonly hasDefault: boolean;
}

const MAKERS = new Set([
  ...['hasOne', 'hasMany', 'hasOneThrough', 'hasManyThrough', 'belongsTo', 'belongsToMany'],
  ...['morphOne', 'morphMany', 'morphTo', 'morphToMany', 'morphedByMany'],
]);
const DEEPEST_CHAIN_OF_METHODS = 8;

/** A method that Eloquent would call for a property of its name. */
function relationMethod(info: ClassInfo, name: string): MethodInfo | undefined {
  const method = info.method(name);
  return method && !method.isStatic && method.owner.name !== MODEL ? method : undefined;
}

function needsArguments(project: Project, model: Type, name: string): boolean {
  const method = project.classOf(model)?.method(name);
  return (method && project.signatureOf(method.typeOn(model))?.params.some(({ optional }) => !optional)) ?? false;
}

/** A relation that Eloquent can load by its name, for which it calls the method without arguments. */
export function namedRelation(project: Project, model: Type, name: string): RelationInfo | undefined {
  return needsArguments(project, model, name) ? undefined : relationOf(project, model, name);
}

export function relationOf(project: Project, model: Type, name: string, depth = 0): RelationInfo | undefined {
  const info = project.classOf(model);
  const method = info && relationMethod(info, name);
  if (!method || depth > DEEPEST_CHAIN_OF_METHODS) return undefined;
  const declared = resultOf(project, method, model);
  const isRelation = !isNever(project, declared) && isOf(project, declared, RELATION);
  // Some docblocks, the framework's among them, give a builder where the body makes a relation.
  const isVague =
    project.isMixed(declared) || [BUILDER, QUERY_BUILDER].some((each) => isInstance(project, declared, each));
  if (!isRelation && !isVague) return undefined;
  const built = builtBy(project, model, onlyResultOf(method), depth);
  if (!built || !isRelation) return isRelation ? { type: declared, hasDefault: false } : built;
  const related = modelOf(project, declared);
  const isBuiltType =
    related !== undefined &&
    project.classOf(related)?.name === MODEL &&
    isInstance(project, built.type, project.classOf(declared)?.name ?? '');
  return isBuiltType ? built : { ...built, type: declared };
}

/** Follows a chain such as `$this->hasMany(Post::class)->latest()`. */
function builtBy(project: Project, model: Type, node: Syntax | undefined, depth: number): RelationInfo | undefined {
  if (node?.kind !== 'method-call' || node.name === undefined) return undefined;
  const { name, target, args } = node;
  if (isThis(target))
    return MAKERS.has(name) ? made(project, model, name, args) : relationOf(project, model, name, depth + 1);
  const inner = builtBy(project, model, target, depth);
  if (!inner) return undefined;
  if (name === 'withDefault') return { ...inner, hasDefault: argumentOf(args, 0)?.value !== false };
  if (name === 'using')
    return { ...inner, type: withArgument(project, inner.type, 'TPivotModel', classNamed(project, args, 0)) };
  const result = project.signatureOf(project.methodOf(inner.type, name) ?? model)?.returns;
  // A method that is not known here is taken for a scope.
  if (!result || project.isMixed(result)) return inner;
  const type = project.membersOf(result).find((member) => isInstance(project, member, RELATION));
  return type && { ...inner, type };
}

function made(project: Project, model: Type, maker: string, args: readonly Argument[]): RelationInfo | undefined {
  const method = project.classOf(model)?.method(maker);
  if (!method) return undefined;
  let type = resultOf(project, method, model);
  if (maker !== 'morphTo') type = withArgument(project, type, 'TRelatedModel', classNamed(project, args, 0, 'related'));
  if (maker.endsWith('Through'))
    type = withArgument(project, type, 'TIntermediateModel', classNamed(project, args, 1, 'through'));
  return isInstance(project, type, RELATION) ? { type, hasDefault: false } : undefined;
}

function classNamed(project: Project, args: readonly Argument[], position: number, name?: string): Type | undefined {
  const className = stringOf(argumentOf(args, position, name));
  return className === undefined ? undefined : project.findClass(className)?.type();
}

function withArgument(project: Project, relation: Type, template: string, argument: Type | undefined): Type {
  const info = project.classOf(relation);
  const args = info && project.argumentsOf(relation, info.name);
  if (!info || !args || !argument) return relation;
  return info.type(args.map((each, index) => (info.templates[index] === template ? argument : each)));
}

/** What the property of a relation holds. */
export function loadedValue(project: Project, { type, hasDefault }: RelationInfo): Type {
  const results = project
    .membersOf(type)
    .map((each) => project.argumentsOf(each, RELATION)?.[2] ?? project.parseType('mixed'));
  const value = withCustomClasses(project, project.union(results));
  return hasDefault ? withoutNull(project, value) : value;
}

/** Whether the model may have a relation of this name that its methods do not show. */
export function isResolvedLater(project: Project, info: ClassInfo, name: string): boolean {
  return registrationsOf(project, 'resolveRelationUsing').some(
    ({ target, args }) => target !== undefined && info.isA(target) && (stringOf(argumentOf(args, 0)) ?? name) === name,
  );
}

/** For a name that `namedRelation` does not know: its method says nothing of its result, or it is added at run time. */
export function mayBeRelation(project: Project, info: ClassInfo, model: Type, name: string): boolean {
  const method = relationMethod(info, name);
  if (!method) return isResolvedLater(project, info, name);
  if (needsArguments(project, model, name)) return false;
  const members = project.membersOf(resultOf(project, method, model));
  // A class that is missing, or an interface, may be a relation too.
  return members.some(
    (each) =>
      project.isMixed(each) ||
      (isOf(project, each, 'object') && project.classOf(each)?.kind !== 'class') ||
      isInstance(project, each, RELATION),
  );
}
