// Infers a call's arguments and solves its templates: ordinary arguments first, then closures with their context.
import type { Expr } from '../../parser/php/ast.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { isSameType } from '../../types/identity.js';
import { intersect } from '../../types/intersect.js';
import { LIMITS } from '../../types/limits.js';
import type { Signature, TemplateDecl, Type } from '../../types/model.js';
import { asCallable, callableType } from '../../types/objects.js';
import { takesIn } from '../../types/positions.js';
import {
  ERROR,
  intLiteral,
  MIXED,
  mixedFrom,
  NEVER,
  NON_NEGATIVE_INT,
  NULL,
  UNDETERMINED,
} from '../../types/scalars.js';
import { type Bound, instantiate, type Solution, Solver } from '../../types/solver.js';
import { NO_BINDINGS, substitute } from '../../types/substitute.js';
import { isSymbolic } from '../../types/templates.js';
import { Feature, featuresOf, hasTemplates, templatesIn } from '../../types/traverse.js';
import { someMember, union } from '../../types/union.js';
import { widenByStep, withoutErrors } from '../../types/widen.js';
import type { Context } from '../context.js';
import { explicitArguments } from '../expressions/annotated.js';
import { inferClosure, signaturesIn } from '../expressions/closures.js';
import { infer, inferPlace, record } from '../expressions/infer.js';
import { seedGrowth } from '../widening/growth.js';
import { applyPresets, siteId, withSites } from '../widening/new-objects.js';
import { handOver } from '../widening/unshared.js';
import type { Arg, Matching, Pairing } from './arguments.js';
import { joinArray, splitArray } from './array-arguments.js';
import type { CallSite } from './resolve.js';
import { applyExplicitArguments, noteConflicts } from './template-checks.js';

const NO_SOLUTION: Solution = { types: NO_BINDINGS, inferred: new Map(), undetermined: new Set() };
const NEEDS_CONTEXT = new Set<Expr['kind']>(['array', 'new', 'call', 'method-call', 'static-call', 'ternary', 'match']);

export function solveCall(
  ctx: Context,
  site: CallSite,
  { pairings, omitted }: Matching,
): { solution: Solution; bounds: readonly Bound[] } {
  const { signature } = site;
  if (signature.templates.length === 0) {
    for (const pairing of pairings) inferArgument(ctx, site, pairing, pairing.param.type, pairing.param.closureThis);
    return { solution: NO_SOLUTION, bounds: [] };
  }
  const solver = new Solver(ctx.h, signature.templates);
  seedGrowth(solver, site.growth);
  applyPresets(ctx, site, solver);
  const explicit = explicitArguments(ctx, site.at);
  if (explicit) applyExplicitArguments(ctx, site, solver, explicit);
  if (site.expected) solver.expect(signature.returns, site.expected);
  if (signature.ifThisIs && site.receiver) solver.pass(site.receiver.type, signature.ifThisIs);
  const counted = signature.templates.find((decl) => decl.kind === 'argument-count');
  if (counted)
    solver.fix(counted, site.args.some((arg) => arg.spread) ? NON_NEGATIVE_INT : intLiteral(site.args.length));
  for (const param of omitted) {
    if (param.subject) solver.fix(param.subject, param.defaultType ?? param.type);
    if (param.defaultType ?? param.variadic) solver.passDefault(param.defaultType ?? NEVER, param.type);
  }
  const arrays = pairings.flatMap((pairing) => splitArray(ctx, solver, pairing) ?? []);
  const parts = pairings.flatMap((pairing) => arrays.find((each) => each.whole === pairing)?.parts ?? [pairing]);
  const late = parts.filter((pairing) => !passEarly(ctx, site, solver, pairing));
  if (late.length > 0) passCallbacks(ctx, site, solver, late);
  for (const array of arrays) pass(ctx, solver, array.whole, joinArray(ctx, solver.solve(), array));
  solver.bindConditions(signature.returns);
  if (site.at.kind === 'static-call')
    for (const decl of emptyTemplates(signature)) solver.add(decl, 'weak', NEVER, false);
  if (site.callee && !site.callee.isBuiltin) noteConflicts(ctx, site, pairings, solver.bounds);
  return { solution: solver.solve(), bounds: solver.bounds };
}

