// Functions that merge arrays, or compare their keys.
import type { Call } from '../../analyzer/plugin.js';
import {
  ARRAY,
  arrayOf,
  EMPTY_ARRAY,
  isSealed,
  keyTypeOf,
  makeArray,
  mapValues,
  valueTypeOf,
} from '../../types/arrays.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { intersect } from '../../types/intersect.js';
import { join } from '../../types/join.js';
import { LIMITS } from '../../types/limits.js';
import type { ArrayType, Field, Key, Type } from '../../types/model.js';
import { addArrays, spreadInto } from '../../types/operators/array-edits.js';
import { lookUpKey } from '../../types/operators/array-lookup.js';
import { ARRAY_KEY, isError, MIXED } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { everyMember, mapMembers } from '../../types/union.js';
import { type Rules, typesFrom } from './arguments.js';
import { arraysOf, eachArray, hasIntKeys, oneArrayOf, withOptionalFields } from './array-views.js';

type Combine = (h: Hierarchy, before: ArrayType, next: ArrayType) => ArrayType;

/** An unpacked argument stands for any number of arrays, which together act as one. */
function operandsOf(call: Call): ArrayType[] {
  const h = call.hierarchy;
  return call.args.flatMap((arg) => {
    if (!arg) return [];
    const array = oneArrayOf(h, arg.type) ?? (isError(arg.type) ? arrayOf(ARRAY_KEY, arg.type) : ARRAY);
    return [arg.spread ? makeArray({ ...withOptionalFields(array), nonEmpty: arg.nonEmpty && array.nonEmpty }) : array];
  });
}

function fold(call: Call, combine: Combine): Type {
  const h = call.hierarchy;
  const operands = operandsOf(call);
  const from = (first: ArrayType): ArrayType =>
    [first, ...operands.slice(1)].reduce((all, next) => combine(h, all, next), EMPTY_ARRAY);
  // The variants of a tagged union stay apart.
  const variants = call.args[0]?.spread === false ? arraysOf(h, call.args[0].type) : [];
  return variants.length > 1 && variants.length <= LIMITS.distinctShapes
    ? join(h, variants.map(from))
    : from(operands[0] ?? EMPTY_ARRAY);
}

function replace(h: Hierarchy, before: ArrayType, next: ArrayType): ArrayType {
  const result = addArrays(h, next, before);
  const order = new Set([...before.fields.keys(), ...result.fields.keys()]);
  const fields = new Map<Key, Field>();
  for (const key of order) {
    const field = result.fields.get(key);
    if (field) fields.set(key, field);
  }
  return makeArray({ ...result, fields });
}

/** Whether an array has an entry under a key: certainly, certainly not, or undefined. */
function holds(h: Hierarchy, array: ArrayType, key: Key): boolean | undefined {
  const { presence } = lookUpKey(h, array, key);
  return presence === 'certain' || presence === 'absent' ? presence === 'certain' : undefined;
}

/** Keeps the entries whose keys every other array has (`wanted`), or every other array lacks. */
function byKeys(call: Call, wanted: boolean): Type | undefined {
  const h = call.hierarchy;
  const others = typesFrom(call, 1).map((type) => oneArrayOf(h, type) ?? ARRAY);
  return eachArray(call, 0, (array) => {
    const fields = new Map<Key, Field>();
    for (const [key, field] of array.fields) {
      const answers = others.map((other) => holds(h, other, key));
      if (!answers.includes(!wanted))
        fields.set(key, { ...field, optional: field.optional || answers.includes(undefined) });
    }
    const named = others.filter(
      (other) => wanted && isSealed(other) && [...other.fields.keys()].every((key) => typeof key === 'string'),
    );
    const key = named.reduce((all, other) => intersect(h, all, keyTypeOf(other)), array.key);
    return makeArray({ fields, key, value: array.value, isList: false });
  });
}

function mergedDeeply(call: Call): Type {
  const merged = fold(call, spreadInto);
  if (operandsOf(call).filter((array) => !hasIntKeys(array)).length < 2) return merged;
  return mapMembers(merged, (array) => (array.kind === 'array' ? mapValues(array, () => MIXED) : array));
}

function isFlat(array: ArrayType): boolean {
  const values = concrete(valueTypeOf(array));
  return (
    values.kind === 'never' ||
    everyMember(values, (atom) => !['array', 'iterable', 'mixed', 'callable'].includes(atom.kind))
  );
}

export const ARRAY_COMBINING: Rules = {
  array_merge: { returns: (call) => fold(call, spreadInto), takesSpread: true },
  array_replace: { returns: (call) => fold(call, replace), takesSpread: true },
  // The recursive forms differ only where string keys, or nested arrays, meet.
  array_merge_recursive: { returns: mergedDeeply },
  array_replace_recursive: {
    returns: (call) => (operandsOf(call).slice(1).every(isFlat) ? fold(call, replace) : undefined),
  },
  array_intersect_key: { returns: (call) => byKeys(call, true) },
  array_diff_key: { returns: (call) => byKeys(call, false) },
};
