// `key-of<A>`, `value-of<A>` and `A[K]`, for operands without templates.
import { isSealed, keyTypeOf, makeArray, valueTypeOf } from '../arrays.js';
import type { Hierarchy } from '../hierarchy.js';
import { overlaps } from '../intersect.js';
import { entryOf } from '../iteration.js';
import type { ArrayType, TemplateType, Type } from '../model.js';
import { lookUpKey } from '../operators/array-lookup.js';
import { ARRAY_KEY, intLiteral, isError, keyLiteral, literalKey, MIXED, NEVER } from '../scalars.js';
import { boundOf, withNarrowing } from '../templates.js';
import { exactUnion, mapMembers, union } from '../union.js';
import { compute } from './compute.js';

export function keyOf(h: Hierarchy, type: Type): Type {
  return mapMembers(type, (member) => {
    if (member.kind === 'mixed') return member.isError ? member : ARRAY_KEY;
    if (member.kind !== 'array') return entryOf(h, member)?.key ?? NEVER;
    return member.isList && isSealed(member)
      ? union([...member.fields.keys()].map((_, index) => intLiteral(index)))
      : keyTypeOf(member);
  });
}

export function valueOf(h: Hierarchy, type: Type): Type {
  return mapMembers(type, (member) => {
    if (member.kind === 'mixed') return member.isError ? member : MIXED;
    if (member.kind === 'array') return valueTypeOf(member);
    if (member.kind === 'enum-case') return h.findClass(member.name)?.caseValues.get(member.case) ?? NEVER;
    const info = member.kind === 'class' ? h.findClass(member.name) : undefined;
    if (info?.flavor === 'enum') return exactUnion([...info.caseValues.values()].map((value) => value ?? NEVER));
    return info?.isA('BackedEnum') ? ARRAY_KEY : (entryOf(h, member)?.value ?? NEVER);
  });
}

export function offsetOf(h: Hierarchy, type: Type, index: Type): Type {
  if (isError(index)) return index;
  return mapMembers(type, (member) =>
    member.kind === 'array' ? valueAt(h, member, index) : (entryOf(h, member)?.value ?? MIXED),
  );
}

/** The values that an array can hold under keys of the given type. */
export function valueAt(h: Hierarchy, array: ArrayType, index: Type): Type {
  return mapMembers(index, (key) => {
    const literal = literalKey(key);
    if (literal !== undefined) return lookUpKey(h, array, literal).value;
    const matching = [...array.fields].filter(([name]) => key.kind === 'string' || overlaps(h, keyLiteral(name), key));
    return union([...matching.map(([, field]) => field.type), array.value]);
  });
}

/** An array template's bound, with `key-of<T>` for its keys, and `value-of<T>` for its values if they are `mixed`. */
export function boundWithOwnEntries(h: Hierarchy, template: TemplateType): Type {
  const bound = boundOf(template);
  if (bound.kind !== 'array' || bound.fields.size > 0) return bound;
  const whole = [withNarrowing(template, undefined)];
  const key = bound.isList ? bound.key : compute(h, 'key-of', whole);
  return makeArray({ ...bound, key, value: bound.value === MIXED ? compute(h, 'value-of', whole) : bound.value });
}
