// The open form of a new object's type: each open argument is what the object holds now, with its widening limit.
// Only `unshared.ts` keeps such types. All other code sees the fixed types that are made here.
import { asAncestor } from '../../types/ancestry.js';
import { Fit } from '../../types/compare/fit.js';
import { accepts, fitOf } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { isSameType } from '../../types/identity.js';
import type { Atom, ClassType, Type, Use, WideningLimit } from '../../types/model.js';
import { classType, mergeSites, partsOf } from '../../types/objects.js';
import { mixedFrom, NEVER, UNDETERMINED } from '../../types/scalars.js';
import { Solver } from '../../types/solver.js';
import { substitute } from '../../types/substitute.js';
import { templateType } from '../../types/templates.js';
import { unalias } from '../../types/traverse.js';
import { membersOf, someMember } from '../../types/union.js';

/** The widening limit of an argument, if it may still widen. */
export function openAt(object: ClassType, index: number): WideningLimit | undefined {
  const wideningLimit = object.wideningLimits?.[index];
  return wideningLimit?.fixedBy ? undefined : wideningLimit;
}

/** The one type that the object keeps from this use on: what it holds, or its declared limit. */
export function fix(h: Hierarchy, open: ClassType, use: Use): ClassType {
  const templates = h.findClass(open.name)?.templates ?? [];
  const args = open.args.map((arg, index) => {
    const wideningLimit = openAt(open, index);
    if (wideningLimit?.source === 'declared') return wideningLimit.widest;
    return wideningLimit && arg === UNDETERMINED && templates[index]?.variance !== 'covariant'
      ? mixedFrom(wideningLimit.sites)
      : arg;
  });
  const wideningLimits = open.wideningLimits?.map((wideningLimit) =>
    wideningLimit && !wideningLimit.fixedBy ? { ...wideningLimit, fixedBy: use } : wideningLimit,
  );
  return classType(open.name, args, { ...open, wideningLimits });
}

/** Like `fix`, but each open argument first widens to what `wanted` needs, if the object then fits. */
export function fixFor(h: Hierarchy, open: ClassType, wanted: Type, use: Use): ClassType {
  const plain = fix(h, filledBy(h, open, wanted), use);
  if (wanted.kind === 'mixed' || accepts(h, wanted, plain)) return plain;
  for (const place of placesIn(wanted)) {
    const needed = neededArguments(h, open, place);
    const args = open.args.map((arg, index) => {
      const [wideningLimit, type] = [openAt(open, index), needed[index]];
      return wideningLimit && type && canWiden(h, arg, wideningLimit, type) ? type : arg;
    });
    const widened = fix(h, withArguments(open, args), use);
    if (accepts(h, wanted, widened)) return widened;
  }
  return plain;
}

/** A place that names the class without arguments may put anything into an empty object. */
function filledBy(h: Hierarchy, open: ClassType, wanted: Type): ClassType {
  if (!someMember(wanted, (atom) => atom.kind === 'class' && atom.name === open.name && atom.args.length === 0))
    return open;
  const args = open.args.map((arg, index) => {
    const limit = openAt(open, index);
    // `fix` already makes any other undetermined argument `mixed`, in a form that a later pass can still narrow.
    const isEmpty =
      arg.kind === 'never' ||
      (arg === UNDETERMINED && h.findClass(open.name)?.templates[index]?.variance === 'covariant');
    return limit && isEmpty ? limit.widest : arg;
  });
  return withArguments(open, args);
}

/** The alternatives that a declared type offers a value. */
export function placesIn(wanted: Type): readonly Atom[] {
  return membersOf(unalias(wanted)).flatMap((atom) => (atom.kind === 'computed' ? placesIn(atom.bound) : [atom]));
}

export function canWiden(h: Hierarchy, held: Type, { source, widest: limit }: WideningLimit, wider: Type): boolean {
  return (source === 'unknown' || accepts(h, wider, held)) && fitOf(h, wider, limit) <= Fit.MixedCoercion;
}

