// Reading a variable.
import type { ExprOf } from '../../parser/php/ast.js';
import { EMPTY_ARRAY } from '../../types/arrays.js';
import type { Type } from '../../types/model.js';
import { ERROR, MIXED } from '../../types/scalars.js';
import { nullable } from '../../types/union.js';
import { noteCaseRead } from '../conditional-results.js';
import type { Context } from '../context.js';
import { noteEffect } from '../purity.js';
import { readVariable } from '../widening/unshared.js';
import { type Access, infer } from './infer.js';
import { SUPERGLOBALS } from './superglobals.js';

export function inferVariable(ctx: Context, expr: ExprOf<'variable'>, access: Access): Type {
  const path = `$${expr.name}`;
  const binding = ctx.scope.variables.get(path);
  if (!binding) return inferUnbound(ctx, expr, access);
  ctx.facts.setFromDocblock(expr, binding.fromDocblock);
  if (expr.name === 'this' && ctx.purity === 'pure')
    noteEffect(ctx, 'mutation-free', 'ImpureVariable', expr, 'use $this');
  const type = readVariable(ctx, expr, path, binding);
  if (ctx.result.casePass) noteCaseRead(ctx, expr, binding);
  if (!binding.maybeUndefined || access === 'write') return type;
  if (access === 'optional') return nullable(type);
  ctx.report(
    ctx.fn ? 'PossiblyUndefinedVariable' : 'PossiblyUndefinedGlobalVariable',
    expr,
    `${path} is not defined on every path to here`,
    { symbol: path },
  );
  return type;
}

function inferUnbound(ctx: Context, expr: ExprOf<'variable'>, access: Access): Type {
  const path = `$${expr.name}`;
  const superglobal = SUPERGLOBALS.get(expr.name);
  ctx.facts.setFromDocblock(expr, superglobal !== undefined);
  if (superglobal) {
    noteEffect(ctx, 'mutation-free', 'ImpureVariable', expr, `use ${path}`);
    return superglobal;
  }
  ctx.control.undefinedReads++;
  if (expr.name === 'this') {
    if (access === 'read')
      ctx.report(
        'InvalidScope',
        expr,
        ctx.self ? 'There is no $this in a static context' : 'There is no $this outside a class',
      );
    return ERROR;
  }
  if (ctx.scope.isOpen) return MIXED;
  if (access === 'write') return EMPTY_ARRAY;
  // A file's top-level code may be included from anywhere.
  if (access === 'optional' && !ctx.fn) return MIXED;
  ctx.report(ctx.fn ? 'UndefinedVariable' : 'UndefinedGlobalVariable', expr, `${path} is not defined`, {
    symbol: path,
  });
  return ERROR;
}

export function inferVariableVariable(ctx: Context, expr: ExprOf<'variable-variable'>): Type {
  const name = infer(ctx, expr.name);
  const path = name.kind === 'string' && name.value !== undefined ? `$${name.value}` : '';
  const binding = ctx.scope.get(path);
  return binding ? readVariable(ctx, expr, path, binding) : MIXED;
}
