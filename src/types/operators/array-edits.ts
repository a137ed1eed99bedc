// What writing to an array does to its type.
import { countOf, isEmptyArray, isSealed, keyTypeOf, makeArray, required, withField } from '../arrays.js';
import { boundWithOwnEntries } from '../computed/key-of.js';
import type { Hierarchy } from '../hierarchy.js';
import { overlaps } from '../intersect.js';
import { flatten, join, joinEntries, mergeArrays } from '../join.js';
import { LIMITS } from '../limits.js';
import type { ArrayType, Atom, Field, Key, Type } from '../model.js';
import {
  ARRAY_KEY,
  EMPTY_STRING,
  INT,
  intLiteral,
  intRange,
  keyLiteral,
  literalKey,
  NEVER,
  NON_NEGATIVE_INT,
} from '../scalars.js';
import { isSymbolic } from '../templates.js';
import { concrete } from '../traverse.js';
import { everyMember, mapMembers, membersOf, someMember, union } from '../union.js';
import { lookUpKey } from './array-lookup.js';

/** The key that PHP stores for an offset of this type. */
export function toArrayKey(type: Type): Type {
  return mapMembers(type, (atom): Type => {
    if (isSymbolic(atom) || atom.kind === 'alias') return atom;
    switch (atom.kind) {
      case 'int':
      case 'class-string':
        return atom;
      case 'string': {
        const key = literalKey(atom);
        return typeof key === 'number' ? intLiteral(key) : atom;
      }
      case 'null':
        return EMPTY_STRING;
      case 'bool':
        return atom.value === undefined ? intRange(0, 1) : intLiteral(Number(atom.value));
      case 'float':
        return atom.value === undefined ? INT : intLiteral(Math.trunc(atom.value));
      default:
        return atom.kind === 'mixed' && atom.isError ? atom : ARRAY_KEY;
    }
  });
}

/** The key that `$array[] = …` would use, when it is certain. */
function nextIndex(array: ArrayType): number | undefined {
  if (someMember(concrete(array.key), (atom) => atom.kind !== 'string' && atom.kind !== 'class-string'))
    return undefined;
  let next = 0;
  for (const [key, field] of array.fields) {
    if (typeof key !== 'number') continue;
    if (field.optional) return undefined;
    next = Math.max(next, key + 1);
  }
  return next;
}

/** `repeated` stands for any number of appends, as in a loop. */
export function append(h: Hierarchy, array: ArrayType, value: Type, repeated = false): ArrayType {
  const next = repeated || array.fields.size >= LIMITS.shapeFields ? undefined : nextIndex(array);
  if (next !== undefined) return withField(array, next, required(value));
  if (!repeated && array.isList && isSealed(array) && array.fields.size < LIMITS.distinctShapes)
    return appendAfterOptional(h, array, value);
  const base = array.isList && [...array.fields.values()].some((field) => field.optional) ? flatten(h, array) : array;
  const staysNonNegative = everyMember(
    union([concrete(base.key), NON_NEGATIVE_INT]),
    (atom) => atom.kind !== 'int' || atom.min >= 0,
  );
  const key = union([base.key, staysNonNegative ? NON_NEGATIVE_INT : INT]);
  return makeArray({ ...base, key, value: joinEntries(h, base.value, value), nonEmpty: true });
}

/** Appends to a list with optional entries, where the value may go to any position after the required ones. */
function appendAfterOptional(h: Hierarchy, list: ArrayType, value: Type): ArrayType {
  const least = countOf(list).min;
  const fields = new Map(list.fields).set(list.fields.size, { type: NEVER, optional: true });
  for (const [index, field] of fields) {
    if (Number(index) >= least) fields.set(index, { type: join(h, [field.type, value]), optional: index !== least });
  }
  return makeArray({ ...list, fields });
}

/** `$array[$key] = $value`, where `key` has been through `toArrayKey`. `leavesNoGap`: the key is at most the count. */
export function assignAt(h: Hierarchy, array: ArrayType, key: Type, value: Type, leavesNoGap = false): ArrayType {
  const literal = literalKey(key);
  if (literal !== undefined && (array.fields.size < LIMITS.shapeFields || array.fields.has(literal))) {
    const field: Field = key.kind === 'class-string' ? { type: value, optional: false, keyType: key } : required(value);
    const isInsideList =
      array.isList && !isSealed(array) && typeof literal === 'number' && literal > array.fields.size && leavesNoGap;
    return isInsideList ? assignAnywhere(h, array, key, value, leavesNoGap) : withField(array, literal, field);
  }
  return assignAnywhere(h, array, key, value, leavesNoGap);
}

