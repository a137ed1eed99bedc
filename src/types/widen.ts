// Ways to make a type less specific: dropping literals, and making a type that keeps growing converge.
import { ARRAY, isEmptyArray, makeArray } from './arrays.js';
import type { Hierarchy } from './hierarchy.js';
import { isSameType } from './identity.js';
import { areAlike, flatten, join, mergeAlike } from './join.js';
import { LIMITS } from './limits.js';
import type { ArrayType, Atom, ClassType, Field, IntType, Key, Type } from './model.js';
import { CALLABLE, callableType, classString, classType, CLOSURE, ITERABLE, OBJECT } from './objects.js';
import {
  besidesError,
  BOOL,
  FLOAT,
  INT,
  intRange,
  isError,
  MIXED,
  NEVER,
  NON_NEGATIVE_INT,
  refinedString,
  STRING,
} from './scalars.js';
import { sizeOf } from './size.js';
import { Feature, featuresOf, mapChildren } from './traverse.js';
import { filterMembers, mapMembers, membersOf, stringTraitsOf } from './union.js';

/** Drops literal values and shapes. `refinements` also drops declarable detail: non-emptiness and string traits. */
export function generalize(h: Hierarchy, type: Type, extent: 'literals' | 'refinements'): Type {
  const again = (part: Type): Type => generalize(h, part, extent);
  return join(
    h,
    membersOf(type).map((atom): Type => {
      switch (atom.kind) {
        case 'int':
          return extent === 'refinements' || atom === NON_NEGATIVE_INT || Number.isFinite(atom.max - atom.min)
            ? INT
            : atom;
        case 'float':
          return FLOAT;
        case 'bool':
          return atom.tolerated ? atom : BOOL;
        case 'string':
          return extent === 'refinements' || atom.value !== undefined ? STRING : atom;
        case 'class-string':
          return atom.exact ? classString(atom.of) : atom;
        case 'enum-case':
          return classType(atom.name);
        case 'array': {
          const flat = flatten(h, atom);
          const nonEmpty = extent === 'literals' && atom.nonEmpty && atom.fields.size === 0;
          return makeArray({ ...flat, key: again(flat.key), value: again(flat.value), nonEmpty });
        }
        default:
          return atom;
      }
    }),
  );
}

/** A type that holds `before` and its successor `after`, chosen so that repeating the step soon changes nothing. */
export function widenGrowth(h: Hierarchy, before: Type, after: Type, depth = 0): Type {
  if (isSameType(before, after)) return before;
  const both = join(h, [before, after]);
  if (isSameType(before, both) || before.kind === 'never') return both;
  const earlier = (kind: Atom['kind']): Type => filterMembers(before, (atom) => atom.kind === kind);
  const grew = (kind: Atom['kind']): boolean =>
    earlier(kind).kind !== 'never' &&
    !isSameType(
      earlier(kind),
      filterMembers(both, (atom) => atom.kind === kind),
    );
  // Merge array variants that keep growing: they are steps in building one array.
  const merged = (type: Type): readonly Atom[] => {
    const arrays = membersOf(type).filter((atom) => atom.kind === 'array');
    if (arrays.length < 2 || !grew('array')) return membersOf(type);
    return [...membersOf(type).filter((atom) => atom.kind !== 'array'), ...mergeAlike(h, arrays)];
  };
  return join(
    h,
    merged(both).map((atom) => {
      if (!grew(atom.kind)) return atom;
      if (atom.kind === 'int') return widenInts(membersOf(earlier('int')) as IntType[], atom);
      if (atom.kind === 'float') return FLOAT;
      if (atom.kind === 'string')
        return refinedString(
          stringTraitsOf(atom) & membersOf(earlier('string')).reduce((all, each) => all & stringTraitsOf(each), ~0),
        );
      if (atom.kind === 'callable') return atom.isClosure ? CLOSURE : CALLABLE;
      if (atom.kind === 'array') return widenArray(h, merged(earlier('array')) as ArrayType[], atom, depth);
      return atom.kind === 'class' ? limitDepth(h, atom, LIMITS.growingDepth - depth) : atom;
    }),
  );
}

