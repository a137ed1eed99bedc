// Checks closures and arrow functions where they are written, with parameter types from the context.
import type { ExprOf, FunctionLike } from '../../parser/php/ast.js';
import { FunctionSymbol } from '../../symbols/function-symbol.js';
import { accepts, isSubtype } from '../../types/compare/subtype.js';
import { isSameType } from '../../types/identity.js';
import { intersect } from '../../types/intersect.js';
import { join } from '../../types/join.js';
import type { Parameter, Signature, Type } from '../../types/model.js';
import { asClass, callableType, CLOSURE, parameterAt } from '../../types/objects.js';
import { isError, MIXED, NEVER, NULL } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { mapMembers, membersOf } from '../../types/union.js';
import { generalize } from '../../types/widen.js';
import { bindParameters } from '../bodies.js';
import { checkResultCases, noteArrowReads } from '../conditional-results.js';
import { passOnExistence } from '../conditions/existence.js';
import { Context } from '../context.js';
import { checkSignature } from '../declarations/signature.js';
import { detachedOn, forgetReference } from '../flow/detached-references.js';
import { bind, markUncertain } from '../flow/mutation.js';
import { capturedPaths, testsForNull } from '../flow/reads.js';
import { type Binding, bindingOf } from '../flow/scope.js';
import { checkResults, inferredResult } from '../results.js';
import { checkWholeBody } from '../statements/statements.js';
import { shareCaptured } from '../widening/unshared.js';
import { infer } from './infer.js';

type Closure = ExprOf<'closure'>;

export function signaturesIn(type: Type | undefined): Signature[] {
  return type
    ? membersOf(concrete(type)).flatMap((atom) => (atom.kind === 'callable' && atom.signature ? [atom.signature] : []))
    : [];
}

/** How a callee uses a closure that is written as its argument. */
export interface ClosureUse {
  /** What the callee will bind `$this` to. */
  readonly boundThis: Type | undefined;
  /** The callee knows the closure only by the parameter's callable type, and cannot pass the closure's own type on. */
  readonly isConsumed: boolean;
  /** The closure is not called after the callee returns. */
  readonly isFinished: boolean;
}

export function inferClosure(ctx: Context, expr: Closure, expected: Type | undefined, use?: ClosureUse): Type {
  const known = ctx.control.isRepeating && !expr.uses.some(({ byRef }) => byRef) && ctx.facts.types.get(expr);
  if (known && ctx.isDeeplyNested) return known;
  const boundThis = use?.boundThis;
  const self = boundThis && ctx.h.findClass(asClass(concrete(boundThis))?.name ?? '');
  const fn = new FunctionSymbol('The closure', expr.fn, self ? { ...ctx.types, self } : ctx.types);
  checkSignature(ctx.check, fn, 'closure');
  const site = `${expr.start}-${expr.end}`;
  const later = ctx.widening.presets.get(site)?.type;
  const contexts = [...signaturesIn(expected), ...signaturesIn(later)];
  const params = fn.signature.params.map((param, position) => withContext(ctx, fn, param, position, contexts));
  if (ctx.claims) shareCaptured(ctx, expr);
  if (ctx.result.casePass && expr.isArrow) noteArrowReads(ctx, expr);
  const enter = (): Context => enterClosure(ctx, expr, fn, params, contexts, boundThis);
  const inner = enter();
  checkWholeBody(inner, fn.decl.body ?? []);
  checkResults(inner, fn, params);
  checkResultCases(ctx.check, fn, (checkCase) => checkCase(enter()));
  shareWrites(ctx, expr, inner, use?.isFinished ?? false);
  const inferred = inferredResult(inner, fn);
  // A closure that another returns is part of that one's result.
  const isResult = ctx.outer !== undefined && ctx.enclosing.returned === expr;
  if (!fn.declaresReturn && !expected && !isResult)
    ctx.report('MissingClosureReturnType', expr, 'The closure declares no return type');
  for (const use of expr.uses.filter(({ name }) => params.some((param) => param.name === name))) {
    ctx.report('DuplicateParam', use, `$${use.name} is both a parameter and a captured variable`);
  }
  const returns =
    fn.doc.returns && !expected ? fn.signature.returns : refinedReturn(ctx, inner.result.declared, inferred);
  const assertions = fn.signature.assertions.length > 0 ? fn.signature.assertions : (inner.result.guards ?? []);
  const isPure = fn.purity === 'pure' || !inner.result.hasSideEffects;
  if (use?.isConsumed)
    return callableType(true, { ...fn.signature, params: withOutTypes(inner, fn), returns, assertions }, isPure);
  // The type keeps the context's parameter types, because the body has been checked only for those.
  return { ...callableType(true, { ...fn.signature, params, returns, assertions }, isPure), site };
}

