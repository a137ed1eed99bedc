// The union constructor. It needs no class hierarchy; `join` is the variant that also uses one.
import { idOf } from './identity.js';
import { LIMITS } from './limits.js';
import type { ArrayType, Atom, BoolType, IntType, StringType, Symbolic, Type, UnionType } from './model.js';
import {
  besidesError,
  BOOL,
  errorBeside,
  FLOAT,
  intRange,
  isError,
  isScalar,
  MIXED,
  NEVER,
  NULL,
  refinedMixed,
  refinedString,
  SCALAR,
  StringTrait,
} from './scalars.js';
import { boundOf, isSymbolic, withBound, withNarrowing } from './templates.js';

const NO_MEMBERS: readonly Atom[] = [];

export function membersOf(type: Type): readonly Atom[] {
  if (type.kind === 'union') return type.members;
  return type.kind === 'never' ? NO_MEMBERS : [type];
}

export function someMember(type: Type, test: (member: Atom) => boolean): boolean {
  if (type.kind === 'union') return type.members.some(test);
  return type.kind !== 'never' && test(type);
}

/** False for `never`, unlike `Array.every`. */
export function everyMember(type: Type, test: (member: Atom) => boolean): boolean {
  if (type.kind === 'union') return type.members.every(test);
  return type.kind !== 'never' && test(type);
}

export function mapMembers(type: Type, change: (member: Atom) => Type): Type {
  if (type.kind !== 'union') return type.kind === 'never' ? type : change(type);
  const changed = type.members.map(change);
  // Dropping members leaves nothing new to merge.
  const isKeptOrDropped = changed.every((member, index) => member === type.members[index] || member === NEVER);
  if (!isKeptOrDropped) return union(changed, Math.max(changed.length, LIMITS.unionLiterals));
  return changed.includes(NEVER) ? ofMembers(changed.filter((member) => member !== NEVER) as Atom[]) : type;
}

export function filterMembers(type: Type, keep: (member: Atom) => boolean): Type {
  if (type.kind !== 'union') return type.kind === 'never' || keep(type) ? type : NEVER;
  const kept = type.members.filter(keep);
  return kept.length === type.members.length ? type : ofMembers(kept);
}

/** A union that is declared, and so must keep all its literals: a wider one would accept other values. */
export function exactUnion(types: readonly Type[]): Type {
  return union(types, Infinity);
}

const memberIds = new WeakMap<UnionType, ReadonlySet<string>>();

/** Whether the union has this very member, in constant time. */
export function hasMember(type: UnionType, atom: Atom): boolean {
  let ids = memberIds.get(type);
  if (!ids) memberIds.set(type, (ids = new Set(type.members.map(idOf))));
  return ids.has(idOf(atom));
}

export function nullable(type: Type): Type {
  return union([type, NULL]);
}

function ofMembers(members: readonly Atom[]): Type {
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? NEVER);
}

/**
 * More than `mostLiterals` of one kind are merged, unless one of the types already has as many members.
 * By default a long list of them, such as the values of an enum, stays exact.
 */
export function union(
  types: readonly Type[],
  mostLiterals = Math.max(LIMITS.unionLiterals, Math.min(types.length, LIMITS.listedLiterals)),
): Type {
  let only: Type = NEVER;
  let isSingle = true;
  for (const type of types) {
    if (type === only || type.kind === 'never') continue;
    if (only.kind !== 'never') isSingle = false;
    only = type;
  }
  if (isSingle) return only;

  const [first, second] = types;
  if (types.length === 2 && first && second && areApart(first, second))
    return { kind: 'union', members: [first, second] as Atom[] };

  const distinct = new Map<string, Atom>();
  let limit = mostLiterals;
  for (const type of types) {
    limit = Math.max(limit, membersOf(type).length);
    for (const member of membersOf(type)) {
      const atom = member.kind === 'void' ? NULL : member;
      distinct.set(idOf(atom), atom);
    }
  }
  const atoms = [...distinct.values()];
  return ofMembers(atoms.length > 1 ? simplify(atoms, limit) : atoms);
}

