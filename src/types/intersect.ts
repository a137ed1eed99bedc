// The values that two types share: what a passed type test leaves.
import { asAncestor, inherits } from './ancestry.js';
import { arrayOf, hasListKeys, isEmptyArray, makeArray, required, tupleOf } from './arrays.js';
import { isSubtype } from './compare/subtype.js';
import { areDistinctValues, isSameValue } from './distinct-values.js';
import type { Hierarchy } from './hierarchy.js';
import { isSameType } from './identity.js';
import { entryOf } from './iteration.js';
import type {
  ArrayType,
  Atom,
  CallableType,
  ClassStringType,
  ClassType,
  Field,
  IterableType,
  Key,
  ObjectType,
  StringType,
  Type,
  UnionType,
} from './model.js';
import {
  asClass,
  callableType,
  CLASS_STRING,
  classString,
  classType,
  instanceOf,
  intersectionOf,
  isObject,
  iterableOf,
  OBJECT,
  objectShape,
  partsOf,
} from './objects.js';
import { fieldAt, lookUpKey } from './operators/array-lookup.js';
import {
  ARRAY_KEY,
  coarseMembers,
  intRange,
  NEVER,
  NON_EMPTY_STRING,
  refinedMixed,
  refinedString,
  STRING,
  StringTrait,
} from './scalars.js';
import { Solver } from './solver.js';
import { subtract } from './subtract.js';
import { boundOf, isSymbolic, templateType, withBound } from './templates.js';
import { Feature, featuresOf, unalias } from './traverse.js';
import { falsy, truthy } from './truthiness.js';
import { filterMembers, mapMembers, membersOf, someMember, stringTraitsOf, union } from './union.js';

/** Where the two are equivalent, the result keeps the form of `known`. */
export function intersect(h: Hierarchy, known: Type, tested: Type): Type {
  if (known === tested) return known;
  if (featuresOf(known) & featuresOf(tested) & Feature.Alias && [known, tested].some(hasAliasMember))
    return intersectRecursive(h, known, tested);
  if (areDistinctValues(known, tested)) return filterMembers(known, (atom) => isSameValue(atom, tested));
  const test = unalias(tested);
  return mapMembers(unalias(known), (atom) => {
    if (isSubtype(h, atom, test)) return atom;
    if (isSymbolic(atom)) return narrowSymbolic(h, atom, test);
    return mapMembers(test, (other) => intersectAtoms(h, atom, other));
  });
}

function hasAliasMember(type: Type): boolean {
  return someMember(type, (atom) => atom.kind === 'alias');
}

/** Expanding two recursive aliases against each other would never end, so the known member is kept whole. */
function intersectRecursive(h: Hierarchy, known: Type, tested: Type): Type {
  const isEndless = (a: Atom, b: Atom): boolean => a.kind === 'alias' && (featuresOf(b) & Feature.Alias) !== 0;
  return mapMembers(known, (atom) =>
    mapMembers(tested, (other) =>
      isEndless(atom, other) || isEndless(other, atom) ? atom : intersect(h, atom, other),
    ),
  );
}

/**
 * What a passed test leaves of a declared type. If a member passes the test by itself, those that the author means as
 * its alternatives are dropped: in `T|Promise<T>`, `T` is whatever is no promise (leniency: either-or).
 */
export function passingPart(h: Hierarchy, known: Type, tested: Type): Type {
  if (isSymbolic(known) && boundOf(known).kind === 'union')
    return withBound(known, passingPart(h, boundOf(known), tested));
  if (known.kind !== 'union') return intersect(h, known, tested);
  const isDropped = (atom: Atom): boolean => isAlternative(h, atom, known, tested) && !isSubtype(h, atom, tested);
  const hasExplicit = known.members.some(isDropped) && known.members.some((atom) => isSubtype(h, atom, tested));
  return intersect(h, hasExplicit ? filterMembers(known, (atom) => !isDropped(atom)) : known, tested);
}

function isAlternative(h: Hierarchy, atom: Atom, known: UnionType, tested: Type): boolean {
  if (isSymbolic(atom)) return boundOf(atom).kind === 'mixed';
  if (tested.kind === 'iterable')
    return known.members.some((other) => other.kind === 'iterable' && isSameType(other.value, atom));
  if (tested.kind === 'callable')
    return (
      atom.kind === 'class-string' ||
      atom.kind === 'iterable' ||
      partsOf(atom).every((part) => part.kind === 'class' && !h.callableOf(part))
    );
  if (tested.kind === 'class-string') return atom.kind === 'string' && (atom.traits & StringTrait.Callable) !== 0;
  return atom.kind === 'callable' && tested.kind === 'class';
}

