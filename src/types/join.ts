// The union where branches meet: arrays merge where that loses nothing, and parents absorb their subclasses.
import { countOf, isEmptyArray, isSealed, makeArray, withoutShape } from './arrays.js';
import { isSubtype } from './compare/subtype.js';
import type { Hierarchy } from './hierarchy.js';
import { isSameType } from './identity.js';
import { overlaps } from './intersect.js';
import { LIMITS } from './limits.js';
import type { ArrayType, Atom, ClassType, Field, Key, Type } from './model.js';
import { classType, mergeSites } from './objects.js';
import { lookUpKey } from './operators/array-lookup.js';
import { literalValue, UNDETERMINED } from './scalars.js';
import { sizeOf } from './size.js';
import { everyMember, union } from './union.js';

const STRUCTURED = new Set<Atom['kind']>([
  'class',
  'intersection',
  'class-string',
  'callable',
  'iterable',
  'object',
  'enum-case',
]);

export function join(h: Hierarchy, types: readonly Type[]): Type {
  const all = union(types);
  if (all.kind !== 'union' || types.includes(all)) return all;
  const arrays: ArrayType[] = [];
  const structured: Atom[] = [];
  const others: Atom[] = [];
  for (const member of all.members) {
    if (member.kind === 'array') arrays.push(member);
    else (STRUCTURED.has(member.kind) ? structured : others).push(member);
  }
  if (arrays.length < 2 && structured.length < 2) return all;
  const members = [...others, ...joinArrays(h, arrays), ...joinStructured(h, structured)];
  return members.length === all.members.length ? all : union(members);
}

function joinStructured(h: Hierarchy, atoms: readonly Atom[]): readonly Atom[] {
  if (atoms.length > LIMITS.unionLiterals) return atoms;
  let kept: Atom[] = [];
  for (const atom of atoms) {
    const same = atom.kind === 'class' ? kept.find((other) => differsOnlyInSites(h, atom, other)) : undefined;
    if (same?.kind === 'class' && atom.kind === 'class') kept[kept.indexOf(same)] = withSitesOfBoth(same, atom);
    else if (!kept.some((other) => isSubtype(h, atom, other)))
      kept = [...kept.filter((other) => !isSubtype(h, other, atom)), atom];
  }
  return wholeEnums(h, kept);
}

function differsOnlyInSites(h: Hierarchy, a: ClassType, b: Atom): boolean {
  if (b.kind !== 'class' || a.name !== b.name || !(a.wideningLimits ?? b.wideningLimits)) return false;
  return a.args.length === b.args.length && isSubtype(h, a, b) && isSubtype(h, b, a);
}

function withSitesOfBoth(a: ClassType, b: ClassType): ClassType {
  const wideningLimits = a.args.map((_, index) => {
    const [ours, theirs] = [a.wideningLimits?.[index], b.wideningLimits?.[index]];
    return ours && theirs ? { ...ours, sites: mergeSites(ours, theirs) } : (ours ?? theirs);
  });
  return classType(a.name, a.args, { ...a, wideningLimits });
}

function wholeEnums(h: Hierarchy, atoms: Atom[]): readonly Atom[] {
  const counts = new Map<string, number>();
  for (const atom of atoms) if (atom.kind === 'enum-case') counts.set(atom.name, (counts.get(atom.name) ?? 0) + 1);
  let result = atoms;
  for (const [name, count] of counts) {
    if (count < 2 || count !== h.findClass(name)?.caseValues.size) continue;
    result = [...result.filter((atom) => atom.kind !== 'enum-case' || atom.name !== name), classType(name)];
  }
  return result;
}

/** Keeps up to `distinctShapes` variants apart. With more it keeps only tagged ones apart, up to `taggedShapes`. */
function joinArrays(h: Hierarchy, arrays: readonly ArrayType[]): readonly ArrayType[] {
  if (arrays.length < 2) return arrays;
  const size = arrays.reduce((sum, array) => sum + sizeOf(array), 0);
  if (size > LIMITS.variantSize) return [arrays.reduce((a, b) => mergeArrays(h, a, b))];
  const exact =
    arrays.length <= LIMITS.taggedShapes ? mergeWhere(h, arrays, mergesExactly, LIMITS.distinctShapes) : undefined;
  return exact ?? mergeUntagged(h, arrays);
}

/** Whether two arrays are more likely two states of one array than two variants of a union. */
export function areAlike(h: Hierarchy, a: ArrayType, b: ArrayType): boolean {
  const lacks = (ours: ArrayType, theirs: ArrayType): boolean =>
    [...ours.fields].some(([key, { optional }]) => typeof key === 'string' && !optional && !theirs.fields.has(key));
  return !(lacks(a, b) && lacks(b, a)) && !areTagged(h, a, b);
}

export function mergeAlike(h: Hierarchy, arrays: readonly ArrayType[]): readonly ArrayType[] {
  return mergeWhere(h, arrays, areAlike, LIMITS.distinctShapes) ?? mergeUntagged(h, arrays);
}

function mergeUntagged(h: Hierarchy, arrays: readonly ArrayType[]): readonly ArrayType[] {
  const tagged = mergeWhere(h, arrays, (_, a, b) => !areTagged(h, a, b), LIMITS.taggedShapes);
  return tagged ?? [arrays.reduce((a, b) => mergeArrays(h, a, b))];
}

