// Checks a body against its declared purity, and notes whether a closure has side effects.
import type { IssueName } from '../issues/catalogue.js';
import type { Expr, Span } from '../parser/php/ast.js';
import type { Callee, Purity } from '../symbols/callee.js';
import { isThis } from '../symbols/syntax.js';
import type { Context } from './context.js';

/** From the strictest purity to none. */
const STRICTNESS: Record<Purity, number> = { pure: 0, 'mutation-free': 1, 'external-mutation-free': 2, impure: 3 };

/** Notes something that only a body with the purity `allowedIn`, or a weaker one, may do. */
export function noteEffect(ctx: Context, allowedIn: Purity, issue: IssueName, at: Span, action: string): void {
  // Making a thrown exception is no side effect, as the caller does not go on. Its arguments may still have one.
  if (ctx.enclosing.thrown && issue === 'ImpureMethodCall' && at.start === ctx.enclosing.thrown.start) return;
  if (allowedIn !== 'mutation-free') ctx.result.hasSideEffects = true;
  if (STRICTNESS[ctx.purity] < STRICTNESS[allowedIn])
    ctx.report(issue, at, `Code that is ${ctx.purity} cannot ${action}`);
}

/** Whether the expression is an object that this body made, so that changing it is no side effect. */
export function isOwnObject(ctx: Context, expr: Expr): boolean {
  if (expr.kind === 'new' || expr.kind === 'clone') return true;
  if (expr.kind === 'method-call') return isOwnObject(ctx, expr.target);
  return expr.kind === 'variable' && (ctx.scope.get(`$${expr.name}`)?.isOwnObject ?? false);
}

/** `receiver` is undefined for a static call. */
export function noteMethodCall(ctx: Context, method: Callee, receiver: Expr | undefined, at: Span): void {
  const { purity } = method;
  if (purity === 'pure' || purity === 'mutation-free' || (ctx.result.hasSideEffects && ctx.purity === 'impure')) return;
  if (purity === 'external-mutation-free' && receiver && isOwnObject(ctx, receiver)) return;
  const allowedIn = purity === 'external-mutation-free' && (isThis(receiver) || !receiver) ? purity : 'impure';
  noteEffect(ctx, allowedIn, 'ImpureMethodCall', at, `call ${method.displayName}, which may have side effects`);
}

const INITIALIZERS = /::(__construct|__unserialize|unserialize|__clone|__wakeup)$/i;

export function isConstructing(ctx: Context): boolean {
  return INITIALIZERS.test(ctx.enclosingFunction?.displayName ?? '');
}
