// Changes to the scope that are not tests: new values, and objects that a call may have changed.
import type { Expr } from '../../parser/php/ast.js';
import { isSingleValue } from '../../types/scalars.js';
import { everyMember } from '../../types/union.js';
import type { Context } from '../context.js';
import type { Value } from '../widening/unshared.js';
import { forgetGetters } from './getters.js';
import { pathOf } from './paths.js';
import { type Binding, bindingOf, NOT_ASSIGNED, type Scope } from './scope.js';

/** Gives a path a new value. `keepsParts` is for a write to one element, which leaves the others as they were. */
export function bind(ctx: Context, path: string, binding: Binding, keepsParts = false): void {
  if (!keepsParts) ctx.scope.forgetBelow(path);
  ctx.scope.set(path, binding.base ? { ...binding, base: undefined } : binding);
  for (const writes of ctx.control.watchedWrites) writes.push([path, binding]);
}

/** `@psalm-this-out` has changed an object's type. Variables that were given the very same inferred type follow. */
export function retypeObject(ctx: Context, path: string, value: Value): void {
  const known = ctx.scope.get(path);
  bind(ctx, path, bindingOf(value.type, { ...known, valueId: undefined, open: value.open }), true);
  if (known?.type.kind !== 'class' || !known.type.wideningLimits || known.open) return;
  for (const [name, other] of ctx.scope.variables.entries()) {
    if (other.type === known.type) bind(ctx, name, bindingOf(value.type, { ...other, valueId: undefined }), true);
  }
}

/** A call may have changed the state of the object in `expr`, or with no `expr`, static properties. */
export function markPropertiesUncertain(
  ctx: Context,
  expr: Expr | undefined,
  method?: string,
  isArgument = false,
): void {
  if (ctx.scope.paths.size === 0) return;
  const root = expr ? pathOf(ctx, expr) : '';
  if (root === undefined) return;
  const isAffected = (path: string): boolean => (root === '' ? path.includes('::$') : path.startsWith(`${root}->`));
  // A choice among several values that a test has found in an argument outlasts the call, as other narrowings do.
  const isForgotten = (binding: Binding): boolean =>
    !ctx.check.settings.rememberPropertyAssignmentsAfterCall ||
    (isExact(binding) && !(isArgument && binding.type.kind === 'union' && binding.valueId === NOT_ASSIGNED));
  markUncertain(ctx.scope, isAffected, isForgotten);
  if (expr) forgetGetters(ctx, expr, { method });
  // An object's elements are forgotten too, since they come from a getter, `offsetGet`.
  if (expr && ctx.facts.types.get(expr)?.kind === 'class')
    for (const path of ctx.scope.paths.keys()) if (path.startsWith(`${root}[`)) ctx.scope.delete(path);
}

/**
 * Keeps the narrowed type of a property as uncertain, since calls seldom undo it. Forgets an exact value, such as null,
 * since the call is often there to change that (leniency: remembered-narrowing).
 */
export function markUncertain(scope: Scope, isAffected: (path: string) => boolean, isForgotten = isExact): void {
  for (const [path, binding] of scope.paths) {
    if (!isAffected(path)) continue;
    const { whenFilled } = binding;
    const now = whenFilled ? bindingOf(whenFilled, { ...binding, whenFilled: undefined, isUncertain: true }) : binding;
    if (isForgotten(now)) scope.delete(path);
    else if (whenFilled ?? !binding.isUncertain) scope.set(path, { ...now, isUncertain: true });
  }
}

function isExact({ type }: Binding): boolean {
  return type.kind === 'never' || everyMember(type, isSingleValue);
}

/** Code that we do not follow may have assigned any variable. */
export function markVariablesUncertain(scope: Scope): void {
  for (const [name, binding] of scope.variables.entries())
    if (name !== '$this' && !binding.isUncertain) scope.set(name, { ...binding, isUncertain: true });
}