function assignAnywhere(h: Hierarchy, array: ArrayType, key: Type, value: Type, leavesNoGap: boolean): ArrayType {
  // In a list, a write to an optional index may leave a gap.
  const isField = everyMember(key, (atom) => {
    const field = array.fields.get(literalKey(atom) ?? NaN);
    return field !== undefined && !(field.optional && array.isList);
  });
  if (
    isField ||
    (key.kind === 'int' && array.isList && isSealed(array) && key.min >= 0 && key.max < array.fields.size)
  ) {
    const fields = new Map<Key, Field>();
    for (const [name, field] of array.fields) {
      fields.set(name, overlaps(h, keyLiteral(name), key) ? { ...field, type: join(h, [field.type, value]) } : field);
    }
    return makeArray({ ...array, fields, nonEmpty: true });
  }
  const isIndex = (atom: Atom): boolean =>
    atom.kind === 'int' && atom.min >= 0 && (leavesNoGap || atom.max <= countOf(array).min);
  const staysList = array.isList && everyMember(concrete(key), isIndex);
  const flat = flatten(h, array);
  return makeArray({
    ...flat,
    key: union([flat.key, key]),
    value: joinEntries(h, flat.value, value),
    isList: staysList,
    nonEmpty: true,
  });
}

/** `unset($array[$key])` */
export function removeAt(h: Hierarchy, array: ArrayType, key: Type): ArrayType {
  const literal = literalKey(key);
  const fields = new Map(array.fields);
  if (literal !== undefined) {
    fields.delete(literal);
    if (isSealed(array)) return makeArray({ fields });
  } else {
    if (array.isList) return makeArray({ ...flatten(h, array), isList: false, key: keyTypeOf(array), nonEmpty: false });
    for (const [name, field] of fields)
      if (overlaps(h, keyLiteral(name), key)) fields.set(name, { ...field, optional: true });
  }
  return makeArray({ ...array, fields, isList: false, nonEmpty: false });
}

/** `$left + $right` */
export function addArrays(h: Hierarchy, left: ArrayType, right: ArrayType): ArrayType {
  if (isEmptyArray(left)) return right;
  const fields = new Map(left.fields);
  for (const [key, leftField] of left.fields) {
    if (leftField.optional && !right.fields.has(key))
      fields.set(key, { ...leftField, type: join(h, [leftField.type, lookUpKey(h, right, key).value]) });
  }
  for (const [key, rightField] of right.fields) {
    const leftField = left.fields.get(key);
    if (!leftField || leftField.optional)
      fields.set(key, { ...rightField, type: join(h, [lookUpKey(h, left, key).value, rightField.type]) });
  }
  const rest = { key: union([left.key, right.key]), value: join(h, [left.value, right.value]) };
  return makeArray({ fields, ...rest, isList: left.isList && right.isList, nonEmpty: left.nonEmpty || right.nonEmpty });
}

/** `[...$array, ...$added]`, which is also `array_merge`: integer keys are renumbered, and later string keys win. */
export function spreadInto(h: Hierarchy, array: ArrayType, added: ArrayType): ArrayType {
  let result = array;
  const numbered: Type[] = [];
  for (const [key, field] of added.fields) {
    if (typeof key === 'string') {
      const before = result.fields.get(key);
      const type = field.optional ? join(h, [lookUpKey(h, result, key).value, field.type]) : field.type;
      result = withField(result, key, { ...field, type, optional: field.optional && (before?.optional ?? true) });
    } else if (field.optional || numbered.length > 0) {
      numbered.push(field.type);
    } else {
      result = append(h, result, field.type);
    }
  }
  const keys = concrete(added.key);
  if (someMember(keys, (atom) => atom.kind !== 'string' && atom.kind !== 'class-string')) numbered.push(added.value);
  if (numbered.length > 0)
    result = makeArray({ ...append(h, result, join(h, numbered), true), nonEmpty: result.nonEmpty });
  if (someMember(keys, (atom) => atom.kind !== 'int')) result = overwriteNamed(h, result, added);
  return makeArray({ ...result, nonEmpty: result.nonEmpty || added.nonEmpty });
}

function overwriteNamed(h: Hierarchy, array: ArrayType, added: ArrayType): ArrayType {
  const named = mapMembers(added.key, (atom) => (atom.kind === 'int' ? NEVER : atom));
  const fields = new Map<Key, Field>();
  for (const [key, field] of array.fields) {
    const isOverwritten = typeof key === 'string' && !added.fields.has(key) && overlaps(h, named, keyLiteral(key));
    fields.set(key, isOverwritten ? { ...field, type: join(h, [field.type, added.value]) } : field);
  }
  const key = union([array.key, named]);
  return makeArray({
    fields,
    key,
    value: join(h, [array.value, added.value]),
    isList: false,
    nonEmpty: array.nonEmpty,
  });
}

/** The members of a union of arrays, for an operation that keeps them apart. */
export function variantsOf(type: Type): readonly ArrayType[] | undefined {
  const arrays = type.kind === 'union' ? type.members.filter((atom) => atom.kind === 'array') : [];
  return arrays.length > 1 && arrays.length === membersOf(type).length ? arrays : undefined;
}

/** One array type for the array members of a type, if it has any. */
export function asOneArray(h: Hierarchy, type: Type): ArrayType | undefined {
  const whole = concrete(type.kind === 'template' ? boundWithOwnEntries(h, type) : type);
  if (whole.kind !== 'union') return whole.kind === 'array' ? whole : undefined;
  const arrays = whole.members.filter((atom) => atom.kind === 'array');
  return arrays.length > 0 ? arrays.reduce((a, b) => mergeArrays(h, a, b)) : undefined;
}
