// Functions that count, read or search an array.
import type { Call } from '../../analyzer/plugin.js';
import { countOf, isEmptyArray, valueTypeOf } from '../../types/arrays.js';
import { overlaps } from '../../types/intersect.js';
import type { ArrayType, Assertion, Atom, Type } from '../../types/model.js';
import { partsOf } from '../../types/objects.js';
import { FALSE, FLOAT, intRange, isSingleValue, StringTrait } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, union } from '../../types/union.js';
import { boolAt, implies, intAt, isString, reportRedundant, typeAt, type Rule, type Rules } from './arguments.js';
import { arrayAt, eachArray, elementsOf } from './array-views.js';

export type End = 'first' | 'last';

/** The value at one end of a list, if its shape determines it. */
export function endOf(array: ArrayType, end: End): Type | undefined {
  if (end === 'last') return elementsOf(array)?.at(-1);
  return array.isList && array.nonEmpty ? array.fields.get(0)?.type : undefined;
}

function isOnlyArrays(type: Type): boolean {
  return everyMember(concrete(type), (atom) => partsOf(atom).some((part) => part.kind === 'array'));
}

function reading(end: End): Rule {
  return {
    returns: (call) => (isOnlyArrays(typeAt(call, 0)) ? eachArray(call, 0, (array) => endOf(array, end)) : undefined),
  };
}

function counted(call: Call): Type | undefined {
  if (!isOnlyArrays(typeAt(call, 0))) return undefined;
  return eachArray(call, 0, (array) =>
    intAt(call, 1, 0) === 0 ? countOf(array) : intRange(countOf(array).min, Infinity),
  );
}

/** Whether the search can only succeed on an identical value, as `==` does between integers or between words. */
function comparesIdentity(call: Call, values: Type): boolean {
  if (boolAt(call, 2, false)) return true;
  const both = (needle: (atom: Atom) => boolean, value = needle): boolean =>
    everyMember(concrete(typeAt(call, 0)), needle) && everyMember(concrete(values), value);
  const isWord = (atom: Atom): boolean =>
    atom.kind === 'class-string' || (atom.kind === 'string' && !!atom.value && !(atom.traits & StringTrait.Numeric));
  return both((atom) => atom.kind === 'int') || both((atom) => isString(atom) || atom.kind === 'null', isWord);
}

function membership(call: Call): Assertion[] | undefined {
  const array = arrayAt(call, 1);
  if (!array || isEmptyArray(array)) return undefined;
  const values = valueTypeOf(array);
  const certain = [...array.fields.values()].filter(({ type, optional }) => !optional && isSingleValue(type));
  const absent = subtract(call.hierarchy, typeAt(call, 0), union(certain.map((field) => field.type)));
  return [
    ...(values.kind !== 'mixed' && comparesIdentity(call, values) ? [implies('true', values)] : []),
    ...(absent !== typeAt(call, 0) && absent.kind !== 'never' ? [implies('false', absent)] : []),
  ];
}

function found(call: Call): Type | undefined {
  const array = arrayAt(call, 1);
  if (!array || isEmptyArray(array) || !boolAt(call, 2, false)) return undefined;
  return overlaps(call.hierarchy, typeAt(call, 0), valueTypeOf(array)) ? undefined : FALSE;
}

function hasFloat(array: ArrayType): boolean {
  return [...array.fields.values()].some(
    (field) => !field.optional && everyMember(field.type, (atom) => atom.kind === 'float'),
  );
}

export const ARRAY_READING: Rules = {
  'count sizeof': { returns: counted },
  'reset array_first': reading('first'),
  'end array_last': reading('last'),
  in_array: { returns: found, assertions: membership },
  'array_sum array_product': {
    returns: (call) => eachArray(call, 0, (array) => (hasFloat(array) ? FLOAT : undefined)),
  },
  array_values: {
    returns(call) {
      const type = typeAt(call, 0);
      if (!everyMember(type, (atom) => atom.kind === 'array' && atom.isList)) return undefined;
      if (!isEmptyArray(type)) reportRedundant(call, 'the array is already a list');
      return type;
    },
  },
};
