// Constructors and accessors for arrays. One form covers `array<K, V>`, lists and shapes.
import { LIMITS } from './limits.js';
import type { ArrayType, Field, Key, Type } from './model.js';
import { NO_FIELDS } from './objects.js';
import { ARRAY_KEY, intLiteral, intRange, keyLiteral, MIXED, NEVER, NON_NEGATIVE_INT } from './scalars.js';
import { union } from './union.js';

export type ArrayParts = Partial<Omit<ArrayType, 'kind'>>;

/** Whether the keys are 0, 1, 2…, with no required one after an optional one. */
export function hasListKeys(fields: ReadonlyMap<Key, Field>): boolean {
  let [expected, optionalSeen] = [0, false];
  for (const [key, field] of fields) {
    if (key !== expected++ || (optionalSeen && !field.optional)) return false;
    optionalSeen = field.optional;
  }
  return true;
}

/** A list allows one optional key at most: of two, the later one might exist alone and leave a gap. */
function isAlwaysList(fields: ReadonlyMap<Key, Field>): boolean {
  return hasListKeys(fields) && !fields.get(fields.size - 2)?.optional;
}

export function makeArray(parts: ArrayParts): ArrayType {
  let fields = parts.fields ?? NO_FIELDS;
  const isSealed = (parts.value ?? NEVER).kind === 'never' || (!parts.isList && parts.key?.kind === 'never');
  const isList = parts.isList ?? (isSealed && isAlwaysList(fields));
  let nonEmpty = (parts.nonEmpty ?? false) && (!isSealed || fields.size > 0);
  const [first] = nonEmpty && (isList || (isSealed && fields.size === 1)) ? fields : [];
  if (first?.[1].optional && (!isList || first[0] === 0))
    fields = new Map(fields).set(first[0], { ...first[1], optional: false });
  if (!nonEmpty) for (const field of fields.values()) if ((nonEmpty = !field.optional)) break;
  const restKey = isList ? NON_NEGATIVE_INT : (parts.key ?? ARRAY_KEY);
  return {
    kind: 'array',
    fields,
    key: isSealed ? NEVER : restKey,
    value: isSealed ? NEVER : (parts.value ?? MIXED),
    isList: isList || (isSealed && fields.size === 0),
    nonEmpty,
    keyTemplate: parts.keyTemplate,
  };
}

export const EMPTY_ARRAY = makeArray({});

export function arrayOf(key: Type, value: Type, nonEmpty = false): ArrayType {
  return makeArray({ key: key.kind === 'mixed' && !key.isError ? ARRAY_KEY : key, value, nonEmpty, isList: false });
}

export function listOf(value: Type, nonEmpty = false): ArrayType {
  return makeArray({ value, nonEmpty, isList: true });
}

export const ARRAY = arrayOf(ARRAY_KEY, MIXED);

/** A sealed shape; one with too many keys becomes a plain array. */
export function shapeOf(fields: ReadonlyMap<Key, Field>): ArrayType {
  const shape = makeArray({ fields });
  return fields.size > LIMITS.shapeFields ? withoutShape(shape) : shape;
}

export function required(type: Type): Field {
  return { type, optional: false };
}

export function tupleOf(types: readonly Type[]): ArrayType {
  return shapeOf(new Map(types.map((type, index) => [index, required(type)])));
}

export function isSealed(array: ArrayType): boolean {
  return array.value.kind === 'never';
}

export function isEmptyArray(type: Type): boolean {
  return type.kind === 'array' && isSealed(type) && type.fields.size === 0;
}

export function keyTypeOf(array: ArrayType): Type {
  if (array.fields.size === 0) return array.key;
  if (array.isList) return isSealed(array) ? intRange(0, array.fields.size - 1) : NON_NEGATIVE_INT;
  return union([array.key, ...Array.from(array.fields, ([key, field]) => field.keyType ?? keyLiteral(key))]);
}

export function valueTypeOf(array: ArrayType): Type {
  if (array.fields.size === 0) return array.value;
  return union([...Array.from(array.fields.values(), (field) => field.type), array.value]);
}

/** Forgets which value belongs to which key. */
export function withoutShape(array: ArrayType): ArrayType {
  if (array.fields.size === 0) return array;
  return makeArray({
    key: keyTypeOf(array),
    value: valueTypeOf(array),
    isList: array.isList,
    nonEmpty: array.nonEmpty,
  });
}

export function withField(array: ArrayType, key: Key, field: Field): ArrayType {
  const staysList = array.isList && typeof key === 'number' && (array.fields.has(key) || key === array.fields.size);
  const keyType = array.fields.get(key)?.keyType;
  const fields = new Map(array.fields).set(key, keyType ? { ...field, keyType } : field);
  return makeArray({ ...array, fields, isList: staysList });
}

export function mapValues(array: ArrayType, change: (value: Type) => Type): ArrayType {
  const fields = new Map<Key, Field>();
  for (const [key, field] of array.fields) fields.set(key, { ...field, type: change(field.type) });
  return makeArray({ ...array, fields, value: isSealed(array) ? NEVER : change(array.value) });
}

/** The range of `count($array)`. */
export function countOf(array: ArrayType): Extract<Type, { kind: 'int' }> {
  let least = 0;
  for (const field of array.fields.values()) if (!field.optional) least++;
  if (isEmptyArray(array)) return intLiteral(0);
  return intRange(Math.max(least, array.nonEmpty ? 1 : 0), isSealed(array) ? array.fields.size : Infinity);
}