/** The type of a place that starts with this value, and may be given any other of its kind. */
export function widenToKind(h: Hierarchy, value: Type): Type {
  if (value.kind === 'null') return MIXED;
  return value.kind === 'array' && value.fields.size === 0 ? ARRAY : generalize(h, value, 'refinements');
}

/** Removes the error type, after a pass whose findings are discarded. It would hide them in the next pass. */
export function withoutErrors(type: Type): Type {
  if (!(featuresOf(type) & Feature.Error)) return type;
  return isError(type) ? withoutErrors(besidesError(type)) : mapChildren(type, withoutErrors);
}

/** Widens a type that has grown `growths` times before. Each step is coarser, and the last holds everything. */
export function widenByStep(h: Hierarchy, before: Type, after: Type, growths: number): Type {
  if (growths === 0) return join(h, [before, after]);
  if (growths >= LIMITS.growths) return isError(before) ? before : MIXED;
  const grown = widenGrowth(h, before, after);
  const isPrecise =
    growths < LIMITS.preciseGrowths && (sizeOf(grown) <= LIMITS.variantSize || sizeOf(grown) <= sizeOf(before));
  return isPrecise ? grown : generalize(h, limitDepth(h, grown, 1), 'refinements');
}

function widenInts(earlier: readonly IntType[], now: IntType): Type {
  const [min, max] = [Math.min(...earlier.map((int) => int.min)), Math.max(...earlier.map((int) => int.max))];
  return intRange(now.min < min ? -Infinity : min, now.max > max ? Infinity : max);
}

function widenArray(h: Hierarchy, earlier: readonly ArrayType[], now: ArrayType, depth: number): Type {
  if (depth >= LIMITS.growingDepth) return ARRAY;
  const [before, other] = earlier.length > 1 ? earlier.filter((each) => areAlike(h, each, now)) : earlier;
  if (!before || other || isEmptyArray(before)) return now;
  const hasNewPositions = [...now.fields.keys()].some((key) => typeof key === 'number' && !before.fields.has(key));
  if (hasNewPositions) return widenArray(h, [flatten(h, before)], flatten(h, now), depth);
  const previous = now.fields.size === 0 ? flatten(h, before) : before;
  const fields = new Map<Key, Field>();
  for (const [key, field] of now.fields) {
    fields.set(key, { ...field, type: widenGrowth(h, previous.fields.get(key)?.type ?? NEVER, field.type, depth + 1) });
  }
  const value = widenGrowth(h, previous.value, now.value, depth + 1);
  return makeArray({ ...now, fields, key: widenGrowth(h, previous.key, now.key, depth + 1), value });
}

/** A supertype in which nothing is nested deeper than `depth`. */
export function limitDepth(h: Hierarchy, type: Type, depth: number): Type {
  const again = (child: Type): Type => limitDepth(h, child, depth - 1);
  return mapMembers(type, (atom) => {
    if (atom.kind === 'class') return limitArguments(h, atom, depth);
    if (atom.kind === 'callable') {
      // The signature is kept only if no parameter changes, since a wider parameter would give a subtype.
      const isShallow = depth > 0 && atom.signature?.params.every((param) => isSameType(param.type, again(param.type)));
      return isShallow ? mapChildren(atom, again) : callableType(atom.isClosure);
    }
    if (depth > 0) return mapChildren(atom, again);
    return atom.kind === 'array' ? ARRAY : atom.kind === 'iterable' ? ITERABLE : atom.kind === 'object' ? OBJECT : atom;
  });
}

/** An argument that gets wider is projected, so that it can no longer be written to. */
function limitArguments(h: Hierarchy, type: ClassType, depth: number): ClassType {
  const templates = h.findClass(type.name)?.templates ?? [];
  const args = type.args.map((arg) => (depth > 0 ? limitDepth(h, arg, depth - 1) : MIXED));
  const isKept = (index: number): boolean => isSameType(args[index] ?? MIXED, type.args[index] ?? MIXED);
  if (args.every((_, index) => isKept(index))) return type;
  const variances = args.map((_, index) => {
    const variance = type.variances?.[index] ?? templates[index]?.variance;
    if (isKept(index) || variance === 'covariant' || variance === 'unspecified') return type.variances?.[index];
    return variance === 'invariant' ? 'covariant' : 'bivariant';
  });
  return classType(type.name, args, { variances, isStatic: type.isStatic });
}