/** The templates of a factory without parameters. They are `never`, since it has no value to put into its object. */
function emptyTemplates({ templates, params, returns, ifThisIs }: Signature): readonly TemplateDecl[] {
  const isFactory = params.length === 0 && !ifThisIs && (returns.kind === 'class' || returns.kind === 'intersection');
  return isFactory ? templates.filter((decl) => !decl.default && decl.kind === 'declared') : [];
}

/** A type that the call gives out. A closure stays generic in the templates that no argument bound. */
export function resultOf(ctx: Context, site: CallSite, returns: Type, solution: Solution): Type {
  if (solution.types.size === 0 || !hasTemplates(returns)) return returns;
  const using = withSites(ctx, site, solution);
  const free = [...templatesIn(returns)].filter((decl) => solution.undetermined.has(decl) && !decl.default);
  const types = new Map(solution.types);
  if (returns.kind === 'callable' && returns.signature && free.length > 0) {
    const templates = [...returns.signature.templates, ...free];
    for (const decl of free) types.delete(decl);
    return substitute(ctx.h, { ...returns, signature: { ...returns.signature, templates } }, { ...using, types });
  }
  // An undetermined template stands for no value only where none can be put in.
  for (const [decl, type] of types) {
    if (type === UNDETERMINED && takesIn(ctx.h, returns, decl))
      types.set(decl, mixedFrom(using.wideningLimits?.get(decl)?.sites ?? []));
  }
  return substitute(ctx.h, returns, { ...using, types });
}

function inferArgument(
  ctx: Context,
  site: CallSite,
  { arg, param }: Pairing,
  expected: Type | undefined,
  boundThis?: Type,
): Type {
  const { expr } = arg;
  if (expr?.kind === 'closure') {
    const context = expected?.kind === 'mixed' ? (param.callback ?? expected) : expected;
    if (reusesCheck(ctx, site, arg, context)) return arg.type ?? ERROR;
    const isConsumed = !someMember(param.type, isSymbolic) || param.callback !== undefined;
    return (arg.type = record(
      ctx,
      expr,
      inferClosure(ctx, expr, arg.checked?.context ?? MIXED, { boundThis, isConsumed, isFinished: callsAtOnce(site) }),
    ));
  }
  if (arg.type || !expr) return arg.type ?? ERROR;
  if (!param.byRef) {
    const wasLive = !ctx.scope.isDead;
    arg.type = infer(ctx, expr, expected);
    if (wasLive && ctx.scope.isDead && 'args' in expr)
      ctx.report('NoValue', expr, 'This call never returns, so there is no value to pass');
    return arg.type;
  }
  const isNew = expr.kind === 'variable' && !ctx.scope.get(`$${expr.name}`) && !expr.name.startsWith('_');
  const type = inferPlace(ctx, expr, 'write');
  return (arg.type = isNew && !ctx.scope.isOpen ? NULL : type);
}

/**
 * Whether a closure has been checked for this context, on behalf of another method that the call may reach. If not,
 * notes the context to check it for. A deeply nested one is checked for all that it has had at once.
 */
function reusesCheck(ctx: Context, site: CallSite, arg: Arg, context: Type = MIXED): boolean {
  const key = `${arg.at.start}`;
  const isShared = ctx.isDeeplyNested && arg.checked !== undefined && arg.checked.site !== site;
  const all = union([(ctx.isDeeplyNested && ctx.widening.reached.get(key)) || NEVER, context]);
  if (isShared && isSameType(arg.checked?.context ?? NEVER, all)) return true;
  if (isShared) ctx.widening.reached.set(key, union([all, arg.checked?.context ?? NEVER]));
  arg.checked = { site, context: all };
  return false;
}

/**
 * Whether a callback has run by the end of the call. That holds for PHP's array functions, and is assumed for calls
 * chained on a new object (leniency: chained-callback).
 */
