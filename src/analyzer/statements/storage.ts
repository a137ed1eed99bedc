// `static` and `global` variables, whose values outlive the call.
import type { StmtOf } from '../../parser/php/ast.js';
import { accepts } from '../../types/compare/subtype.js';
import type { Type } from '../../types/model.js';
import { printPair } from '../../types/print.js';
import { MIXED } from '../../types/scalars.js';
import { generalize } from '../../types/widen.js';
import type { Context } from '../context.js';
import { infer } from '../expressions/infer.js';
import { bind } from '../flow/mutation.js';
import { bindingOf } from '../flow/scope.js';
import { noteEffect } from '../purity.js';
import { handOver } from '../widening/unshared.js';
import { declaredGlobal } from './declared-globals.js';

export function checkStatic(ctx: Context, statement: StmtOf<'static'>): void {
  noteEffect(ctx, 'external-mutation-free', 'ImpureStaticVariable', statement, 'use a static variable');
  for (const { variable, default: initial } of statement.variables) {
    const path = `$${variable.name}`;
    ctx.references.aliased.add(path);
    const declared = ctx.enclosing.annotatedPaths?.get(path)?.type;
    const value = initial && handOver(ctx, initial, infer(ctx, initial, declared), declared, `stored in ${path}`);
    if (declared) ctx.references.constraints.set(path, declared);
    if (declared && initial && value && !accepts(ctx.h, declared, value)) {
      const [wanted, given] = printPair(declared, value);
      ctx.report('ReferenceConstraintViolation', initial, `${path} is declared as ${wanted}, but starts as ${given}`);
    }
    // Without `@var`, an earlier call may have stored anything.
    bind(ctx, path, bindingOf(declared ?? MIXED, { fromDocblock: true }));
  }
}

/**
 * The type of a global in the top-level code, without its literals, since functions seldom change its kind.
 * Null and arrays are often placeholders, so they give `mixed`, except for `$argv`.
 */
function globalType(ctx: Context, path: string): Type {
  const type = ctx.check.globals.get(path)?.type;
  return !type || type.kind === 'null' || type.kind === 'array'
    ? path === '$argv' && type
      ? type
      : MIXED
    : generalize(ctx.h, type, 'literals');
}

export function checkGlobal(ctx: Context, statement: StmtOf<'global'>): void {
  if (!ctx.fn) ctx.report('InvalidGlobal', statement, 'global has no effect outside a function');
  for (const variable of statement.variables) {
    if (variable.kind !== 'variable') {
      infer(ctx, variable);
      continue;
    }
    const path = `$${variable.name}`;
    ctx.references.aliased.add(path);
    const type =
      ctx.enclosing.annotatedPaths?.get(path)?.type ??
      ctx.fn?.globalType(variable.name) ??
      declaredGlobal(ctx.check, variable.name) ??
      globalType(ctx, path);
    bind(ctx, path, bindingOf(type, { fromDocblock: true, isUncertain: true }));
  }
}
