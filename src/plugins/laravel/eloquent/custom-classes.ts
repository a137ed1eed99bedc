// The builder and the collection that a model makes.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Type } from '../../api/types.js';
import { BUILDER, ELOQUENT, MODEL, MODEL_COLLECTION, RELATION } from '../names.js';
import { overrideOf } from '../rules.js';
import { argumentOf, attributeOf, isFramework, onlyResultOf, stringOf } from '../syntax.js';
import { firstSubclass, genericType, isInstance, isOf, mapMembers, resultOf } from '../types.js';

interface Choice {
  readonly base: string;
  readonly method: string;
  readonly attribute: string;
  readonly property: string;
}

const BUILDER_CHOICE: Choice = {
  base: BUILDER,
  method: 'newEloquentBuilder',
  attribute: 'UseEloquentBuilder',
  property: 'builder',
};
const COLLECTION_CHOICE: Choice = {
  base: MODEL_COLLECTION,
  method: 'newCollection',
  attribute: 'CollectedBy',
  property: 'collectionClass',
};

function customClass(project: Project, model: Type, choice: Choice): ClassInfo | undefined {
  const info = project.classOf(model);
  if (!info) return undefined;
  return project.remember(`${choice.method} ${info.name}`, () => {
    const method = overrideOf(info, choice.method);
    const made = onlyResultOf(method);
    const names = [
      method && project.classOf(resultOf(project, method, info.type()))?.name,
      made?.kind === 'new' ? made.class : undefined,
      stringOf(argumentOf(attributeOf(info, `${ELOQUENT}\\Attributes\\${choice.attribute}`) ?? [], 0)),
      stringOf(info.property(choice.property)?.initializer()),
    ];
    return firstSubclass(project, choice.base, names);
  });
}

/** `args` are those of the base class, and end with the model. A class that does not name its model is also the base. */
function instanceOf(project: Project, custom: ClassInfo | undefined, base: string, args: readonly Type[]): Type {
  const plain = genericType(project, base, args) ?? project.parseType(base);
  if (!custom) return plain;
  const count = custom.templates.length;
  const own = custom.type(count > 0 && count <= args.length ? args.slice(-count) : []);
  const model = project.argumentsOf(own, base)?.at(-1);
  const namesModel = count > 0 || (model && project.classOf(model)?.name !== MODEL);
  return namesModel ? own : project.parseType('A&B', { A: own, B: plain });
}

export function builderOf(project: Project, model: Type): Type {
  return instanceOf(project, customClass(project, model, BUILDER_CHOICE), BUILDER, [model]);
}

export function collectionOf(project: Project, model: Type, key = project.parseType('int')): Type {
  return instanceOf(project, customClass(project, model, COLLECTION_CHOICE), MODEL_COLLECTION, [key, model]);
}

/** Replaces the framework's builders and collections in a result by those that their models make. */
export function withCustomClasses(project: Project, type: Type): Type {
  return mapMembers(project, type, (member) => {
    const name = project.classOf(member)?.name;
    if (name !== BUILDER && name !== MODEL_COLLECTION) return member;
    const args = project.argumentsOf(member, name) ?? [];
    const held = args.at(-1);
    const model = held && withoutPlainPivot(project, held);
    const custom = model && customClass(project, model, name === BUILDER ? BUILDER_CHOICE : COLLECTION_CHOICE);
    return model && (custom || model !== held)
      ? instanceOf(project, custom, name, [...args.slice(0, -1), model])
      : member;
  });
}

/** Every model may have the framework's own pivot, so naming it says nothing, and keeps other models out. */
function withoutPlainPivot(project: Project, model: Type): Type {
  const pivot = isOf(project, model, 'object{pivot: mixed}') ? project.propertyOf(model, 'pivot') : undefined;
  const [info, pivotClass] = [project.classOf(model), pivot && project.classOf(pivot)];
  return info && pivotClass && isFramework(pivotClass) ? info.type() : model;
}

/** A builder of a class that does not name its model, as one for this model. */
export function forModel(project: Project, builder: Type, model: Type): Type {
  const [info, own] = [project.classOf(builder), project.argumentsOf(builder, BUILDER)?.[0]];
  return own && project.classOf(own)?.name === MODEL
    ? instanceOf(project, info?.name === BUILDER ? undefined : info, BUILDER, [model])
    : builder;
}

/** The model that a builder, a relation or a collection holds, or the model itself. */
export function modelOf(project: Project, holder: Type): Type | undefined {
  if (isInstance(project, holder, MODEL)) return holder;
  return (
    (project.argumentsOf(holder, BUILDER) ?? project.argumentsOf(holder, RELATION))?.[0] ??
    project.argumentsOf(holder, MODEL_COLLECTION)?.[1]
  );
}

/** The class of a model, if all its methods are known. */
export function knownModel(project: Project, model: Type | undefined): ClassInfo | undefined {
  const info = model && project.classOf(model);
  return info?.isA(MODEL) && info.name !== MODEL && !info.isIncomplete ? info : undefined;
}