function callsAtOnce({ callee, name, receiver }: CallSite): boolean {
  if (callee?.isBuiltin && !receiver) return /^(array_|u.?sort$|preg_|call_user_func|iterator_apply$)/.test(name);
  let root = receiver?.expr;
  while (root?.kind === 'method-call') root = root.target;
  return root?.kind === 'new' || root?.kind === 'call';
}

function pass(ctx: Context, solver: Solver, { arg, param, position }: Pairing, type: Type): void {
  if (param.subject) solver.fix(param.subject, arg.spread ? param.type : type, position);
  solver.pass(type, decided(ctx, solver, param.type), position);
  if (param.inferFrom) solver.tryPass(type, param.inferFrom, position);
}

/** A parameter's type, with its conditions on other arguments decided. */
function decided(ctx: Context, solver: Solver, type: Type): Type {
  if (!(featuresOf(type) & Feature.Conditional)) return type;
  const given = solver.bounds.filter((bound) => bound.side === 'given');
  return substitute(ctx.h, type, { types: new Map(given.map((bound) => [bound.decl, bound.type])) });
}

/** Passes an argument that needs nothing from the others. Tells whether it did. */
function passEarly(ctx: Context, site: CallSite, solver: Solver, pairing: Pairing): boolean {
  const { arg, param } = pairing;
  if (arg.expr?.kind === 'closure') return false;
  const needsContext = !arg.type && arg.expr && NEEDS_CONTEXT.has(arg.expr.kind);
  const expected = !hasTemplates(param.type)
    ? param.type
    : needsContext
      ? contextOf(ctx, solver, param.type)
      : undefined;
  let type = inferArgument(ctx, site, pairing, expected);
  // A template takes the argument's type as it is, so a new object must first take what is expected of it.
  if (expected && someMember(param.type, isSymbolic))
    type = arg.type = handOver(ctx, arg.expr, type, expected, 'passed on');
  if (
    featuresOf(param.type) & Feature.Conditional ||
    (isGenericCallable(ctx, type) && signaturesIn(param.type).length > 0)
  )
    return false;
  pass(ctx, solver, pairing, type);
  return true;
}

/** A parameter's type under the solution so far. Templates that the argument will determine are left undetermined. */
function contextOf(ctx: Context, solver: Solver, declared: Type, solution = solver.solve()): Type {
  const types = new Map(solution.types);
  const inputs = solution.undetermined.size > 0 ? inputsOf(solver, declared) : [];
  for (const decl of solution.undetermined) {
    if (!inputs.includes(decl) && !decl.default && signaturesIn(decl.bound).length === 0) types.set(decl, UNDETERMINED);
  }
  return substitute(ctx.h, declared, { types }, true);
}

function isGenericCallable(ctx: Context, type: Type): boolean {
  const signature = asCallable(ctx.h, type)?.signature;
  return signature !== undefined && (signature.templates.length > 0 || signature.assertions.length > 0);
}

/** The templates that a callback receives. */
function inputsOf(solver: Solver, type: Type): TemplateDecl[] {
  const found = new Set<TemplateDecl>();
  for (const { params } of signaturesIn(type)) for (const param of params) templatesIn(param.type, found);
  return [...found].filter((decl) => solver.solves(decl));
}

function isReady(solver: Solver, { param }: Pairing): boolean {
  return inputsOf(solver, param.type).every((decl) =>
    solver.bounds.some((bound) => bound.decl === decl && bound.side !== 'hint'),
  );
}

function isFedBack(callback: Type, decl: TemplateDecl): boolean {
  const isDecl = (type: Type): boolean => type.kind === 'template' && type.decl === decl;
  return signaturesIn(callback).some(
    ({ params, returns }) =>
      isDecl(returns) && params.some(({ type }) => type.kind === 'union' && type.members.some(isDecl)),
  );
}

/**
 * Infers the callbacks, each after those that determine its parameters. A result may feed parameters that have been
 * used already, as in a fold. Then all are inferred again, until no parameter grows.
 */
