// The values of one type that are not in another: what a failed type test leaves.
import { isEmptyArray, makeArray } from './arrays.js';
import { isSubtype } from './compare/subtype.js';
import { areDistinctValues, isSameValue } from './distinct-values.js';
import type { Hierarchy } from './hierarchy.js';
import { intersect } from './intersect.js';
import { iterableCases } from './iteration.js';
import { LIMITS } from './limits.js';
import type { Atom, ClassType, IntType, StringType, Type } from './model.js';
import { classType, enumCase } from './objects.js';
import { boolOf, coarseMembers, intRange, NEVER, refinedMixed, refinedString, StringTrait } from './scalars.js';
import { boundOf, isSymbolic, withBound } from './templates.js';
import { unalias } from './traverse.js';
import { filterMembers, mapMembers, membersOf, union } from './union.js';

/** The result may hold more than the exact difference, where no type can express that. */
export function subtract(h: Hierarchy, known: Type, removed: Type): Type {
  let rest = unalias(known);
  for (const other of membersOf(unalias(removed))) {
    if (areDistinctValues(rest, other)) rest = filterMembers(rest, (atom) => !isSameValue(atom, other));
    else rest = mapMembers(rest, (atom) => subtractAtom(h, atom, other));
  }
  return rest;
}

function subtractAtom(h: Hierarchy, atom: Atom, removed: Atom): Type {
  if (atom.kind === 'mixed' && atom.isError) return atom;
  if (isSubtype(h, atom, removed)) return NEVER;
  if (isSymbolic(atom)) return withBound(atom, subtract(h, boundOf(atom), removed));
  switch (atom.kind) {
    case 'mixed':
      if (isSymbolic(removed) || membersOf(atom.excluded ?? NEVER).length >= LIMITS.excludedTypes) return atom;
      return refinedMixed(atom.truthy, union([atom.excluded ?? NEVER, removed]));
    case 'bool':
      return removed.kind === 'bool' && atom.value === undefined ? boolOf(!removed.value) : atom;
    case 'int':
      return removed.kind === 'int' ? subtractRange(atom, removed) : atom;
    case 'string':
      return removed.kind === 'string' ? subtractString(atom, removed) : atom;
    case 'array':
      if (isEmptyArray(removed)) return makeArray({ ...atom, nonEmpty: true });
      return removed.kind === 'array' &&
        removed.nonEmpty &&
        isSubtype(h, makeArray({ ...atom, nonEmpty: true }), removed)
        ? makeArray({})
        : atom;
    case 'coarse':
      return subtractFromCases(h, atom, coarseMembers(atom), removed);
    case 'iterable':
      return subtractFromCases(h, atom, iterableCases(h, atom), removed);
    case 'class':
      return subtractFromCases(h, atom, casesOf(h, atom), removed);
    default:
      return atom;
  }
}

/** Splits a type into its cases only if that removes one, so that it otherwise keeps its name. */
function subtractFromCases(h: Hierarchy, whole: Atom, cases: readonly Atom[], removed: Atom): Type {
  const kept = cases.filter((each) => !isSubtype(h, each, removed));
  return kept.length === cases.length ? whole : union(kept);
}

function casesOf(h: Hierarchy, type: ClassType): readonly Atom[] {
  // PHP lets no other class implement this interface.
  if (type.name === 'DateTimeInterface' && !type.isStatic)
    return [classType('DateTime'), classType('DateTimeImmutable')];
  const info = h.findClass(type.name);
  if (info?.flavor === 'enum') return [...info.caseValues.keys()].map((name) => enumCase(type.name, name));
  if (!info?.inheritors) return [];
  const bare = membersOf(info.inheritors).map((child) => (child.kind === 'class' ? classType(child.name) : child));
  return bare.flatMap((child) => membersOf(intersect(h, type, child)));
}

function subtractRange(range: IntType, removed: IntType): Type {
  const isLiteralInt = ({ fromSource, min, max }: IntType): boolean => fromSource && min !== max;
  if (removed.max < range.min || removed.min > range.max || isLiteralInt(removed) || isLiteralInt(range)) return range;
  return union([
    removed.min > range.min ? intRange(range.min, removed.min - 1) : NEVER,
    removed.max < range.max ? intRange(removed.max + 1, range.max) : NEVER,
  ]);
}

function subtractString(text: StringType, removed: StringType): Type {
  if (text.value !== undefined) return text;
  if (removed.value === '') return refinedString(text.traits | StringTrait.NonEmpty);
  if (removed.value === '0' && text.traits & StringTrait.NonEmpty)
    return refinedString(text.traits | StringTrait.NonFalsy);
  return text;
}