/** Merges each pair that `merges` accepts. Undefined if more than `most` arrays would be left. */
function mergeWhere(
  h: Hierarchy,
  arrays: readonly ArrayType[],
  merges: (h: Hierarchy, a: ArrayType, b: ArrayType) => boolean,
  most: number,
): ArrayType[] | undefined {
  const kept: ArrayType[] = [];
  for (let array of arrays) {
    let place = kept.length;
    for (let at = 0; at < kept.length; at++) {
      const other = kept[at];
      if (!other || !merges(h, other, array)) continue;
      array = mergeArrays(h, other, array);
      kept.splice(at, 1);
      [place, at] = [Math.min(place, at), -1];
    }
    kept.splice(place, 0, array);
    if (kept.length > most) return undefined;
  }
  return kept;
}

/** Whether merging adds hardly any values: the arrays differ in one key, or one holds the other. */
function mergesExactly(h: Hierarchy, a: ArrayType, b: ArrayType): boolean {
  const isSameRest = isSameType(a.value, b.value) && isSameType(a.key, b.key);
  if (isSameRest && differingKeys(a, b) <= 1) return true;
  const filled = isEmptyArray(a) ? b : isEmptyArray(b) ? a : undefined;
  if (filled)
    return filled.isList ? countOf(filled).min <= 1 : [...filled.fields.values()].every((field) => field.optional);
  const holds = (wide: ArrayType, narrow: ArrayType): boolean =>
    isSubtype(h, narrow, wide.nonEmpty && wide.fields.size === 0 ? makeArray({ ...wide, nonEmpty: false }) : wide);
  return holds(a, b) || holds(b, a);
}

function differingKeys(a: ArrayType, b: ArrayType): number {
  let count = 0;
  for (const [key, ours] of a.fields) {
    const theirs = b.fields.get(key);
    if (theirs?.optional !== ours.optional || !isSameType(ours.type, theirs.type)) count++;
  }
  for (const key of b.fields.keys()) if (!a.fields.has(key)) count++;
  return count;
}

/** Whether two shapes are variants of a tagged union: a literal field tells them apart, and they differ elsewhere. */
function areTagged(h: Hierarchy, a: ArrayType, b: ArrayType): boolean {
  const isLiteral = (type: Type): boolean =>
    everyMember(type, (member) => member.kind === 'enum-case' || literalValue(member) !== undefined);
  let [hasTag, differs] = [false, a.fields.size !== b.fields.size];
  for (const [key, mine] of a.fields) {
    const theirs = b.fields.get(key);
    if (theirs && isLiteral(mine.type) && isLiteral(theirs.type)) {
      const isName = typeof key === 'string' || (key === 0 && mine.type.kind !== 'int');
      hasTag ||= isName && !mine.optional && !theirs.optional && !overlaps(h, mine.type, theirs.type);
    } else {
      differs ||= !theirs || !overlaps(h, mine.type, theirs.type);
    }
  }
  return hasTag && differs;
}

/** The narrowest single array type that holds both. */
export function mergeArrays(h: Hierarchy, a: ArrayType, b: ArrayType): ArrayType {
  const isPlain = (array: ArrayType): boolean => array.fields.size === 0 && !isEmptyArray(array);
  const isLoose = isPlain(a) || isPlain(b) || a.fields.size + b.fields.size > 2 * LIMITS.shapeFields;
  const [left, right] = isLoose ? [flatten(h, a), flatten(h, b)] : [a, b];
  const fields = new Map<Key, Field>();
  for (const key of new Set([...left.fields.keys(), ...right.fields.keys()])) {
    const [mine, theirs] = [left.fields.get(key), right.fields.get(key)];
    const type = join(h, [lookUpKey(h, left, key).value, lookUpKey(h, right, key).value]);
    const lacking = mine ? right : left;
    // Drop a field that only one side has, if the other side's remaining entries already cover its type.
    if (!(mine && theirs) && !isSealed(lacking) && isSameType(type, lookUpKey(h, lacking, key).value)) continue;
    fields.set(key, { ...(mine ?? theirs), type, optional: (mine?.optional ?? true) || (theirs?.optional ?? true) });
  }
  const value = joinEntries(h, left.value, right.value);
  // Drop a list's fields if all are optional and have the type of its remaining entries.
  if (a.isList && b.isList && [...fields.values()].every((field) => field.optional && isSameType(field.type, value)))
    fields.clear();
  return makeArray({
    fields,
    key: union([left.key, right.key]),
    value,
    isList: a.isList && b.isList,
    nonEmpty: a.nonEmpty && b.nonEmpty,
    keyTemplate: a.keyTemplate ?? b.keyTemplate,
  });
}

/** Joins the entry types of two arrays. An undetermined one is ignored, since its array has no entries yet. */
export function joinEntries(h: Hierarchy, a: Type, b: Type): Type {
  if (a === UNDETERMINED && b.kind !== 'never') return b;
  return b === UNDETERMINED && a.kind !== 'never' ? a : join(h, [a, b]);
}

/** `withoutShape`, with the values joined. */
export function flatten(h: Hierarchy, array: ArrayType): ArrayType {
  if (array.fields.size === 0) return array;
  return makeArray({ ...withoutShape(array), value: joinedValues(h, array) });
}

export function joinedValues(h: Hierarchy, array: ArrayType): Type {
  return array.fields.size === 0
    ? array.value
    : join(h, [...Array.from(array.fields.values(), (field) => field.type), array.value]);
}