function passCallbacks(ctx: Context, site: CallSite, solver: Solver, callbacks: readonly Pairing[]): void {
  const growths = new Map<TemplateDecl, number>();
  const reached = ctx.isDeeplyNested ? ctx.widening.reached : undefined;
  for (const decl of solver.templates) {
    const type = reached?.get(siteId(site.at, decl));
    if (type) solver.add(decl, 'lower', type, false);
  }
  for (;;) {
    const [trial, mark] = [ctx.startTrial(), solver.mark()];
    const used: [TemplateDecl, Type][] = [];
    for (const pending = [...callbacks]; pending.length > 0;) {
      const ready = pending.length > 1 ? pending.findIndex((pairing) => isReady(solver, pairing)) : 0;
      for (const pairing of pending.splice(Math.max(ready, 0), 1)) used.push(...passLate(ctx, site, solver, pairing));
    }
    const after = used.length > 0 ? solver.solve().types : NO_BINDINGS;
    const laterType = (decl: TemplateDecl): Type => withoutErrors(after.get(decl) ?? NEVER);
    const hasGrown = ([decl, type]: [TemplateDecl, Type]): boolean =>
      (growths.get(decl) ?? 0) <= LIMITS.growths && !isSubtype(ctx.h, laterType(decl), type);
    const grown = new Map(used.filter(hasGrown).reverse());
    if (grown.size === 0) return;
    trial.undo();
    solver.undo(mark);
    for (const [decl, earlier] of grown) {
      const [later, steps] = [laterType(decl), growths.get(decl) ?? 0];
      const type = steps === 0 ? later : widenByStep(ctx.h, earlier, later, steps);
      solver.add(decl, 'lower', type, false);
      reached?.set(siteId(site.at, decl), type);
      growths.set(decl, steps + 1);
    }
  }
}

/** Infers and passes one callback. Gives the templates that its body was checked with, and their types then. */
function passLate(ctx: Context, site: CallSite, solver: Solver, pairing: Pairing): [TemplateDecl, Type][] {
  const declared = decided(ctx, solver, pairing.param.type);
  const inputs = inputsOf(solver, declared);
  // In `callable(Seed|Result): Result`, the first round has no result yet.
  for (const decl of inputs) if (isFedBack(declared, decl)) solver.add(decl, 'weak', NEVER, false);
  const before = solver.solve();
  const whole = contextOf(ctx, solver, declared, before);
  const { callback } = pairing.param;
  const context = whole.kind === 'mixed' && callback ? contextOf(ctx, solver, callback, before) : whole;
  const boundThis = pairing.param.closureThis && substitute(ctx.h, pairing.param.closureThis, before);
  pass(ctx, solver, pairing, specialized(ctx, inferArgument(ctx, site, pairing, context, boundThis), context));
  return inputs
    .filter((decl) => !before.undetermined.has(decl) || decl.default)
    .map((decl) => [decl, before.types.get(decl) ?? MIXED]);
}

/** A generic function used as a callback takes the types that it will be given, and a guard narrows them. */
function specialized(ctx: Context, type: Type, context: Type): Type {
  const callable = asCallable(ctx.h, type);
  const [offered] = signaturesIn(context);
  if (!callable?.signature || !offered || (type.kind === 'class' && context.kind !== 'callable')) return type;
  const passed = offered.params.map((param) => param.type);
  const signature = instantiate(ctx.h, callable.signature, passed);
  const assertions = signature.assertions.map((each) => {
    const given = typeof each.root === 'number' && each.path === '' ? passed[each.root] : undefined;
    return given && each.test !== 'truthy' && !each.negated && each.when === 'true'
      ? { ...each, test: intersect(ctx.h, given, each.test) }
      : each;
  });
  // An instantiated parameter repeats what is passed, and must not cap it.
  const params = signature.params.map((param, position) =>
    hasTemplates(callable.signature?.params[position]?.type ?? MIXED) && callable.signature?.templates.length
      ? { ...param, type: MIXED }
      : param,
  );
  return {
    ...callableType(callable.isClosure, { ...signature, params, assertions }, callable.isPure),
    site: callable.site,
  };
}