/** An argument that was unknown and has been given a type goes on taking whatever is written. */
export function withArguments(object: ClassType, args: readonly Type[]): ClassType {
  const wideningLimits = object.wideningLimits?.map((wideningLimit, index) =>
    wideningLimit?.source === 'unknown' && args[index] !== object.args[index]
      ? { ...wideningLimit, source: 'empty' as const }
      : wideningLimit,
  );
  return classType(object.name, args, { ...object, wideningLimits });
}

/** The type that each argument of the object would need in `place`. Undefined where it needs no other. */
export function neededArguments(h: Hierarchy, object: ClassType, place: Atom): (Type | undefined)[] {
  const templates = h.findClass(object.name)?.templates ?? [];
  const generic = classType(object.name, templates.map(templateType));
  const [writes, reads] = [new Solver(h, templates), new Solver(h, templates)];
  for (const part of partsOf(place)) {
    const target = asTargetClass(part);
    const pattern = target && asAncestor(h, generic, target.name);
    if (!target || !pattern) continue;
    target.args.forEach((arg, index) => {
      const variance = target.variances?.[index] ?? h.findClass(target.name)?.templates[index]?.variance;
      if (arg === UNDETERMINED || variance === 'bivariant' || variance === 'unspecified') return;
      const passed = pattern.args[index] ?? NEVER;
      (variance === 'covariant' ? reads : writes).pass(arg, passed);
      if (variance === 'contravariant') writes.pass(heldIn(h, object, passed), passed);
    });
  }
  const [written, read] = [writes.solve(), reads.solve()];
  return templates.map((decl, index) => {
    if (!written.undetermined.has(decl)) return written.types.get(decl);
    return object.wideningLimits?.[index]?.source === 'unknown' && !read.undetermined.has(decl)
      ? read.types.get(decl)
      : undefined;
  });
}

/** The class that an object must be an instance of, to fit. */
export function asTargetClass(place: Atom): ClassType | undefined {
  if (place.kind === 'iterable') return classType('Traversable', [place.key, place.value]);
  return place.kind === 'class' ? place : undefined;
}

function heldIn(h: Hierarchy, object: ClassType, pattern: Type): Type {
  const templates = h.findClass(object.name)?.templates ?? [];
  const held = (index: number): Type =>
    object.wideningLimits?.[index]?.source === 'unknown' ? NEVER : (object.args[index] ?? NEVER);
  return substitute(h, pattern, { types: new Map(templates.map((decl, index) => [decl, held(index)])) });
}

/** One open type for an object that is either of two, if they differ only in open arguments. */
export function mergeOpen(
  h: Hierarchy,
  a: ClassType,
  b: ClassType,
  combine: (a: Type, b: Type) => Type,
): ClassType | undefined {
  if (a.name !== b.name || a.isStatic !== b.isStatic || a.variances?.join() !== b.variances?.join()) return undefined;
  const [args, wideningLimits]: [Type[], (WideningLimit | undefined)[]] = [[], []];
  for (const [index, ours] of a.args.entries()) {
    const [theirs = NEVER, first, second] = [b.args[index], openAt(a, index), openAt(b, index)];
    if (!first || !second) {
      if ((first ?? second) || !isSameType(ours, theirs)) return undefined;
      args.push(ours);
      wideningLimits.push(a.wideningLimits?.[index]);
      continue;
    }
    if (!isSameType(first.widest, second.widest) || (first.source === 'declared') !== (second.source === 'declared'))
      return undefined;
    const held = first.source === 'unknown' ? theirs : second.source === 'unknown' ? ours : combine(ours, theirs);
    const source = first.source === second.source ? first.source : 'empty';
    args.push(accepts(h, first.widest, held) ? held : first.widest);
    wideningLimits.push({ ...first, source, sites: mergeSites(first, second) });
  }
  return classType(a.name, args, { ...a, wideningLimits });
}
