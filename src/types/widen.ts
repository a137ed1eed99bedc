// Ways to make a type less specific: dropping literals, ending a growth, closing a new object's arguments.
import { asAncestor } from './ancestry.js';
import { ARRAY, isEmptyArray, makeArray } from './arrays.js';
import { accepts } from './compare/subtype.js';
import type { Hierarchy } from './hierarchy.js';
import { isSameType } from './identity.js';
import { flatten, join } from './join.js';
import { LIMITS } from './limits.js';
import type { ArrayType, Atom, ClassType, Field, IntType, Key, TemplateDecl, Type } from './model.js';
import { CALLABLE, classString, classType, CLOSURE } from './objects.js';
import { BOOL, FLOAT, INT, intRange, NEVER, NON_NEGATIVE_INT, refinedString, STRING } from './scalars.js';
import { Solver } from './solver.js';
import { templateType } from './templates.js';
import { Feature, featuresOf, mapChildren } from './traverse.js';
import { filterMembers, mapMembers, membersOf, stringTraitsOf, union } from './union.js';

/** Drops literal values and shapes. `refinements` also drops what a declaration can state: non-emptiness, string traits. */
export function generalize(h: Hierarchy, type: Type, extent: 'literals' | 'refinements'): Type {
  const again = (part: Type): Type => generalize(h, part, extent);
  return join(
    h,
    membersOf(type).map((atom): Type => {
      switch (atom.kind) {
        case 'int':
          return extent === 'refinements' || atom === NON_NEGATIVE_INT || Number.isFinite(atom.max - atom.min) ? INT : atom;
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

/** A type that holds both `before` and its successor `after`, chosen so that repeating the step soon changes nothing. */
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
  return join(
    h,
    membersOf(both).map((atom) => {
      if (!grew(atom.kind)) return atom;
      if (atom.kind === 'int') return widenInts(membersOf(earlier('int')) as IntType[], atom);
      if (atom.kind === 'float') return FLOAT;
      if (atom.kind === 'string')
        return refinedString(
          stringTraitsOf(atom) & membersOf(earlier('string')).reduce((all, each) => all & stringTraitsOf(each), ~0),
        );
      if (atom.kind === 'callable') return atom.isClosure ? CLOSURE : CALLABLE;
      if (atom.kind === 'array') return widenArray(h, membersOf(earlier('array')) as ArrayType[], atom, depth);
      return atom.kind === 'class' ? limitDepth(atom, LIMITS.growingDepth - depth) : atom;
    }),
  );
}

function widenInts(earlier: readonly IntType[], now: IntType): Type {
  const [min, max] = [Math.min(...earlier.map((int) => int.min)), Math.max(...earlier.map((int) => int.max))];
  return intRange(now.min < min ? -Infinity : min, now.max > max ? Infinity : max);
}

function widenArray(h: Hierarchy, earlier: readonly ArrayType[], now: ArrayType, depth: number): Type {
  if (depth >= LIMITS.growingDepth) return ARRAY;
  const [before] = earlier;
  if (!before || earlier.length > 1 || isEmptyArray(before)) return now;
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

/** Cuts off what is nested deeper than `depth`. */
export function limitDepth(type: Type, depth: number): Type {
  return mapMembers(type, (atom) => {
    if (depth > 0) return mapChildren(atom, (child) => limitDepth(child, depth - 1));
    if (atom.kind === 'array') return ARRAY;
    if (atom.kind === 'callable') return atom.isClosure ? CLOSURE : CALLABLE;
    return atom.kind === 'class' ? classType(atom.name) : atom;
  });
}

/** Closes every open argument at its present type, or at its declared limit. */
export function settle(type: Type): Type {
  if (!(featuresOf(type) & Feature.Opening)) return type;
  if (type.kind !== 'class') return mapChildren(type, settle);
  const args = type.args.map((arg, index) => {
    const opening = type.openings?.[index];
    return settle(opening?.origin === 'declared' ? opening.limit : arg);
  });
  return classType(type.name, args, { ...type, openings: undefined });
}

/** What a value with open arguments becomes once it is handed to a place declared as `declared`. */
export function handOver(h: Hierarchy, type: Type, declared: Type): Type {
  if (!(featuresOf(type) & Feature.Opening)) return type;
  return mapMembers(type, (atom) => {
    const place = membersOf(declared).find((member) => member.kind === atom.kind && accepts(h, member, atom));
    if (atom.kind === 'class' && place?.kind === 'class') return adoptArguments(h, atom, place);
    if (atom.kind !== 'array' || place?.kind !== 'array') return atom;
    const fields = new Map<Key, Field>();
    for (const [key, field] of atom.fields)
      fields.set(key, { ...field, type: handOver(h, field.type, place.fields.get(key)?.type ?? place.value) });
    return makeArray({ ...atom, fields, value: handOver(h, atom.value, place.value) });
  });
}

function adoptArguments(h: Hierarchy, object: ClassType, place: ClassType): ClassType {
  const templates = h.findClass(object.name)?.templates ?? [];
  const pattern = asAncestor(h, classType(object.name, templates.map(templateType)), place.name);
  const placeTemplates = h.findClass(place.name)?.templates ?? [];
  const solver = new Solver(h, templates);
  place.args.forEach((arg, index) => {
    // A receiver that only reads leaves the argument free to widen later.
    const variance = place.variances?.[index] ?? placeTemplates[index]?.variance;
    if (variance === 'invariant' || variance === 'contravariant') solver.pass(arg, pattern?.args[index] ?? NEVER);
  });
  const { types, undetermined } = solver.solve();
  const adopts = (decl: TemplateDecl, index: number): boolean =>
    !undetermined.has(decl) && object.openings?.[index] !== undefined;
  const args = templates.map((decl, index) => {
    const [own, opening] = [object.args[index] ?? decl.bound, object.openings?.[index]];
    if (!adopts(decl, index)) return own;
    const adopted = types.get(decl) ?? own;
    return opening?.origin === 'unknown' || accepts(h, adopted, own) ? adopted : union([own, adopted]);
  });
  const openings = templates.map((decl, index) => (adopts(decl, index) ? undefined : object.openings?.[index]));
  return classType(object.name, args, { ...object, openings });
}