/** Gives each by-reference parameter without `@param-out` the type that the body leaves in it. */
function withOutTypes(inner: Context, fn: FunctionSymbol): readonly Parameter[] {
  return fn.signature.params.map((param) => {
    if (!param.byRef || param.variadic || param.outType) return param;
    const ends = [inner.scope, ...inner.result.returns.map(({ scope }) => scope)].filter((scope) => !scope.isDead);
    const outType = join(
      inner.h,
      ends.map((scope) => scope.get(`$${param.name}`)?.type ?? MIXED),
    );
    return outType.kind === 'mixed' || outType.kind === 'never' ? param : { ...param, outType };
  });
}

function withContext(
  ctx: Context,
  fn: FunctionSymbol,
  param: Parameter,
  position: number,
  contexts: readonly Signature[],
): Parameter {
  const written = fn.writtenParams[position];
  const offered = contexts.flatMap(({ params }) => {
    const rest = param.variadic ? params.slice(position) : [];
    return [parameterAt(params, position), ...rest].flatMap((each) => each?.type ?? []);
  });
  const at = fn.decl.params[position];
  if (
    offered.length === 0 &&
    !(param.optional && contexts.length > 0) &&
    !written?.native &&
    !written?.documented &&
    at
  ) {
    ctx.report('MissingClosureParamType', at.name, `Parameter $${param.name} has no type, and its context gives none`);
  }
  const given = join(ctx.h, offered);
  // A by-reference parameter keeps the context's type, because the caller goes on using its variable as that.
  const [only, second] = contexts.map(({ params }) => parameterAt(params, position));
  if (
    param.byRef &&
    only?.byRef &&
    !second &&
    given.kind !== 'never' &&
    !written?.documented &&
    isSubtype(ctx.h, given, param.type)
  )
    return { ...param, type: given, outType: param.outType ?? (param.type.kind === 'mixed' ? given : undefined) };
  // A parameter that will never be passed anything can be used as anything.
  if (
    given.kind === 'never' &&
    offered.length > 0 &&
    param.type.kind === 'mixed' &&
    !contexts.some(({ params }) => parameterAt(params, position)?.variadic)
  ) {
    return { ...param, type: given };
  }
  if (written?.documented || given.kind === 'never' || (given.kind === 'mixed' && (!isError(given) || written?.native)))
    return param;
  const passed = param.defaultType && param.optional ? join(ctx.h, [given, param.defaultType]) : given;
  const type = isSubtype(ctx.h, passed, param.type) ? passed : intersect(ctx.h, passed, param.type);
  const isUsable = type.kind !== 'never' && accepts(ctx.h, passed, type) && !(param.byRef && written?.native);
  return isUsable && !isSameType(type, param.type)
    ? { ...param, type: param.byRef ? generalize(ctx.h, type, 'refinements') : type }
    : param;
}

function enterClosure(
  ctx: Context,
  expr: Closure,
  fn: FunctionSymbol,
  params: readonly Parameter[],
  contexts: readonly Signature[],
  boundThis?: Type,
): Context {
  const inner = new Context(ctx.check, fn.scope, ctx.widening, fn, ctx);
  inner.namespace = ctx.namespace;
  inner.purity = fn.purity;
  inner.result.declared = fn.declaresReturn ? fn.signature.returns : undefined;
  inner.result.expected =
    contexts.length > 0
      ? join(
          ctx.h,
          contexts.map((signature) => signature.returns),
        )
      : undefined;
  const [only, second] = fn.decl.body ?? [];
  if (only?.kind === 'return' && !second && params.length > 0) inner.result.guards = [];
  capture(ctx, inner, expr);
  if (boundThis) bind(inner, '$this', bindingOf(boundThis, { fromDocblock: true }));
  for (const param of params) inner.scope.forgetBelow(`$${param.name}`);
  bindParameters(inner, fn, params);
  inner.control.watchedWrites.push([]);
  return inner;
}

