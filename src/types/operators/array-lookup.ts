// What an array holds at one key. Comparison, joins, tests and reads all use this.
import { isSealed } from '../arrays.js';
import type { Hierarchy } from '../hierarchy.js';
import { overlaps } from '../intersect.js';
import type { ArrayType, Field, Key, Type } from '../model.js';
import { NEVER, keyLiteral, stringLiteral } from '../scalars.js';
import { concrete } from '../traverse.js';

export interface KeyLookup {
  /** `never` if the key is absent. */
  readonly value: Type;
  /** `assumed` is for a key that the array's shape does not name, and that its other keys may include. */
  readonly presence: 'certain' | 'assumed' | 'optional' | 'absent';
}

const ABSENT: KeyLookup = { value: NEVER, presence: 'absent' };

export function lookUpKey(h: Hierarchy, array: ArrayType, key: Key): KeyLookup {
  const field = array.fields.get(key);
  const isFirst = key === 0 && array.isList && array.nonEmpty;
  if (field) return { value: field.type, presence: field.optional && !isFirst ? 'optional' : 'certain' };
  if (isSealed(array) || !mayBeAmong(h, concrete(array.key), key)) return ABSENT;
  return { value: array.value, presence: isFirst ? 'certain' : 'assumed' };
}

/** PHP stores a numeric string as an integer, so `array<string, V>` can have integer keys. */
function mayBeAmong(h: Hierarchy, keys: Type, key: Key): boolean {
  return (
    overlaps(h, keys, keyLiteral(key)) || (typeof key === 'number' && overlaps(h, keys, stringLiteral(String(key))))
  );
}

/** The same answer, as a field of a shape. */
export function fieldAt(h: Hierarchy, array: ArrayType, key: Key): Field {
  const { value, presence } = lookUpKey(h, array, key);
  return { ...array.fields.get(key), type: value, optional: presence !== 'certain' };
}
