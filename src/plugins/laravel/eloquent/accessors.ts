// A model's accessors and mutators, of both kinds.
import type { ClassInfo, Project } from '../../api/project.js';
import type { Syntax } from '../../api/syntax.js';
import type { Call, Type } from '../../api/types.js';
import { ELOQUENT } from '../names.js';
import { type Topic, methodsOf } from '../rules.js';
import { camel, studly } from '../spelling.js';
import { argumentOf, onlyResultOf } from '../syntax.js';
import { genericType, isNever, resultOf } from '../types.js';

const ATTRIBUTE = `${ELOQUENT}\\Casts\\Attribute`;

/** A side is undefined where the model leaves it to the column. */
export interface Accessor {
  readonly read: Type | undefined;
  readonly write: Type | undefined;
  /** Its docblock says that it takes `never`. */
  readonly isReadOnly?: boolean;
}

export function accessorOf(project: Project, info: ClassInfo, model: Type, name: string): Accessor | undefined {
  const [getter, setter] = ['get', 'set'].map((verb) => {
    const method = info.method(`${verb}${studly(name)}Attribute`);
    return method && project.signatureOf(method.typeOn(model));
  });
  const both = attributeMethod(project, info, model, name);
  if (!getter && !setter) return both;
  return { read: getter?.returns ?? both?.read, write: setter?.params[0]?.type ?? both?.write };
}

function attributeMethod(project: Project, info: ClassInfo, model: Type, name: string): Accessor | undefined {
  const method = info.method(camel(name));
  const stated = method && project.argumentsOf(resultOf(project, method, model), ATTRIBUTE);
  if (!stated) return undefined;
  const written = closuresIn(onlyResultOf(method));
  const side = (
    type: Type | undefined,
    closure: Syntax | undefined,
    pick: (closure: Type) => Type | undefined,
  ): Type | undefined => {
    if (type && !project.isMixed(type)) return isNever(project, type) ? undefined : type;
    if (written && !closure) return undefined;
    return (closure?.kind === 'closure' ? pick(closure.type) : undefined) ?? project.parseType('mixed');
  };
  return {
    isReadOnly: stated[1] !== undefined && isNever(project, stated[1]),
    read: side(stated[0], written?.get, (closure) => project.signatureOf(closure)?.returns),
    write: side(stated[1], written?.set, (closure) => project.signatureOf(closure)?.params[0]?.type),
  };
}

function closuresIn(node: Syntax | undefined): { get: Syntax | undefined; set: Syntax | undefined } | undefined {
  if (node?.kind === 'method-call') return closuresIn(node.target);
  if ((node?.kind !== 'static-call' && node?.kind !== 'new') || node.class !== ATTRIBUTE) return undefined;
  const given = (position: number, name: string): Syntax | undefined => {
    const argument = argumentOf(node.args, position, name);
    return argument?.value === null ? undefined : argument;
  };
  if (node.kind === 'static-call' && node.name === 'set') return { get: undefined, set: given(0, 'set') };
  return { get: given(0, 'get'), set: given(1, 'set') };
}

/** A side that has no closure gets the type that fits every declaration. */
function madeAttribute({ project, returns }: Call, get: Type | undefined, set: Type | undefined): Type | undefined {
  if (project.classOf(returns)?.name !== ATTRIBUTE) return undefined;
  const [reader, writer] = [get, set].map((closure) => closure && project.signatureOf(closure));
  return genericType(project, ATTRIBUTE, [
    reader?.returns ?? project.parseType('never'),
    writer?.params[0]?.type ?? project.parseType('mixed'),
  ]);
}

export const ACCESSORS: Topic = {
  methods: {
    [methodsOf(ATTRIBUTE, 'make get')]: { returns: (call) => madeAttribute(call, call.args[0], call.args[1]) },
    [methodsOf(ATTRIBUTE, 'set')]: { returns: (call) => madeAttribute(call, undefined, call.args[0]) },
  },
};
