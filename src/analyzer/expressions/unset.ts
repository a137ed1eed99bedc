// Checks `unset`, and removes its target from the scope.
import type { Expr } from '../../parser/php/ast.js';
import { someNode } from '../../symbols/syntax.js';
import { isEmptyArray } from '../../types/arrays.js';
import { isSameType } from '../../types/identity.js';
import type { Atom, Type } from '../../types/model.js';
import { removeAt, toArrayKey } from '../../types/operators/array-edits.js';
import { NULL } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { mapMembers, someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { detach } from '../flow/detached-references.js';
import { bind } from '../flow/mutation.js';
import { pathOf } from '../flow/paths.js';
import { bindingOf } from '../flow/scope.js';
import { assignTo } from './assignment.js';
import { inferOptional, inferPlace } from './infer.js';
import { checkKnownOwner } from './offsets.js';
import { checkChangeable, writeAgain } from './property-writes.js';

export function unset(ctx: Context, expr: Expr): void {
  if (expr.kind !== 'variable') inferOptional(ctx, expr);
  checkKnownOwner(ctx, expr);
  checkChangeable(ctx, expr);
  const path = pathOf(ctx, expr);
  if (expr.kind === 'offset' && expr.index) {
    const key = toArrayKey(ctx.facts.types.get(expr.index) ?? NULL);
    const owner = concrete(ctx.silently(() => inferPlace(ctx, expr.target, 'write')));
    if (owner.kind === 'string') ctx.report('InvalidArrayAccess', expr, 'A character of a string cannot be unset');
    if (
      someMember(owner, (atom) => atom.kind === 'array' && !isEmptyArray(atom)) &&
      pathOf(ctx, expr.target) !== undefined
    ) {
      const removed = mapMembers(owner, (atom) => (atom.kind === 'array' ? removeAt(ctx.h, atom, key) : atom));
      // An unchanged nested array is not written back, because `unset` creates no elements on its way.
      if (expr.target.kind !== 'offset' || !isSameType(removed, owner))
        store(ctx, expr.target, removed, someMember(owner, isOpenList));
      else ctx.scope.forgetBelow(pathOf(ctx, expr.target) ?? '');
    }
  }
  if (path === undefined) return;
  ctx.scope.forgetBelow(path);
  ctx.scope.delete(path);
  detach(ctx, path);
}

function isOpenList(atom: Atom): boolean {
  return atom.kind === 'array' && atom.isList && atom.fields.size === 0;
}

function store(ctx: Context, place: Expr, type: Type, wasList: boolean): void {
  const fromDocblock = ctx.facts.fromDocblock.has(place);
  if (place.kind === 'variable' && ctx.scope.get(`$${place.name}`)?.maybeUndefined) return;
  const write = (): void =>
    assignTo(ctx, place, type, { fromDocblock, isImplicit: true, isPartial: place.kind !== 'offset' });
  const trial = ctx.check.startTrial();
  writeAgain(ctx, write);
  const path = pathOf(ctx, place);
  if (!wasList || trial.findings().length === 0 || path === undefined || !isAssignedLater(ctx, place, path)) return;
  trial.undo();
  bind(ctx, path, bindingOf(type, { fromDocblock }), true);
}

/**
 * Whether the body assigns the place further down. A gap in a list is then allowed, because that assignment
 * renumbers the list and is checked itself (leniency: unset-then-assigned).
 */
function isAssignedLater(ctx: Context, place: Expr, path: string): boolean {
  return someNode(
    ctx.fn?.decl.body,
    (node) => node.kind === 'assign' && node.start > place.end && pathOf(ctx, node.target) === path,
  );
}