/** A declared `A&B`. Disjoint object types are both kept, because that is how a mock of a final class is declared. */
export function intersectDeclared(h: Hierarchy, first: Type, second: Type): Type {
  const both = intersect(h, first, second);
  if (both.kind !== 'never' || !isObject(first) || !isObject(second)) return both;
  return intersectionOf([...membersOf(first), ...membersOf(second)]);
}

export function overlaps(h: Hierarchy, a: Type, b: Type): boolean {
  return intersect(h, a, b).kind !== 'never';
}

function narrowSymbolic(h: Hierarchy, atom: Atom & { kind: 'template' | 'computed' }, test: Type): Type {
  if (test.kind !== 'union' || !test.members.some(isSymbolic)) {
    return isSymbolic(test) && isSubtype(h, test, atom) ? test : withBound(atom, intersect(h, boundOf(atom), test));
  }
  return mapMembers(test, (other) => narrowSymbolic(h, atom, other));
}

/** `a` is not a subtype of `b`. */
function intersectAtoms(h: Hierarchy, a: Atom, b: Atom): Type {
  if (b.kind === 'mixed') return narrowToMixed(h, a, b);
  if (a.kind === 'mixed') return a.isError ? b : narrowToMixed(h, b, a);
  if (isSymbolic(b)) return withBound(b, intersect(h, boundOf(b), a));
  if (a.kind === 'coarse') return isSubtype(h, b, a) ? b : intersect(h, union(coarseMembers(a)), b);
  if (b.kind === 'coarse') return intersect(h, a, union(coarseMembers(b)));
  if (a.kind === 'array' && b.kind === 'array') return intersectArrays(h, a, b);
  if (a.kind === 'iterable') return narrowIterable(h, a, b);
  if (b.kind === 'iterable') return narrowIterable(h, b, a);
  if (a.kind === b.kind && (a.kind === 'callable' || a.kind === 'class') && !isBare(b) && isSubtype(h, b, a)) return b;
  if (a.kind === 'callable' && b.kind === 'callable') {
    return {
      kind: 'callable',
      isClosure: a.isClosure || b.isClosure,
      isPure: a.isPure || b.isPure,
      signature: narrowerSignature(h, a, b),
    };
  }
  if (a.kind === 'callable' && !a.isClosure) return callablePart(h, b, a);
  if (b.kind === 'callable' && !b.isClosure) return callablePart(h, a, b);
  if (isObject(a) && isObject(b)) return intersectObjects(h, a, b);
  if (a.kind === 'class-string' && b.kind === 'class-string') return intersectClassStrings(h, a, b);
  if (isSubtype(h, b, a)) return b;
  if (a.kind === 'int' && b.kind === 'int') {
    const [min, max] = [Math.max(a.min, b.min), Math.min(a.max, b.max)];
    return min <= max ? intRange(min, max) : NEVER;
  }
  if (a.kind === 'string' && b.kind === 'string') return intersectStrings(a, b);
  const [name, text] = a.kind === 'class-string' ? [a, b] : [b, a];
  if (name.kind !== 'class-string' || text.kind !== 'string' || text.traits & StringTrait.Numeric) return NEVER;
  if (text.value === undefined)
    return name.exact && text.traits & ~stringTraitsOf(name) & StringTrait.Callable ? NEVER : name;
  const info = h.findClass(text.value.replace(/^\\/, ''));
  if (info) return overlaps(h, classString(instanceOf(info.name), true), name) ? text : NEVER;
  // An unknown class may still exist at run time.
  return !name.exact && /^[\w\\\x80-\xff]+$/.test(text.value) ? text : NEVER;
}

function isBare(type: Atom): boolean {
  return type.kind === 'class' && type.args.length === 0;
}

function narrowerSignature(h: Hierarchy, a: CallableType, b: CallableType): CallableType['signature'] {
  return b.signature && isSubtype(h, callableType(false, b.signature), callableType(false, a.signature))
    ? b.signature
    : (a.signature ?? b.signature);
}

/** A literal may be a `callable-string` even if it names no known function, since one may exist at run time. */
function intersectStrings(a: StringType, b: StringType): Type {
  if (a.value === undefined && b.value === undefined) return refinedString(a.traits | b.traits);
  const [literal, other] = a.value === undefined ? [b, a] : [a, b];
  return other.value === undefined && (other.traits & ~literal.traits) === StringTrait.Callable ? literal : NEVER;
}

