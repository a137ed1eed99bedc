// The library's classes, and the types that they hold.
import type { CallOutline } from '../../analyzer/plugin.js';
import { asAncestor } from '../../types/ancestry.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { entriesOf } from '../../types/iteration.js';
import type { ClassType, Type } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { everyMember } from '../../types/union.js';

export const OPTION = 'Fp\\Functional\\Option\\Option';
export const EITHER = 'Fp\\Functional\\Either\\Either';
/** Every collection class inherits from one of these. */
export const COLLECTIONS = [
  'Fp\\Collections\\Collection',
  'Fp\\Collections\\NonEmptyCollection',
  'Fp\\Streams\\Stream',
];

/** A key for a table of rules: these methods of each class. */
export function methodsOf(classes: readonly string[], methods: string): string {
  return classes.flatMap((owner) => methods.split(' ').map((method) => `${owner}::${method}`)).join(' ');
}

export function collectionFunctions(names: string): string {
  return names.replace(/\S+/g, 'Fp\\Collection\\$&');
}

export function isList(type: Type): boolean {
  return everyMember(type, (atom) => atom.kind === 'array' && atom.isList);
}

/** What an Option, or the right side of an Either, holds. */
export function successOf(h: Hierarchy, type: ClassType): Type | undefined {
  return (asAncestor(h, type, OPTION) ?? asAncestor(h, type, EITHER))?.args.at(-1);
}

/** What the receiver hands to a callback. */
export function elementOf({ hierarchy: h, receiver }: CallOutline): Type | undefined {
  return receiver && (successOf(h, receiver) ?? entriesOf(h, receiver).value);
}

/** In every class of the library, the last type argument is the value. */
export function withValue(container: Type, change: (value: Type) => Type | undefined): Type | undefined {
  const held = container.kind === 'class' ? container.args.at(-1) : undefined;
  const value = held && change(held);
  return value && container.kind === 'class' ? classType(container.name, container.args.with(-1, value)) : undefined;
}
