// Merges the scopes of branches that meet, and keeps which of their types go together.
import { isSubtype } from '../../types/compare/subtype.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { isSameType } from '../../types/identity.js';
import { intersect, overlaps } from '../../types/intersect.js';
import { join } from '../../types/join.js';
import { LIMITS } from '../../types/limits.js';
import type { Type } from '../../types/model.js';
import { isError } from '../../types/scalars.js';
import { sizeOf } from '../../types/size.js';
import { someMember } from '../../types/union.js';
import { superglobalBinding } from '../expressions/superglobals.js';
import { joinValues } from '../widening/unshared.js';
import { type Binding, bindingOf, type Correlation, newValueId, type Scope } from './scope.js';

/** Past this many, scopes are merged in halves, so that a union does not grow by one member at a time. */
const MERGED_IN_TURN = 32;

export function mergeAll(h: Hierarchy, first: Scope, others: readonly Scope[]): Scope {
  if (others.length <= MERGED_IN_TURN) return others.reduce((all, next) => merge(h, all, next), first);
  const half = others.length >> 1;
  return merge(h, mergeAll(h, first, others.slice(0, half)), mergeAll(h, first.copy('dead'), others.slice(half)));
}

/** The result is a new scope, or one of the two if the other is dead. */
export function merge(h: Hierarchy, a: Scope, b: Scope): Scope {
  if (a.isDead || a === b) return b;
  if (b.isDead) return a;
  if (a.state !== b.state) return a.state === 'live' ? absorbImpossible(h, a, b) : absorbImpossible(h, b, a);
  const merged = a.copy();
  merged.isOpen ||= b.isOpen;
  const valueIds = new Map<string, number>();
  const record = (path: string, binding: Binding): void => {
    merged.set(path, binding);
    // An object that was open on one side may have widened here, so that side's type no longer holds.
    if (!a.get(path)?.open && !b.get(path)?.open) valueIds.set(path, binding.valueId);
  };
  for (const [name, mine, theirs] of a.variables.differences(b.variables)) {
    if (mine) record(name, theirs ? mergeBindings(h, mine, theirs) : onOneSide(h, name, mine, b));
    else if (theirs) record(name, onOneSide(h, name, theirs, a));
  }
  if (a.paths !== b.paths) {
    for (const [path, mine] of a.paths) {
      const theirs = b.paths.get(path);
      const both = theirs ? mergeBindings(h, mine, theirs) : unnarrowed(path, mine, a, b);
      if (!both) merged.delete(path);
      else if (theirs !== mine) record(path, both);
    }
    for (const [path, theirs] of b.paths) {
      const both = a.paths.has(path) ? undefined : unnarrowed(path, theirs, a, b);
      if (both) record(path, both);
    }
  }
  if (a.correlations !== b.correlations)
    merged.correlations = a.correlations.filter((each) => b.correlations.includes(each));
  if (valueIds.size > 1 && valueIds.size <= LIMITS.correlatedPaths) {
    merged.correlations = [
      ...merged.correlations.slice(1 - LIMITS.correlations),
      { alternatives: [a.copy(), b.copy()], valueIds },
    ];
  }
  return merged;
}

/** A variable that only one side has may be undefined. A superglobal has its usual type on the other side. */
function onOneSide(h: Hierarchy, name: string, binding: Binding, lacking: Scope): Binding {
  const usual = superglobalBinding(name);
  if (usual) return mergeBindings(h, binding, usual);
  const isUncertain = binding.isUncertain || lacking.isOpen;
  return bindingOf(binding.type, { ...binding, valueId: newValueId(), maybeUndefined: !lacking.isOpen, isUncertain });
}

/** A property that only one side has narrowed stays, with its former type, so that a correlation can refer to it. */
function unnarrowed(path: string, binding: Binding, a: Scope, b: Scope): Binding | undefined {
  const root = binding.base && /^(\$\w+)->\w+$/.exec(path)?.[1];
  if (!binding.base || root === undefined || a.get(root) !== b.get(root)) return undefined;
  return binding.type === binding.base ? binding : bindingOf(binding.base, binding);
}

/** `combine` widens the open arguments of a new object. */
export function mergeBindings(h: Hierarchy, a: Binding, b: Binding, combine?: (a: Type, b: Type) => Type): Binding {
  if (a === b) return a;
  const value = (a.open ?? b.open) ? joinValues(h, [a, b], combine) : undefined;
  return bindingOf(value?.type ?? joinNarrowed(h, a, b), {
    open: value?.open,
    valueId: a.valueId === b.valueId ? a.valueId : newValueId(),
    maybeUndefined: a.maybeUndefined || b.maybeUndefined,
    fromDocblock: a.fromDocblock || b.fromDocblock,
    isUncertain: a.isUncertain || b.isUncertain,
    isOwnObject: a.isOwnObject && b.isOwnObject,
    whenFilled: a.whenFilled && b.whenFilled,
    base: a.valueId === b.valueId && a.base && b.base && isSameType(a.base, b.base) ? a.base : undefined,
  });
}

/** Joins two types. Two narrowings of one value give its former type, if their join covers that. */
function joinNarrowed(h: Hierarchy, a: Binding, b: Binding): Type {
  const joined = join(h, [a.type, b.type]);
  const base = a.valueId === b.valueId && a.valueId !== 0 ? (a.base ?? b.base) : undefined;
  if (!base || joined === base || base.kind === 'mixed') return joined;
  return isSubtype(h, base, joined) && (a.base ?? a.type) === (b.base ?? b.type) ? base : joined;
}

