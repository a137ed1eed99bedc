// The right to widen an object's type arguments, which exists only while a single place holds the object.
//
// That place is a call's result, or one local variable. Reading the variable takes the right away and fixes the type.
// Only the code that did the reading can then claim it, to widen the object once, or to give it back after a use that
// makes no alias. So a construct that knows nothing of this module cannot give an object two types.
import type { Expr, ExprOf, Span } from '../../parser/php/ast.js';
import type { Hierarchy } from '../../types/hierarchy.js';
import { isSameType } from '../../types/identity.js';
import { join } from '../../types/join.js';
import type { ClassType, Type, Use } from '../../types/model.js';
import { MIXED } from '../../types/scalars.js';
import { union } from '../../types/union.js';
import type { Context } from '../context.js';
import { infer } from '../expressions/infer.js';
import { bind } from '../flow/mutation.js';
import { capturedPaths } from '../flow/reads.js';
import { type Binding, bindingOf } from '../flow/scope.js';
import { demand } from './demands.js';
import { fix, fixFor, mergeOpen, openAt } from './open-type.js';

/** A value with its fixed type, and its open type if nothing else holds it. */
export interface Value {
  readonly type: Type;
  readonly open: ClassType | undefined;
}

export function fixedValue(type: Type): Value {
  return { type, open: undefined };
}

interface Read extends Value {
  readonly expr: Expr;
  /** What the read left in the variable. The claim lapses with any change to that. */
  readonly binding: Binding;
}

/** The open types that one body's expressions have just given. */
export class Claims {
  readonly results = new Map<Expr, Value>();
  /** By variable. A second read ends the first one's claim. */
  readonly reads = new Map<string, Read>();
}

/** The right to widen one object. Dropping it leaves the object fixed. */
export interface Claim {
  readonly open: ClassType;
  /** Ends the claim: the object has this type from now on. */
  fixAs(type: ClassType): void;
  /** Ends the claim after a use that made no alias. */
  giveBack(open: ClassType): void;
}

export function useAt({ start }: Span, action: string): Use {
  return { offset: start, action };
}

/** Notes that `expr` gives an object that nothing else holds. Returns its fixed type. */
export function offerResult(ctx: Context, expr: Expr, open: ClassType): ClassType {
  const type = fix(ctx.h, open, useAt(expr, 'created and not kept in a variable of its own'));
  (ctx.claims ??= new Claims()).results.set(expr, { type, open });
  return type;
}

/** The variable's type, for `expr` that reads it. */
export function readVariable(ctx: Context, expr: Expr, path: string, binding: Binding): Type {
  const { open } = binding;
  if (!open) {
    ctx.claims?.reads.delete(path);
    return binding.type;
  }
  const type = fix(ctx.h, open, useAt(expr, `read from ${path}`));
  const shared = retype(ctx, path, { type, open: undefined });
  (ctx.claims ??= new Claims()).reads.set(path, { expr, type, open, binding: shared });
  return type;
}

/** The new value id keeps merges and correlations from taking the variable for unchanged. */
function retype(ctx: Context, path: string, { type, open }: Value): Binding {
  const binding = bindingOf(type, { ...ctx.scope.get(path), valueId: undefined, base: undefined, open });
  bind(ctx, path, binding, true);
  return binding;
}

/** Claims the object that `expr` has just given, as `type`. */
export function claim(ctx: Context, expr: Expr | undefined, type: Type): Claim | undefined {
  const { claims } = ctx;
  if (!claims || !expr) return undefined;
  const result = claims.results.get(expr);
  if (result?.open && result.type === type) {
    claims.results.delete(expr);
    return { open: result.open, fixAs: () => undefined, giveBack: () => undefined };
  }
  const variable = expr.kind === 'assign' ? expr.target : expr;
  const path = variable.kind === 'variable' ? `$${variable.name}` : '';
  const read = claims.reads.get(path);
  if (!read?.open || read.expr !== expr || read.type !== type || ctx.scope.get(path) !== read.binding) return undefined;
  claims.reads.delete(path);
  const change = (value: Value): void => {
    // Narrowed members are forgotten, since they were narrowed from the old type.
    if (!isSameType(value.type, type)) ctx.scope.forgetBelow(path);
    retype(ctx, path, value);
  };
  return {
    open: read.open,
    fixAs: (fixed) => change({ type: fixed, open: undefined }),
    giveBack: (open) => change({ type: fix(ctx.h, open, useAt(expr, 'last used')), open }),
  };
}