type Family = 'int' | 'float' | 'string' | 'bool' | 'null' | 'array' | 'object' | 'symbolic' | 'other';

const FAMILIES: Partial<Record<Type['kind'], Family>> = {
  int: 'int',
  float: 'float',
  string: 'string',
  'class-string': 'string',
  bool: 'bool',
  null: 'null',
  array: 'array',
  object: 'object',
  class: 'object',
  'enum-case': 'object',
  template: 'symbolic',
  computed: 'symbolic',
};

const MERGERS: Record<Family, (atoms: Atom[], limit: number) => readonly Atom[]> = {
  int: (atoms, limit) => mergeInts(atoms as IntType[], limit),
  float: (atoms, limit) => (atoms.includes(FLOAT) || atoms.length > limit ? [FLOAT] : atoms),
  string: mergeStrings,
  bool: (atoms) => mergeBools(atoms as BoolType[]),
  null: () => [NULL],
  array: (atoms) => absorbEmptyArray(atoms as ArrayType[]),
  object: mergeObjects,
  symbolic: (atoms) => mergeSymbolic(atoms as Symbolic[]),
  other: (atoms) => atoms,
};

/** Two single types of different families need no merging, and most unions are such pairs. */
function areApart(a: Type, b: Type): boolean {
  const [ours, theirs] = [FAMILIES[a.kind], FAMILIES[b.kind]];
  return ours !== undefined && theirs !== undefined && ours !== theirs;
}

function simplify(atoms: Atom[], limit: number): readonly Atom[] {
  if (atoms.some((atom) => atom.kind === 'mixed')) return [mergeWithMixed(atoms)];
  const families = new Map<Family, Atom[]>();
  for (const atom of atoms) {
    const family = FAMILIES[atom.kind] ?? 'other';
    const group = families.get(family);
    if (group) group.push(atom);
    else families.set(family, [atom]);
  }
  const merged: Atom[] = [];
  for (const [family, group] of families) merged.push(...(group.length > 1 ? MERGERS[family](group, limit) : group));
  return merged.some((atom) => atom.kind === 'coarse') ? absorbIntoCoarse(merged) : merged;
}

function mergeWithMixed(atoms: readonly Atom[]): Atom {
  if (atoms.some(isError)) return errorBeside(union(atoms.map(besidesError)));
  const [only, second] = atoms.filter((atom) => atom.kind === 'mixed');
  if (only?.sites && !second) return only;
  return atoms.every((atom) => atom.kind === 'mixed' && atom.truthy) ? refinedMixed(true, undefined) : MIXED;
}

function absorbIntoCoarse(atoms: Atom[]): Atom[] {
  const names = new Set(atoms.map((atom) => (atom.kind === 'coarse' ? atom.name : '')));
  return atoms.filter((atom) => {
    if (names.has('scalar')) return atom === SCALAR || !isScalar(atom);
    if (names.has('array-key') && (atom.kind === 'int' || atom.kind === 'string' || atom.kind === 'class-string'))
      return false;
    const isNumeric =
      atom.kind === 'int' || atom.kind === 'float' || (atom.kind === 'string' && atom.traits & StringTrait.Numeric);
    return !(names.has('numeric') && isNumeric);
  });
}

/** Literals stay apart from each other, but merge into a range that they touch. */
function mergeInts(ints: IntType[], limit: number): readonly Atom[] {
  const sorted = ints.toSorted((a, b) => a.min - b.min || b.max - a.max);
  const anyFromSource = sorted.find((int) => int.fromSource && int.min !== int.max);
  if (anyFromSource && sorted.every((int) => int.fromSource)) return [anyFromSource];
  if (sorted.length > limit) {
    return [
      intRange(
        sorted[0]?.min ?? -Infinity,
        sorted.reduce((max, int) => Math.max(max, int.max), -Infinity),
      ),
    ];
  }
  const merged: IntType[] = [];
  for (let next of sorted) {
    for (let last = merged.at(-1); last; last = merged.at(-1)) {
      if (next.min > last.max + 1 || (last.min === last.max && next.min === next.max)) break;
      next = intRange(last.min, Math.max(last.max, next.max));
      merged.pop();
    }
    merged.push(next);
  }
  return merged;
}