/** Whether a type holds what was read from a place that cannot exist, as `$a[$k]++` does while `$a` is still empty. */
function holdsError(type: Type): boolean {
  if (type.kind !== 'array') return isError(type);
  return holdsError(type.value) || [...type.fields.values()].some((field) => holdsError(field.type));
}

/** An impossible branch adds only what was assigned differently in it. */
function absorbImpossible(h: Hierarchy, live: Scope, impossible: Scope): Scope {
  const merged = live.copy();
  for (const [name, mine, theirs] of live.variables.differences(impossible.variables)) {
    if (!theirs) continue;
    if (!mine) merged.set(name, onOneSide(h, name, theirs, live));
    else if (mine.valueId !== theirs.valueId && !holdsError(theirs.type))
      merged.set(name, mergeBindings(h, mine, theirs));
  }
  for (const [path, theirs] of impossible.paths) {
    const mine = live.get(path);
    if (mine && mine.valueId !== theirs.valueId && !holdsError(theirs.type))
      merged.set(path, mergeBindings(h, mine, theirs));
  }
  return merged;
}

/** After `path` has been narrowed: where that rules out one side of an earlier merge, the other side holds. */
export function followCorrelations(h: Hierarchy, scope: Scope, path: string): void {
  for (const correlation of scope.correlations) {
    const current = scope.get(path);
    if (!current || correlation.valueIds.get(path) !== current.valueId || !scope.correlations.includes(correlation))
      continue;
    const paths = [...correlation.valueIds]
      .filter(([each, valueId]) => scope.get(each)?.valueId === valueId)
      .map(([each]) => each);
    const [first, second] = correlation.alternatives.map((alternative) => isPossible(h, scope, alternative, paths, 0));
    if (first !== second) adopt(h, scope, correlation, correlation.alternatives[first ? 0 : 1], path);
  }
}

/** Whether the types of `paths` in `scope` agree with an earlier state, which may itself have been a merge. */
function isPossible(h: Hierarchy, scope: Scope, earlier: Scope, paths: readonly string[], depth: number): boolean {
  const agrees = paths.every((path) => {
    const [now, then] = [scope.get(path), earlier.get(path)];
    if (!now || now.type.kind === 'never') return true;
    if (!then) return path.includes('->') || now.maybeUndefined || earlier.isOpen;
    return (
      then.maybeUndefined ||
      now.type === then.type ||
      areCostly(now.type, then.type) ||
      overlaps(h, now.type, then.type)
    );
  });
  const inner = earlier.correlations.at(-1);
  if (!agrees || !inner || depth >= LIMITS.correlationDepth || scope.correlations.includes(inner)) return agrees;
  const unchanged = paths
    .filter((path) => !inner.valueIds.has(path) || inner.valueIds.get(path) === earlier.get(path)?.valueId)
    .filter(
      (path) => inner.valueIds.has(path) || inner.alternatives[0].get(path)?.valueId === earlier.get(path)?.valueId,
    );
  return inner.alternatives.some((alternative) => isPossible(h, scope, alternative, unchanged, depth + 1));
}

/** Each variant of one union of shapes would be compared with each of the other, for every earlier state. */
function areCostly(a: Type, b: Type): boolean {
  const areShapes = [a, b].every((type) => someMember(type, (atom) => atom.kind === 'array' && atom.fields.size > 0));
  return areShapes && sizeOf(a) * sizeOf(b) > LIMITS.correlatedSize;
}

function adopt(h: Hierarchy, scope: Scope, correlation: Correlation, alternative: Scope, tested: string): void {
  const wasAssigned = (path: string): boolean => alternative.get(path)?.valueId !== correlation.valueIds.get(path);
  const inner = alternative.correlations.filter((each) => !scope.correlations.includes(each));
  scope.correlations = [...scope.correlations.filter((each) => each !== correlation), ...inner];
  const changed: string[] = [];
  for (const [path, valueId] of correlation.valueIds) {
    const [now, then] = [scope.get(path), alternative.get(path)];
    if (!now || !then || now.valueId !== valueId) continue;
    const type = isSubtype(h, then.type, now.type) ? then.type : intersect(h, now.type, then.type);
    if (type.kind === 'never') continue;
    // A type that follows from an assignment in one branch is uncertain: it is easily overlooked, and so tested again.
    const isUncertain =
      now.isUncertain ||
      ((wasAssigned(path) || wasAssigned(tested)) && (now.maybeUndefined || !isSameType(type, now.type)));
    scope.set(
      path,
      bindingOf(type, {
        ...now,
        valueId: then.valueId,
        maybeUndefined: now.maybeUndefined && then.maybeUndefined,
        isUncertain,
      }),
    );
    changed.push(path);
  }
  for (const path of changed) followCorrelations(h, scope, path);
}

/** Joins the two outcomes of a test. If neither assigned anything, that is simply the state before it. */
export function rejoin(h: Hierarchy, before: Scope, yes: Scope, no: Scope): Scope {
  return hasChanged(before, yes) || hasChanged(before, no) ? merge(h, yes, no) : before;
}

function hasChanged(before: Scope, after: Scope): boolean {
  if (after.isDead || after.isOpen !== before.isOpen) return true;
  if (after.variables.differences(before.variables).some(([, now, then]) => now && now.valueId !== then?.valueId))
    return true;
  if (after.paths === before.paths) return false;
  for (const [path, binding] of before.paths) {
    const now = after.get(path);
    if (now?.valueId !== binding.valueId || now.isUncertain !== binding.isUncertain) return true;
  }
  for (const [path, binding] of after.paths) if (binding.valueId !== 0 && !before.get(path)) return true;
  return false;
}