/** Gives the value of `expr` to a place that is declared as `wanted`. Returns the type that it has there. */
export function handOver(
  ctx: Context,
  expr: Expr | undefined,
  type: Type,
  wanted: Type | undefined,
  action: string,
): Type {
  const claimed = claim(ctx, expr, type);
  if (!claimed || !expr) return type;
  const fixed = fixFor(ctx.h, claimed.open, wanted ?? MIXED, useAt(expr, action));
  claimed.fixAs(fixed);
  fixed.args.forEach((arg, index) => {
    const wideningLimit = openAt(claimed.open, index);
    if (wideningLimit && arg !== claimed.open.args[index] && arg.kind !== 'mixed')
      demand(ctx, wideningLimit, arg, 'widened');
  });
  return fixed;
}

/** The value of `expr` on its way to one new holder. An object in a variable stays there too, and so is fixed. */
export function move(ctx: Context, expr: Expr, type: Type, action: string): Value {
  const isResult = ctx.claims?.results.has(expr);
  if (isResult) return { type, open: claim(ctx, expr, type)?.open };
  return { type: handOver(ctx, expr, type, undefined, action), open: undefined };
}

/** The type to show for an expression that has been inferred. Looking at an object makes no alias. */
export function shownType(ctx: Context, expr: Expr, type: Type): Type {
  const claimed = claim(ctx, expr, type);
  claimed?.giveBack(claimed.open);
  return claimed?.open ?? type;
}

/** One of several values. It is open if all are. Otherwise the open ones widen to the others, where they can. */
export function joinValues(
  h: Hierarchy,
  values: readonly Value[],
  combine = (a: Type, b: Type): Type => join(h, [a, b]),
): Value {
  const possible = values.filter(({ type }) => type.kind !== 'never');
  const merged = possible.reduce<ClassType | undefined>(
    (all, { open }, index) => (index === 0 ? open : all && open && mergeOpen(h, all, open, combine)),
    undefined,
  );
  const wideningLimits = possible.flatMap(({ type, open }) =>
    open && type.kind === 'class' ? (type.wideningLimits ?? []) : [],
  );
  const lastUse = wideningLimits.find((wideningLimit) => wideningLimit?.fixedBy)?.fixedBy;
  const use = { offset: lastUse?.offset ?? 0, action: 'last used before it could be one of several values' };
  if (merged) return { type: fix(h, merged, use), open: merged };
  const others = union(possible.flatMap(({ type, open }) => (open ? [] : [type])));
  return {
    type: join(
      h,
      possible.map(({ type, open }) => (open ? fixFor(h, open, others, use) : type)),
    ),
    open: undefined,
  };
}

/** The value of a ternary, a `match` or a `??`, from its arms. */
export function joinArms(ctx: Context, expr: Expr, arms: readonly Value[]): Type {
  if (!arms.some(({ open }) => open))
    return join(
      ctx.h,
      arms.map(({ type }) => type),
    );
  const { type, open } = joinValues(ctx.h, arms);
  return open ? offerResult(ctx, expr, open) : type;
}

/** Infers one arm of such an expression. */
export function inferArm(ctx: Context, expr: Expr, expected: Type | undefined): Value {
  const type = infer(ctx, expr, expected);
  const action = 'chosen by a condition';
  return expected
    ? { type: handOver(ctx, expr, type, expected, action), open: undefined }
    : move(ctx, expr, type, action);
}

/** Fixes the objects that a closure captures. */
export function shareCaptured(ctx: Context, closure: ExprOf<'closure'>): void {
  for (const path of capturedPaths(ctx, closure)) {
    const binding = ctx.scope.get(path);
    if (!binding || !(binding.open ?? ctx.claims?.reads.has(path))) continue;
    const variable: Expr = { kind: 'variable', name: path.slice(1), start: closure.start, end: closure.end };
    handOver(ctx, variable, readVariable(ctx, variable, path, binding), undefined, 'captured by a closure');
  }
}
