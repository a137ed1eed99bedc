// Small operations on types.
import type { ClassInfo, MethodInfo, Project } from '../api/project.js';
import type { Method, Type } from '../api/types.js';
import { COLLECTION } from './names.js';
import { quoted } from './spelling.js';

export function mapMembers(project: Project, type: Type, map: (member: Type) => Type): Type {
  const members = project.membersOf(type);
  const mapped = members.map(map);
  return mapped.every((each, index) => each === members[index]) ? type : project.union(mapped);
}

export function isOf(project: Project, type: Type, text: string): boolean {
  return !project.isMixed(type) && project.isSubtype(type, project.parseType(text));
}

export function isNever(project: Project, type: Type): boolean {
  return project.membersOf(type).length === 0;
}

export function isSame(project: Project, a: Type, b: Type): boolean {
  return project.isSubtype(a, b) && project.isSubtype(b, a);
}

export function nullable(project: Project, type: Type): Type {
  return project.union([type, project.parseType('null')]);
}

export function withoutNull(project: Project, type: Type): Type {
  return project.union(project.membersOf(type).filter((member) => !isOf(project, member, 'null|void')));
}

export function isInstance(project: Project, type: Type, className: string): boolean {
  return project.classOf(type)?.isA(className) ?? false;
}

export function stringIn(project: Project, type: Type | undefined): string | undefined {
  const value = project.literalOf(type);
  return typeof value === 'string' ? value : undefined;
}

/** Whether an argument is left out, or is null. */
export function isAbsent(project: Project, argument: Type | undefined): boolean {
  return !argument || isOf(project, argument, 'null');
}

/** What a method declares as its result, for an object of its class. */
export function resultOf(project: Project, method: MethodInfo, receiver: Type): Type {
  return project.signatureOf(method.typeOn(receiver))?.returns ?? project.parseType('mixed');
}

/** A method that takes anything. */
export function anyMethod(project: Project, returns: Type): Method {
  return { signature: project.parseType('Closure(mixed...): R', { R: returns }) };
}

/** Adds a fact that only a type can carry from one call to the next, as the value of a hidden property. */
export function marked(project: Project, object: Type, property: string, value: Type): Type {
  return project.parseType(`O&object{${property}: V}`, { O: object, V: value });
}

/** `rest` follows the fields, as in `, ...`. */
export function shapeOf(project: Project, fields: readonly (readonly [string, Type])[], rest = ''): Type {
  const written = Array.from(new Map(fields).keys(), (name, index) => `${quoted(name)}: F${index}`);
  const parts = Array.from(new Map(fields).values(), (type, index) => [`F${index}`, type] as const);
  return project.parseType(`array{${written.join()}${rest}}`, Object.fromEntries(parts));
}

/** For the values of a collection, which are also what its methods take. */
export function withoutRange(project: Project, type: Type): Type {
  return mapMembers(project, type, (member) =>
    project.printType(member) === 'int<0, max>' ? project.parseType('int') : member,
  );
}

/** A closure that is given as a default is called. */
export function valueOf(project: Project, fallback: Type): Type {
  return mapMembers(project, fallback, (each) =>
    isOf(project, each, 'Closure') ? (project.signatureOf(each)?.returns ?? project.parseType('mixed')) : each,
  );
}

/** Undefined if the class lacks those templates, as it does where no stub is loaded. */
export function genericType(project: Project, className: string, args: readonly Type[]): Type | undefined {
  const info = project.findClass(className);
  return info?.templates.length === args.length ? info.type(args) : undefined;
}

export function plainCollection(project: Project, key: Type, value: Type): Type {
  return project.parseType(`${COLLECTION}<K, V>`, { K: key, V: value });
}

/** The first of the names that is a class below `base`. */
export function firstSubclass(
  project: Project,
  base: string,
  names: readonly (string | undefined)[],
): ClassInfo | undefined {
  return names
    .map((name) => (name && name !== base ? project.findClass(name) : undefined))
    .find((each) => each?.isA(base));
}
