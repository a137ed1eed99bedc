// Functions that make a new array from the keys or values of another.
import type { Call } from '../../analyzer/plugin.js';
import { asAncestor } from '../../types/ancestry.js';
import {
  arrayOf,
  countOf,
  isSealed,
  keyTypeOf,
  makeArray,
  required,
  shapeOf,
  tupleOf,
  valueTypeOf,
} from '../../types/arrays.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { intersect } from '../../types/intersect.js';
import { join } from '../../types/join.js';
import type { ArrayType, Field, Key, Type } from '../../types/model.js';
import { ArrayBuilder } from '../../types/operators/array-builder.js';
import { toArrayKey } from '../../types/operators/array-edits.js';
import { ARRAY_KEY, intLiteral, literalKey } from '../../types/scalars.js';
import { boolAt, intAt, isOmitted, rangeOf, typeAt, type Rules } from './arguments.js';
import { arrayAt, eachArray, elementsOf, renumberedPart } from './array-views.js';

/** The greatest length for which `array_fill` gives a shape. */
const LONGEST_FILL = 32;

/** A shape, if every key is a literal. */
function pairUp(
  h: Hierarchy,
  keys: readonly Type[] | undefined,
  valueAt: (index: number) => Type | undefined,
): Type | undefined {
  if (!keys?.every((key) => literalKey(key) !== undefined)) return undefined;
  const builder = new ArrayBuilder(h);
  for (const [index, key] of keys.entries()) {
    const value = valueAt(index);
    if (!value) return undefined;
    builder.add(key, value);
  }
  return builder.build();
}

function filled(call: Call): Type | undefined {
  const [start, length] = [intAt(call, 0), intAt(call, 1)];
  if (start === undefined || length === undefined || length < 0 || length > LONGEST_FILL) return undefined;
  // Before PHP 8, the key after a negative one is zero.
  const keyAt = (index: number): number =>
    start < 0 && index > 0 && call.phpVersion < 80000 ? index - 1 : start + index;
  return shapeOf(new Map(Array.from({ length }, (_, index) => [keyAt(index), required(typeAt(call, 2))])));
}

function combined(call: Call): Type | undefined {
  const [keys, values] = [arrayAt(call, 0), arrayAt(call, 1)];
  if (!keys || !values) return undefined;
  const [keyCount, valueCount] = [countOf(keys), countOf(values)];
  if (keyCount.min > valueCount.max || valueCount.min > keyCount.max) {
    call.report('InvalidArgument', 'array_combine needs as many values as keys', 1);
    return undefined;
  }
  const elements = elementsOf(values);
  return pairUp(call.hierarchy, elementsOf(keys), (index) => (elements ? elements[index] : valueTypeOf(values)));
}

function flipped(h: Hierarchy, array: ArrayType): Type | undefined {
  const shape = pairUp(h, elementsOf(array), intLiteral);
  return shape ?? arrayOf(toArrayKey(valueTypeOf(array)), keyTypeOf(array), array.nonEmpty);
}

/** Each position can hold what any possible length would put there. */
function reversedList(h: Hierarchy, array: ArrayType): Type {
  const { min, max } = countOf(array);
  const fields = new Map<Key, Field>();
  for (let index = 0; index < max; index++) {
    const sources = [...array.fields].filter(([key]) => Number(key) >= min - 1 - index && Number(key) < max - index);
    fields.set(index, {
      type: join(
        h,
        sources.map(([, field]) => field.type),
      ),
      optional: index >= min,
    });
  }
  return makeArray({ fields, isList: true });
}

function reversed(call: Call, array: ArrayType): Type | undefined {
  const preservesKeys = boolAt(call, 1, false);
  if (preservesKeys === undefined) return undefined;
  if (preservesKeys) return makeArray({ ...array, fields: new Map([...array.fields].reverse()), isList: false });
  if (array.isList && isSealed(array)) return reversedList(call.hierarchy, array);
  return makeArray({ ...renumberedPart(call.hierarchy, array), nonEmpty: array.nonEmpty });
}

function sliced(call: Call, array: ArrayType): Type | undefined {
  if (boolAt(call, 3, false) !== false) return undefined;
  const offset = intAt(call, 1);
  const length = isOmitted(call, 2) ? { min: Infinity, max: Infinity } : rangeOf(typeAt(call, 2));
  const elements = elementsOf(array);
  if (elements && offset !== undefined && length && length.min === length.max) {
    return tupleOf(elements.slice(offset).slice(0, length.min));
  }
  const nonEmpty = offset !== undefined && (length?.min ?? 0) > 0 && countOf(array).min > Math.max(offset, 0);
  return makeArray({ ...renumberedPart(call.hierarchy, array), nonEmpty });
}

/** Keys of an unbounded template type `K` become `K&array-key`, since an object or an array as a key would throw. */
function collected({ hierarchy: h, args: [source], returns }: Call): Type | undefined {
  const type = source?.type;
  const key =
    type?.kind === 'class'
      ? asAncestor(h, type, 'Traversable')?.args[0]
      : type?.kind === 'iterable'
        ? type.key
        : undefined;
  if (key?.kind !== 'template' || key.decl.bound.kind !== 'mixed' || returns.kind !== 'array' || returns.isList)
    return undefined;
  return arrayOf(intersect(h, key, ARRAY_KEY), returns.value);
}

export const ARRAY_BUILDING: Rules = {
  iterator_to_array: { returns: collected },
  array_fill: { returns: filled },
  array_fill_keys: { returns: (call) => pairUp(call.hierarchy, elementsOf(arrayAt(call, 0)), () => typeAt(call, 1)) },
  array_combine: { returns: combined },
  array_flip: { returns: (call) => eachArray(call, 0, (array) => flipped(call.hierarchy, array)) },
  array_reverse: { returns: (call) => eachArray(call, 0, (array) => reversed(call, array)) },
  array_slice: { returns: (call) => eachArray(call, 0, (array) => sliced(call, array)) },
};