const CLASS_NAME_TRAITS = StringTrait.NonEmpty | StringTrait.NonFalsy;

export function stringTraitsOf(atom: Atom): number {
  if (atom.kind === 'class-string') return atom.exact ? CLASS_NAME_TRAITS | StringTrait.Literal : CLASS_NAME_TRAITS;
  return atom.kind === 'string' ? atom.traits : 0;
}

function mergeStrings(atoms: Atom[], limit: number): readonly Atom[] {
  const isGeneral = (atom: Atom): atom is StringType => atom.kind === 'string' && atom.value === undefined;
  const merged = atoms.length > limit ? atoms.filter((atom) => atom.kind === 'string') : atoms.filter(isGeneral);
  if (merged.length === 0) return mergeClassStrings(atoms);
  let traits = merged.reduce((shared, atom) => shared & stringTraitsOf(atom), ~0);
  const has = (value: string): boolean => atoms.some((atom) => atom.kind === 'string' && atom.value === value);
  // Adding '0' or '' removes an emptiness trait, since those traits rule out no other value.
  if (!(traits & StringTrait.Callable) && has('0')) traits &= ~StringTrait.NonFalsy;
  if (!(traits & (StringTrait.Callable | StringTrait.Numeric)) && has('')) traits &= ~CLASS_NAME_TRAITS;
  const apart = atoms.filter((atom) => !isGeneral(atom) && (stringTraitsOf(atom) & traits) !== traits);
  return [refinedString(traits), ...mergeClassStrings(apart)];
}

function mergeClassStrings(atoms: readonly Atom[]): readonly Atom[] {
  const any = atoms.find(
    (atom) => atom.kind === 'class-string' && atom.flavor === 'class' && idOf(atom.of) === 'object{}',
  );
  if (!any) return atoms;
  return atoms.filter(
    (atom) => atom === any || atom.kind !== 'class-string' || atom.flavor === 'trait' || isSymbolic(atom.of),
  );
}

function mergeBools(bools: BoolType[]): readonly Atom[] {
  return bools.every((bool) => bool.value === false) ? bools.filter((bool) => !bool.tolerated) : [BOOL];
}

function absorbEmptyArray(arrays: ArrayType[]): readonly Atom[] {
  const isEmpty = (array: ArrayType): boolean => array.fields.size === 0 && array.value.kind === 'never';
  if (!arrays.some(isEmpty)) return arrays;
  const others = arrays.filter((array) => !isEmpty(array));
  if (others.some((array) => !array.nonEmpty)) return others;
  const plain = others.find((array) => array.fields.size === 0);
  if (!plain) return arrays;
  const { fields, key, value, isList, keyTemplate } = plain;
  return others.map((array) =>
    array === plain ? { kind: 'array', fields, key, value, isList, nonEmpty: false, keyTemplate } : array,
  );
}

function mergeObjects(atoms: Atom[]): readonly Atom[] {
  const any = atoms.find((atom) => idOf(atom) === 'object{}');
  if (any) return [any];
  const whole = new Set(atoms.map((atom) => (atom.kind === 'class' && !atom.isStatic ? atom.name : '')));
  return atoms.filter((atom) => atom.kind !== 'enum-case' || !whole.has(atom.name));
}

function mergeSymbolic(atoms: Symbolic[]): readonly Atom[] {
  const merged = new Map<string, Symbolic>();
  for (const atom of atoms) {
    const whole = withNarrowing(atom, undefined);
    const known = merged.get(idOf(whole));
    const both = known?.narrowed && atom.narrowed ? withBound(atom, union([boundOf(known), boundOf(atom)])) : whole;
    merged.set(idOf(whole), known && isSymbolic(both) ? both : atom);
  }
  return [...merged.values()];
}
