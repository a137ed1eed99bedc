// Expressions that exist for their effect: `throw`, `clone`, `exit`, `print`, `include`, `eval` and backticks.
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import { resultOfFile } from '../../symbols/file-result.js';
import { receiversOf } from '../../symbols/members/receivers.js';
import { canSee } from '../../symbols/members/viewpoint.js';
import { accepts } from '../../types/compare/subtype.js';
import type { Type } from '../../types/model.js';
import { asClass, classType } from '../../types/objects.js';
import { printType } from '../../types/print.js';
import { FALSE, intLiteral, isError, MIXED, NEVER, NULL, STRING } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { union } from '../../types/union.js';
import { checkEchoed, checkExitStatus } from '../calls/output.js';
import type { Context } from '../context.js';
import { checkUsage } from '../declarations/usage.js';
import { markVariablesUncertain } from '../flow/mutation.js';
import { noteEffect } from '../purity.js';
import { viewpointOf } from '../viewpoint.js';
import { inferInterpolation } from './casts.js';
import { infer } from './infer.js';

function end(ctx: Context): Type {
  ctx.scope = ctx.scope.copy('dead');
  return NEVER;
}

export function inferThrow(ctx: Context, expr: ExprOf<'throw'>): Type {
  const outer = ctx.enclosing.thrown;
  ctx.enclosing.thrown = expr.value;
  const type = infer(ctx, expr.value);
  ctx.enclosing.thrown = outer;
  const isHidden = type.kind === 'class' && ctx.h.findClass(type.name)?.isIncomplete;
  if (concrete(type).kind !== 'mixed' && !isHidden && !accepts(ctx.h, classType('Throwable'), type)) {
    ctx.report('InvalidThrow', expr, `Cannot throw ${printType(type)}, which is not Throwable`, {
      symbol: asClass(type)?.name,
    });
  }
  return end(ctx);
}

export function inferClone(ctx: Context, expr: ExprOf<'clone'>): Type {
  const type = infer(ctx, expr.value);
  if (expr.with) infer(ctx, expr.with);
  const { objects, mixed, hasNull, hasFalse, others } = receiversOf(type);
  if (mixed && !isError(mixed)) ctx.report('MixedClone', expr, 'The type of the value to clone is not known');
  const cloneable = objects.filter(({ parts }) =>
    parts.every((part) => {
      const symbol = ctx.h.findClass(asClass(part)?.name ?? '');
      const hook = symbol?.findMethod('__clone');
      if (hook) checkUsage(ctx.check, ctx.types, ctx.namespace, expr, hook);
      return symbol?.flavor !== 'enum' && (!hook || canSee(viewpointOf(ctx), hook.visibility, hook.owner));
    }),
  );
  const hasNonObject = hasNull || hasFalse || others.length > 0;
  if (hasNonObject || cloneable.length < objects.length) {
    ctx.report(
      (hasNonObject ? objects : cloneable).length > 0 ? 'PossiblyInvalidClone' : 'InvalidClone',
      expr,
      `Cannot be sure to clone ${printType(type)}`,
    );
  }
  return type;
}

export function inferEffect(
  ctx: Context,
  expr: Extract<Expr, { kind: 'shell' | 'exit' | 'print' | 'eval' | 'include' }>,
): Type {
  switch (expr.kind) {
    case 'exit':
      if (expr.value) checkExitStatus(ctx, expr.value);
      return end(ctx);
    case 'print':
      checkEchoed(ctx, expr.value, 'print', 0);
      return intLiteral(1);
    case 'shell':
      inferInterpolation(ctx, expr.parts);
      ctx.report('ForbiddenCode', expr, 'Backticks run a shell command; use an explicit, escaped call');
      return union([STRING, FALSE, NULL]);
    case 'eval':
    case 'include':
      infer(ctx, expr.value);
      noteEffect(ctx, 'impure', 'ImpureFunctionCall', expr, `use ${expr.kind}`);
      // Other code runs in this scope: it may define and change variables, and return anything.
      markVariablesUncertain(ctx.scope);
      ctx.scope.isOpen = true;
      return expr.kind === 'include' && !expr.once ? resultOfFile(expr.value, ctx.types) : MIXED;
  }
}