function narrowToMixed(h: Hierarchy, type: Atom, mixed: Atom & { kind: 'mixed' }): Type {
  if (type.kind === 'mixed') {
    if (type.isError || mixed.isError) return type;
    if (type.truthy !== undefined && mixed.truthy === !type.truthy) return NEVER;
    const excluded = union([type.excluded ?? NEVER, mixed.excluded ?? NEVER]);
    return refinedMixed(type.truthy ?? mixed.truthy, excluded.kind === 'never' ? undefined : excluded);
  }
  const allowed = mixed.excluded ? subtract(h, type, mixed.excluded) : type;
  if (mixed.truthy === undefined) return allowed;
  return mixed.truthy ? truthy(allowed) : falsy(allowed);
}

function intersectClassStrings(h: Hierarchy, a: ClassStringType, b: ClassStringType): Type {
  if (a.exact || b.exact) {
    const [exact, other] = a.exact ? [a, b] : [b, a];
    if (other.exact) return NEVER;
    if (isSubtype(h, exact, other)) return exact;
    if (other === a && a.of.kind === 'template') return mapMembers(intersect(h, a.of, b.of), (of) => classString(of));
    const isPossible = other.of.kind !== 'class' || other.of.isStatic;
    return isPossible && overlaps(h, other.of, exact.of) ? exact : NEVER;
  }
  return mapMembers(intersect(h, a.of, b.of), (of) =>
    classString(of, false, a.flavor === 'class' ? b.flavor : a.flavor),
  );
}

function intersectArrays(h: Hierarchy, a: ArrayType, b: ArrayType): Type {
  const fields = new Map<Key, Field>();
  for (const key of new Set([...a.fields.keys(), ...b.fields.keys()])) {
    const [mine, theirs] = [fieldAt(h, a, key), fieldAt(h, b, key)];
    const field = { ...mine, type: intersect(h, mine.type, theirs.type), optional: mine.optional && theirs.optional };
    if (field.type.kind !== 'never') fields.set(key, field);
    else if (!field.optional) return NEVER;
  }
  const nonEmpty = a.nonEmpty || b.nonEmpty;
  const key = intersect(h, a.key, b.key);
  const value = key.kind === 'never' ? NEVER : intersect(h, a.value, b.value);
  const result = makeArray({ fields, key, value, nonEmpty, isList: (a.isList || b.isList) && hasListKeys(fields) });
  return nonEmpty && isEmptyArray(result) ? NEVER : result;
}

function narrowIterable(h: Hierarchy, iterable: IterableType, other: Atom): Type {
  if (other.kind === 'iterable')
    return iterableOf(intersect(h, iterable.key, other.key), intersect(h, iterable.value, other.value));
  if (other.kind === 'array')
    return intersectArrays(h, arrayOf(intersect(h, iterable.key, ARRAY_KEY), iterable.value), other);
  if (other.kind === 'callable' && !other.isClosure) return intersectionOf([iterable, other]);
  if (!isObject(other)) return NEVER;
  const isUnrefined = iterable.key.kind === 'mixed' && iterable.value.kind === 'mixed';
  if (isUnrefined && entryOf(h, other)) return other;
  return intersectObjects(h, classType('Traversable', [iterable.key, iterable.value]), other);
}

export const CALLABLE_ARRAY = tupleOf([union([CLASS_STRING, OBJECT]), NON_EMPTY_STRING]);

function callablePart(h: Hierarchy, type: Atom, callable: CallableType): Type {
  if (type.kind === 'string')
    return type.value === undefined ? refinedString(type.traits | StringTrait.Callable) : type;
  if (type.kind === 'class-string') return type;
  if (type.kind === 'array') {
    const hasOtherKeys = [...type.fields].some(([key, { optional }]) => !optional && key !== 0 && key !== 1);
    if (hasOtherKeys || !overlaps(h, lookUpKey(h, type, 1).value, STRING)) return NEVER;
    if (type.fields.size > 0) return intersectionOf([type, callable]);
    return intersectionOf([CALLABLE_ARRAY, callable]);
  }
  if (!isObject(type)) return NEVER;
  if (isSubtype(h, type, callable)) return type;
  const name = asClass(type)?.name;
  return name !== undefined && h.findClass(name)?.isFinal && !h.hasMethod(name, '__invoke')
    ? NEVER
    : intersectionOf([type, callable]);
}

/** Adds the parts of `b` to those of `a`, one at a time, and drops each part that another implies. */
function intersectObjects(h: Hierarchy, a: Atom, b: Atom): Type {
  let parts = [...partsOf(a)];
  for (const part of partsOf(b)) {
    let added: Atom = part;
    const kept: Atom[] = [];
    let place = parts.length;
    for (const existing of parts) {
      const both = combineParts(h, existing, added);
      if (both === 'disjoint') return NEVER;
      if (both) [added, place] = [both, Math.min(place, kept.length)];
      else kept.push(existing);
    }
    parts = kept.toSpliced(place, 0, added);
  }
  return intersectionOf(parts);
}

