// Reads a closure that only tests its parameters as a type guard.
import type { Expr } from '../../parser/php/ast.js';
import { isSameType } from '../../types/identity.js';
import { overlaps } from '../../types/intersect.js';
import type { Type } from '../../types/model.js';
import { NEVER } from '../../types/scalars.js';
import type { Context } from '../context.js';
import { infer } from '../expressions/infer.js';
import { rejoin } from '../flow/merge.js';
import { isTest, test } from './test.js';

const MAY_TEST = new Set<Expr['kind']>(['variable', 'call', 'method-call', 'static-call', 'cast']);

/** Infers the one expression that a closure returns, and fills `ctx.guards`. */
export function inferGuard(ctx: Context, expr: Expr, expected?: Type): Type {
  const isWantedAsValue =
    expected !== undefined && expected.kind !== 'bool' && expected.kind !== 'mixed' && !isTest(expr);
  if (!(isTest(expr) || MAY_TEST.has(expr.kind)) || isWantedAsValue) return infer(ctx, expr, expected);
  const before = ctx.scope.copy();
  const { type, yes, no } = test(ctx, expr, { asValue: true });
  ctx.fn?.decl.params.forEach((param, root) => {
    const path = `$${param.name.name}`;
    const [given, passing, failing] = [before.get(path), yes.get(path), no.get(path)];
    if (
      !given ||
      !passing ||
      !failing ||
      param.variadic ||
      passing.valueId !== given.valueId ||
      isSameType(given.type, passing.type)
    )
      return;
    const isExact = !overlaps(ctx.h, passing.type, no.state === 'live' ? failing.type : NEVER);
    const guard = { when: 'true', root, path: '', equality: isExact ? undefined : 'strict' } as const;
    if (passing.type.kind !== 'mixed') ctx.result.guards?.push({ ...guard, test: passing.type, negated: false });
    else if (passing.type.truthy) ctx.result.guards?.push({ ...guard, test: 'truthy', negated: false });
    else if (passing.type.excluded) ctx.result.guards?.push({ ...guard, test: passing.type.excluded, negated: true });
  });
  ctx.scope = rejoin(ctx.h, before, yes, no);
  return type;
}
