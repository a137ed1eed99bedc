// The links of a chain of `->`, `?->` and `[…]`.
import type { Expr } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import { NULL } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { nullable } from '../../types/union.js';
import type { Context } from '../context.js';
import { mayBeNull } from '../flow/narrow.js';
import { type Access, inferPlace } from './infer.js';

/** Infers the owner of one link. `skips` says that a `?->` here or earlier may end the chain with null. */
export function inferOwner(
  ctx: Context,
  owner: Expr,
  nullsafe: boolean,
  access: Access,
): { type: Type; skips: boolean } {
  const whole = inferPlace(ctx, owner, access);
  const chained = ctx.facts.chainTypes.size > 0 ? ctx.facts.chainTypes.get(owner) : undefined;
  if (!nullsafe) return { type: chained ?? whole, skips: chained !== undefined };
  return { type: subtract(ctx.h, whole, NULL), skips: mayBeNull(ctx, whole) };
}

/** The type of a link, with null added if a `?->` may skip it. The next link gets the type without that null. */
export function endLink(ctx: Context, link: Expr, type: Type, skips: boolean): Type {
  if (skips) ctx.facts.chainTypes.set(link, type);
  else if (ctx.facts.chainTypes.size > 0) ctx.facts.chainTypes.delete(link);
  return skips ? nullable(type) : type;
}