/** One atom that is equivalent to both parts together, if there is one. */
function combineParts(h: Hierarchy, a: Atom, b: Atom): Atom | 'disjoint' | undefined {
  if (a.kind === 'object' && b.kind === 'object') return mergeShapes(h, a, b);
  const [first, second] = [asClass(a), asClass(b)];
  if (!first || !second) {
    if (isSubtype(h, a, b)) return a;
    return isSubtype(h, b, a) ? b : undefined;
  }
  if (a.kind === 'enum-case' && b.kind === 'enum-case') return isSameType(a, b) ? a : 'disjoint';
  if (b.kind === 'enum-case' && inherits(h, second.name, first.name)) return b;
  if (inherits(h, first.name, second.name)) return a.kind === 'class' ? absorbParent(h, a, second) : a;
  if (inherits(h, second.name, first.name)) return b.kind === 'class' ? absorbParent(h, b, first) : b;
  const [one, other] = [h.findClass(first.name), h.findClass(second.name)];
  if (!one || !other || one.flavor === 'trait' || other.flavor === 'trait') return undefined;
  return one.isFinal || other.isFinal || (one.flavor !== 'interface' && other.flavor !== 'interface')
    ? 'disjoint'
    : undefined;
}

function mergeShapes(h: Hierarchy, a: ObjectType, b: ObjectType): Atom | 'disjoint' {
  const fields = new Map(a.fields);
  for (const [name, field] of b.fields) {
    const known = fields.get(name);
    const type = known ? intersect(h, known.type, field.type) : field.type;
    if (type.kind === 'never') return 'disjoint';
    fields.set(name, field.optional && (known?.optional ?? true) ? { type, optional: true } : required(type));
  }
  return objectShape(fields, [...new Set([...a.methods, ...b.methods])].sort());
}

/** `child&parent` as one class. Undefined if that would lose the parent's arguments, as when the child omits them. */
function absorbParent(h: Hierarchy, child: ClassType, parent: ClassType): ClassType | undefined {
  // Projections of one class have no common form.
  if (
    parent.args.length > 0 &&
    child.args.length > 0 &&
    (child.variances ?? parent.variances)?.some((each) => each && each !== 'unspecified')
  )
    return undefined;
  const isInformative = child.name !== parent.name && parent.args.some((arg) => arg.kind !== 'mixed');
  return isInformative && h.findClass(child.name)?.argumentsFor(parent.name).length === 0
    ? undefined
    : specialize(h, child, parent);
}

/** Gives `child` the type arguments that follow from its being a `parent` (leniency: tested-subclass). */
function specialize(h: Hierarchy, child: ClassType, parent: ClassType): ClassType {
  const isStatic = child.isStatic || parent.isStatic;
  const templates = h.findClass(child.name)?.templates ?? [];
  const unchanged = classType(child.name, child.args, { ...child, isStatic });
  if (parent.args.length === 0 || templates.length === 0) return unchanged;
  if (child.name === parent.name) {
    if (child.args.length === 0) return classType(child.name, parent.args, { ...parent, isStatic });
    const args = child.args.map((arg, index) => {
      const tested = parent.args[index] ?? arg;
      const both = templates[index]?.variance === 'contravariant' ? union([arg, tested]) : intersect(h, arg, tested);
      return both.kind === 'never' ? tested : both;
    });
    return args.every((arg, index) => arg === child.args[index])
      ? unchanged
      : classType(child.name, args, { isStatic });
  }
  const passed = asAncestor(h, classType(child.name, templates.map(templateType)), parent.name);
  if (!passed) return unchanged;
  const solver = new Solver(h, templates);
  passed.args.forEach((pattern, index) => solver.pass(parent.args[index] ?? NEVER, pattern));
  const { types, undetermined } = solver.solve();
  if (undetermined.size === templates.length) return unchanged;
  if (child.args.length > 0)
    return specialize(
      h,
      child,
      classType(
        child.name,
        templates.map((decl) => types.get(decl) ?? decl.bound),
      ),
    );
  const variances = templates.map((decl) => {
    const source = passed.args.findIndex((arg) => arg.kind === 'template' && arg.decl === decl);
    return parent.variances?.[source];
  });
  return classType(
    child.name,
    templates.map((decl) => types.get(decl) ?? decl.bound),
    { isStatic, variances },
  );
}
