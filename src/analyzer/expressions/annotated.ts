// Docblocks on expressions: `@var`, `@satisfies` and `@template-params`.
import { docblockOf } from '../../parser/docblock/parse.js';
import type { Comment, Expr, Span } from '../../parser/php/ast.js';
import { explainMismatch } from '../../types/compare/subtype.js';
import type { Type } from '../../types/model.js';
import { printPair } from '../../types/print.js';
import { isError } from '../../types/scalars.js';
import type { Context } from '../context.js';
import { reportDocblockFaults } from '../declarations/notes.js';
import { resolveInline } from '../statements/annotations.js';
import { demandFit } from '../widening/demands.js';
import { satisfy } from '../widening/new-objects.js';
import { inferUnannotated } from './infer.js';

export function inferAnnotated(ctx: Context, expr: Expr, comment: Comment, expected: Type | undefined): Type {
  const doc = docblockOf(comment);
  const isOwn = expr.doc === comment && expr.kind !== 'closure';
  if (isOwn) reportDocblockFaults(ctx.check, doc);
  const satisfied = doc.satisfies && resolveInline(ctx, doc.satisfies, comment);
  const tag = isOwn
    ? doc.vars.find(({ path }) => path === undefined || (expr.kind === 'variable' && path === `$${expr.name}`))
    : undefined;
  const claimed = tag && resolveInline(ctx, tag.type, comment);
  const type = inferUnannotated(ctx, expr, satisfied ?? claimed ?? expected);
  if (satisfied) return satisfy(ctx, expr, type, satisfied) ?? reportUnsatisfied(ctx, expr, type, satisfied);
  if (!claimed || isError(claimed)) return type;
  ctx.facts.setFromDocblock(expr, true);
  return claimed;
}

function reportUnsatisfied(ctx: Context, at: Span, type: Type, wanted: Type): Type {
  const [stated, actual] = printPair(wanted, type);
  ctx.report('SatisfiesMismatch', at, `${actual} does not satisfy ${stated}`, {
    reasons: explainMismatch(ctx.h, type, wanted),
  });
  demandFit(ctx, type, wanted, ctx.check.findings.slice(-1));
  return type;
}

/** The type arguments that `@template-params` gives a call. */
export function explicitArguments(ctx: Context, call: Expr): { types: Type[]; at: Span } | undefined {
  const comment =
    call.doc ?? (ctx.enclosing.expressionDocs.size > 0 ? ctx.enclosing.expressionDocs.get(call) : undefined);
  const tag = comment && docblockOf(comment).templateArguments;
  return comment && tag && { types: tag.types.map((node) => resolveInline(ctx, node, comment)), at: tag };
}
