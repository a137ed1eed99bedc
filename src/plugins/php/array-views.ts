// Views of an array argument that the array rules share.
import type { Call } from '../../analyzer/plugin.js';
import { isSealed, keyTypeOf, listOf, makeArray } from '../../types/arrays.js';
import { compute } from '../../types/computed/compute.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { flatten, join, mergeArrays } from '../../types/join.js';
import type { ArrayType, Atom, Field, Key, Type } from '../../types/model.js';
import { partsOf } from '../../types/objects.js';
import { asOneArray } from '../../types/operators/array-edits.js';
import { NON_NEGATIVE_INT } from '../../types/scalars.js';
import { isSymbolic } from '../../types/templates.js';
import { concrete, unalias } from '../../types/traverse.js';
import { everyMember, mapMembers, membersOf, someMember } from '../../types/union.js';
import { typeAt } from './arguments.js';

function viewOf(h: Hierarchy, atom: Atom): ArrayType[] {
  if (!isSymbolic(atom)) return partsOf(atom).filter((part) => part.kind === 'array');
  const bound = asOneArray(h, atom);
  if (!bound || bound.fields.size > 0 || isSealed(bound)) return bound ? [bound] : [];
  return [makeArray({ ...bound, key: compute(h, 'key-of', [atom]), value: compute(h, 'value-of', [atom]) })];
}

/**
 * The arrays that a type can be, or none if they are not all known.
 * `T of array` has keys `key-of<T>` and values `value-of<T>`.
 */
export function arraysOf(h: Hierarchy, type: Type): ArrayType[] {
  if (someMember(concrete(type), (atom) => atom.kind === 'mixed' || atom.kind === 'iterable')) return [];
  return membersOf(unalias(type)).flatMap((atom) => viewOf(h, atom));
}

export function oneArrayOf(h: Hierarchy, type: Type): ArrayType | undefined {
  const arrays = arraysOf(h, type);
  return arrays.length > 0 ? arrays.reduce((a, b) => mergeArrays(h, a, b)) : undefined;
}

export function arrayAt(call: Call, position: number): ArrayType | undefined {
  return oneArrayOf(call.hierarchy, typeAt(call, position));
}

/** Joins the results for each array that an argument can be. Undefined if one of them has none. */
export function eachArray(
  call: Call,
  position: number,
  result: (array: ArrayType) => Type | undefined,
): Type | undefined {
  const results = arraysOf(call.hierarchy, typeAt(call, position)).map(result);
  return results.length > 0 && results.every((type) => type !== undefined) ? join(call.hierarchy, results) : undefined;
}

/** The values of a list whose length is known, in order. */
export function elementsOf(array: ArrayType | undefined): Type[] | undefined {
  if (!array?.isList || !isSealed(array)) return undefined;
  const fields = Array.from(array.fields.keys(), (_, index) => array.fields.get(index));
  return fields.every((field): field is Field => field?.optional === false)
    ? fields.map((field) => field.type)
    : undefined;
}

export function hasIntKeys(array: ArrayType): boolean {
  return array.isList || everyMember(concrete(keyTypeOf(array)), (atom) => atom.kind === 'int');
}

/** Some of an array's entries, with integer keys counted from zero again. */
export function renumberedPart(h: Hierarchy, array: ArrayType): ArrayType {
  const { key, value } = flatten(h, array);
  if (hasIntKeys(array)) return listOf(value);
  return makeArray({
    key: mapMembers(key, (atom) => (atom.kind === 'int' ? NON_NEGATIVE_INT : atom)),
    value,
    isList: false,
  });
}

/** The same array, where any entry may be missing. */
export function withOptionalFields(array: ArrayType): ArrayType {
  const fields = new Map<Key, Field>(Array.from(array.fields, ([key, field]) => [key, { ...field, optional: true }]));
  return makeArray({ ...array, fields, nonEmpty: false });
}
