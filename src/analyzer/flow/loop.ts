// Checks any loop: passes over the body, widens what changed, and keeps only the findings of the last pass.
import type { Span } from '../../parser/php/ast.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { isSameType } from '../../types/identity.js';
import { LIMITS } from '../../types/limits.js';
import type { Type } from '../../types/model.js';
import { MIXED } from '../../types/scalars.js';
import { widenByStep, withoutErrors } from '../../types/widen.js';
import type { Context } from '../context.js';
import type { Jumps } from '../context/control-flow.js';
import { superglobalBinding } from '../expressions/superglobals.js';
import { noteCounters } from './list-indexes.js';
import { mergeBindings } from './merge.js';
import { type Binding, bindingOf, newValueId, type Scope } from './scope.js';

/** `pass` starts from `ctx.scope`, and leaves there the state in which the next round would start. */
export function runLoop(ctx: Context, loop: Span, pass: (jumps: Jumps) => void): Jumps {
  noteCounters(ctx, loop);
  const entry = ctx.scope;
  // An inner loop resumes from its last result, so nesting costs a few passes per level instead of their product.
  const earlier = ctx.control.loopHeads.get(loop);
  let head = (earlier && widenHead(ctx, entry, withPathsOf(entry, earlier), new Map(), true)) ?? entry.copy();
  const growths = new Map<string, number>();
  head.correlations = [];
  ctx.control.loopDepth++;
  for (let round = 0; ; round++) {
    const trial = ctx.startTrial();
    const undefinedReads = ctx.control.undefinedReads;
    const jumps: Jumps = { breaks: [], continues: [], isSwitch: false };
    ctx.scope = head.copy();
    ctx.control.jumps.push(jumps);
    pass(jumps);
    ctx.control.jumps.pop();
    // At the limit, assigned variables become unknown. It takes a long chain of them, each of which costs one pass.
    if (round === LIMITS.loopPasses) head = withoutAssigned(head, ctx.scope);
    const next =
      widenHead(ctx, head, ctx.scope, growths, ctx.control.undefinedReads > undefinedReads) ??
      (round === LIMITS.loopPasses ? head : undefined);
    if (!next) {
      ctx.control.loopHeads.set(loop, head);
      if (--ctx.control.loopDepth === 0) ctx.control.loopHeads.clear();
      for (const scope of [ctx.scope, ...jumps.breaks]) addEarlierRounds(scope, ctx.scope, entry);
      return jumps;
    }
    // A reference that one round makes still holds in the next.
    const { references } = ctx;
    trial.undo();
    ctx.references = references;
    head = next;
  }
}

/** An earlier run knew elements under other names while their indexes were literals. That says nothing against these. */
function withPathsOf(entry: Scope, earlier: Scope): Scope {
  const scope = earlier.copy();
  for (const [path, binding] of entry.paths) if (path.includes('[$') && !scope.get(path)) scope.set(path, binding);
  return scope;
}

/** A variable first assigned late in the body may exist when a later round leaves early. */
function addEarlierRounds(scope: Scope, end: Scope, entry: Scope): void {
  scope.correlations = entry.correlations;
  if (scope === end || end.isDead) return;
  for (const [name, binding, own] of end.variables.differences(scope.variables)) {
    if (!binding) continue;
    if (!own && superglobalBinding(name)) continue;
    if (!own) scope.set(name, bindingOf(binding.type, { ...binding, maybeUndefined: true }));
    else if (own.valueId !== binding.valueId) scope.set(name, bindingOf(own.type, { ...own, valueId: undefined }));
  }
}

function withoutAssigned(head: Scope, end: Scope): Scope {
  const next = head.copy();
  for (const [name, binding] of head.variables.entries()) {
    if (end.get(name)?.valueId !== binding.valueId) next.set(name, bindingOf(MIXED, { ...binding, open: undefined }));
  }
  for (const path of head.paths.keys()) next.delete(path);
  return next;
}

function carriedOver(binding: Binding): Binding {
  const type = withoutErrors(binding.type);
  return type === binding.type ? binding : bindingOf(type, { ...binding, open: undefined, isUncertain: true });
}

/**
 * The head that also covers `end`, or undefined if it already does.
 * A new variable needs another pass only if the body read an undefined one.
 */
function widenHead(
  ctx: Context,
  head: Scope,
  end: Scope,
  growths: Map<string, number>,
  readsUndefined: boolean,
): Scope | undefined {
  if (end.isDead) return undefined;
  const next = head.copy();
  let changed = end.isOpen && !head.isOpen && readsUndefined;
  next.isOpen ||= end.isOpen;
  const widen = (path: string, before: Binding, last: Binding): void => {
    if (before === last) return;
    const after = carriedOver(last);
    const isCovered = before.open
      ? after.open !== undefined && isSameType(before.open, after.open)
      : isSameType(before.type, after.type) || isSubtype(ctx.h, after.type, before.type);
    if (isCovered && (before.maybeUndefined || !after.maybeUndefined) && (before.isUncertain || !after.isUncertain))
      return;
    const steps = growths.get(path) ?? 0;
    const step = (earlier: Type, later: Type): Type => widenByStep(ctx.h, earlier, later, steps);
    const both = mergeBindings(ctx.h, before, after, step);
    const isWidened = both.open ?? before.open ?? (after.open && isSubtype(ctx.h, both.type, before.type));
    const merged = bindingOf(isWidened ? both.type : step(before.type, after.type), both);
    const hasGrown =
      !isSameType(merged.open ?? merged.type, before.open ?? before.type) || !merged.open !== !before.open;
    if (hasGrown) growths.set(path, steps + 1);
    changed ||=
      hasGrown || merged.maybeUndefined !== before.maybeUndefined || merged.isUncertain !== before.isUncertain;
    next.set(path, merged);
  };
  for (const [name, bound, after] of head.variables.differences(end.variables)) {
    const before = bound ?? superglobalBinding(name);
    if (before)
      widen(
        name,
        before,
        after ?? superglobalBinding(name) ?? bindingOf(before.type, { ...before, maybeUndefined: true }),
      );
    else if (after) next.set(name, { ...carriedOver(after), valueId: newValueId(), maybeUndefined: true });
    changed ||= !before && readsUndefined;
  }
  for (const [path, before] of head.paths) {
    const after = end.get(path);
    if (after) widen(path, before, after);
    else next.delete(path);
    changed ||= !after && before.type !== before.base;
  }
  return changed ? next : undefined;
}