function capture(ctx: Context, inner: Context, expr: Closure): void {
  const names = new Set(expr.uses.map((use) => `$${use.name}`));
  if (expr.isArrow) {
    inner.scope = ctx.scope.copy('live');
  } else {
    for (const use of expr.uses) inner.scope.set(`$${use.name}`, capturedBinding(ctx, inner, use, expr.fn.body));
    passOnExistence(ctx, inner.scope);
    const self = ctx.scope.get('$this');
    if (self) inner.scope.set('$this', self);
    for (const [path, binding] of ctx.scope.paths) {
      const root = /^\$\w+/.exec(path)?.[0] ?? '';
      if (names.has(root) || root === '$this') inner.scope.set(path, binding);
    }
  }
  // What is known of properties is uncertain, because the closure runs later.
  for (const [path, binding] of inner.scope.paths)
    if (path.includes('->')) inner.scope.set(path, { ...binding, isUncertain: true });
  if (expr.isStatic) inner.scope.delete('$this');
  for (const name of ['$this', ...capturedPaths(ctx, expr)]) {
    const binding = inner.scope.get(name);
    if (binding?.isOwnObject || binding?.open)
      inner.scope.set(name, { ...binding, isOwnObject: false, open: undefined });
  }
}

function capturedBinding(
  ctx: Context,
  inner: Context,
  use: Closure['uses'][number],
  body: FunctionLike['body'],
): Binding {
  const path = `$${use.name}`;
  if (!use.byRef) {
    const type = infer(ctx, { kind: 'variable', name: use.name, start: use.start, end: use.end });
    return bindingOf(type, { ...ctx.scope.get(path), maybeUndefined: false });
  }
  if (detachedOn(ctx, path) === 'all') forgetReference(ctx, path);
  const known = ctx.scope.get(path);
  const uses = new Set(ctx.references.captures.get(path)).add(use);
  for (const each of [ctx, inner]) {
    each.references.captures.set(path, uses);
    each.references.aliased.add(path);
  }
  if (ctx.enclosing.assignedVariable === path)
    return bindingOf(ctx.widening.captured.capture(ctx.h, use, CLOSURE), { isUncertain: true });
  // A variable that is missing or null now is mixed, unless the closure allows for null: it is seldom meant to see that.
  const now = known?.type ?? NULL;
  const start = now.kind === 'null' && !testsForNull(body, use.name) ? MIXED : widenLiterals(ctx, now);
  const type = ctx.widening.captured.capture(ctx.h, use, start);
  return bindingOf(type, { ...known, maybeUndefined: false, isUncertain: true });
}

/** Widens literals outside arrays. A shared counter or flag will change, so this saves a pass. */
function widenLiterals(ctx: Context, type: Type): Type {
  return mapMembers(type, (atom) => (atom.kind === 'array' ? atom : generalize(ctx.h, atom, 'literals')));
}

/** Passes a written type to every closure that captures the variable by reference. */
export function noteCapturedWrite(ctx: Context, path: string, type: Type): void {
  for (const use of ctx.references.captures.get(path) ?? [])
    ctx.widening.captured.write(ctx.h, use, widenLiterals(ctx, type));
}

/** Applies the closure's writes to by-reference captures to the outer scope. */
function shareWrites(ctx: Context, expr: Closure, inner: Context, isFinished: boolean): void {
  const [writes = []] = inner.control.watchedWrites;
  for (const use of expr.uses.filter((each) => each.byRef)) {
    const path = `$${use.name}`;
    const types = writes.filter(([written]) => written === path).map(([, binding]) => binding.type);
    const known = ctx.scope.get(path);
    const written = widenLiterals(ctx, join(ctx.h, types));
    if (types.length > 0) inner.result.hasSideEffects = true;
    if (isFinished) ctx.references.captures.get(path)?.delete(use);
    else if (types.length > 0)
      ctx.references.closureWrites.set(path, join(ctx.h, [ctx.references.closureWrites.get(path) ?? NEVER, written]));
    bind(
      ctx,
      path,
      bindingOf(join(ctx.h, [known?.type ?? NULL, written]), { fromDocblock: known?.fromDocblock, isUncertain: true }),
    );
  }
  // A property that the closure sets becomes uncertain, because the closure may run at any later point.
  for (const [path] of writes) if (path.includes('->')) markUncertain(ctx.scope, (known) => known === path);
}

/** What the body returns, where that says more than the declaration. */
function refinedReturn(ctx: Context, declared: Type | undefined, inferred: Type): Type {
  if (!declared) return inferred;
  if (declared.kind === 'void' || isError(inferred) || inferred.kind === 'void' || declared.kind === 'computed')
    return declared;
  return isSubtype(ctx.h, inferred, declared) ? inferred : declared;
}
