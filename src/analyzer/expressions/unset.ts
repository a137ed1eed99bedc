// `unset`.
import type { Expr } from '../../parser/php/ast.js';
import { isEmptyArray } from '../../types/arrays.js';
import type { Type } from '../../types/model.js';
import { removeAt, toArrayKey } from '../../types/operators/array-edits.js';
import { NULL } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { mapMembers, someMember } from '../../types/union.js';
import type { Context } from '../context.js';
import { pathOf } from '../flow/paths.js';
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
    const key = toArrayKey(ctx.inferred.get(expr.index) ?? NULL);
    const owner = concrete(ctx.silently(() => inferPlace(ctx, expr.target, 'write')));
    if (someMember(owner, (atom) => atom.kind === 'array' && !isEmptyArray(atom)) && pathOf(ctx, expr.target) !== undefined) {
      const removed = mapMembers(owner, (atom) => (atom.kind === 'array' ? removeAt(ctx.h, atom, key) : atom));
      store(ctx, expr.target, removed);
    }
  }
  if (path === undefined) return;
  ctx.scope.forgetBelow(path);
  ctx.scope.delete(path);
  if (expr.kind === 'variable') forgetReference(ctx, path);
}

function store(ctx: Context, place: Expr, type: Type): void {
  const fromDocblock = ctx.fromDocblock.has(place);
  if (place.kind === 'variable' && ctx.scope.get(`$${place.name}`)?.maybeUndefined) return;
  writeAgain(ctx, () => assignTo(ctx, place, type, { fromDocblock, isImplicit: true, isPartial: place.kind !== 'offset' }));
}

export function forgetReference(ctx: Context, path: string): void {
  ctx.references.delete(path);
  ctx.referenceBlocks.delete(path);
  ctx.constraints.delete(path);
  for (const [name, places] of ctx.references)
    ctx.references.set(
      name,
      places.filter((place) => pathOf(ctx, place) !== path),
    );
}
