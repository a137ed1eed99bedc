// What a call does besides giving a value: assertions, writes through references, and side effects.
import type { Expr, Span } from '../../parser/php/ast.js';
import { assertionsOfBody } from '../../symbols/body-assertions.js';
import type { Callee } from '../../symbols/callee.js';
import { FunctionSymbol } from '../../symbols/function-symbol.js';
import { bindingsOn } from '../../symbols/members/member-types.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import { isThis } from '../../symbols/syntax.js';
import { accepts } from '../../types/compare/subtype.js';
import { join } from '../../types/join.js';
import type { Assertion, Type } from '../../types/model.js';
import { INT, NEVER, STRING, TOLERATED_FALSE, TOLERATED_NULL } from '../../types/scalars.js';
import type { Solution } from '../../types/solver.js';
import { substitute } from '../../types/substitute.js';
import { isSymbolic } from '../../types/templates.js';
import { hasTemplates, mentions } from '../../types/traverse.js';
import { filterMembers, mapMembers, someMember } from '../../types/union.js';
import { generalize } from '../../types/widen.js';
import { assume, type BoundAssertion } from '../conditions/assertions.js';
import type { Context } from '../context.js';
import { assignTo } from '../expressions/assignment.js';
import { remembered } from '../expressions/properties.js';
import { checkChangeable, writeAgain } from '../expressions/property-writes.js';
import { expressionAt, extendExpression } from '../expressions/synthetic.js';
import { markPropertiesUncertain } from '../flow/mutation.js';
import { pathOf } from '../flow/paths.js';
import { offerResult } from '../widening/unshared.js';
import type { Arg, Pairing } from './arguments.js';
import { resultOf } from './inference.js';
import type { CallResult, CallSite } from './resolve.js';

export function bindAssertions(
  ctx: Context,
  site: CallSite,
  pairings: readonly Pairing[],
  solution: Solution,
  ruled?: readonly Assertion[],
): BoundAssertion[] {
  const stated = ruled ?? site.signature.assertions;
  const implied =
    stated.length === 0 && site.callee instanceof FunctionSymbol ? assertionsOfBody(site.callee) : undefined;
  // A test for a symbol's existence is never redundant, since the answer depends on the installation.
  const isTest =
    site.callee !== undefined &&
    !implied &&
    !(site.callee.isBuiltin && /^(function|class|interface|trait|enum)_exists$/.test(site.name));
  return (implied ?? stated).flatMap((assertion) => {
    const { root, path } = assertion;
    const roots =
      typeof root === 'number'
        ? pairings
            .filter(({ param, position }) =>
              param.variadic ? position >= root && site.signature.params[root] === param : position === root,
            )
            .map(({ arg }) => arg.expr)
        : [site.receiver?.expr];
    // Nothing can be asserted of a template that no argument bound.
    if (
      assertion.test !== 'truthy' &&
      mentions(assertion.test, (decl) => solution.undetermined.has(decl)) &&
      assertion.test.kind === 'template'
    )
      return [];
    const test =
      assertion.test === 'truthy' ? assertion.test : substitute(ctx.h, assertion.test, { types: solution.types });
    const isOnlyBound =
      assertion.test !== 'truthy' && assertion.test.kind === 'template' && test === assertion.test.decl.bound;
    return roots.flatMap((owner): BoundAssertion[] => {
      const subject = root === 'global' ? expressionAt(path, site.at) : owner && subjectAt(owner, path, site.at);
      // An assertion on a call's result is never redundant: unit tests use it to check the callee at run time.
      const checksResult = assertion.when === 'always' && owner !== undefined && 'args' in owner;
      const isReported =
        !checksResult &&
        isTest &&
        path === '' &&
        root !== 'this' &&
        !isOnlyBound &&
        !enforcesDocblock(ctx, assertion, owner) &&
        (assertion.when !== 'always' || !hasTemplates(site.callee?.signature.returns ?? NEVER));
      return subject
        ? [{ ...assertion, test, subject, isDerived: subject !== owner || !ctx.facts.types.has(subject), isReported }]
        : [];
    });
  });
}

/** The first element of an array that is written in place is that expression itself. */
function subjectAt(owner: Expr, path: string, at: Span): Expr | undefined {
  const first = path === '[0]' && owner.kind === 'array' ? owner.items[0] : undefined;
  return first && !first.key && !first.spread ? first.value : extendExpression(owner, path, at);
}

/** An assertion may repeat a docblock's template, or its refinement of a string or an integer, since PHP does not check those. */
function enforcesDocblock(ctx: Context, { when, negated, test }: Assertion, subject: Expr | undefined): boolean {
  if (when !== 'always' || negated || test === 'truthy' || !subject || !ctx.facts.fromDocblock.has(subject))
    return false;
  const isRefined =
    isSymbolic(test) || (test.kind === 'string' && test !== STRING) || (test.kind === 'int' && test !== INT);
  return isRefined && accepts(ctx.h, test, ctx.facts.types.get(subject) ?? NEVER);
}

function rootOf(place: Expr): Expr {
  return place.kind === 'offset' ? rootOf(place.target) : place;
}

export function writeReferences(
  ctx: Context,
  site: CallSite,
  pairings: readonly Pairing[],
  solution: Solution,
  ruled: (position: number) => Type | undefined,
): void {
  for (const { arg, param, position } of pairings) {
    if (!param.byRef || !arg.expr || isThis(arg.expr)) continue;
    const declared = resultOf(ctx, site, param.outType ?? param.type, solution);
    const place = arg.expr;
    const isLocal =
      rootOf(place).kind === 'variable' && !ctx.references.constraints.has(pathOf(ctx, rootOf(place)) ?? '');
    // A local variable loses its literal types, since the callee may write other values of the same kind.
    const loose =
      isLocal && !param.outType && hasTemplates(param.type) ? generalize(ctx.h, declared, 'literals') : declared;
    const type = ruled(position) ?? loose;
    if (!site.callee?.doc.flags.has('prefer-ref')) checkChangeable(ctx, place);
    // What PHP's own functions leave is known only roughly, unless it follows from what they were given.
    const isRough = site.callee?.isBuiltin === true && (type.kind === 'mixed' || !hasTemplates(param.type));
    const write = (): void => assignTo(ctx, place, type, { fromDocblock: true, isImplicit: true });
    if (type.kind === 'mixed' && (isRough || isLocal)) ctx.silently(write);
    else writeAgain(ctx, write, isRough);
  }
}

/** The part of a call's result that its templates stand for. A null or false in it is a value, not a failure. */
export function heldValues(ctx: Context, { callee, receiver }: CallSite, solution: Solution): Type {
  const held = filterMembers(callee?.signature.returns ?? NEVER, (atom) => atom.kind === 'template');
  const owner = callee instanceof MethodSymbol && held.kind !== 'never' ? callee.owner : undefined;
  const seen = owner && receiver ? substitute(ctx.h, held, bindingsOn(ctx.h, owner, receiver.type)) : held;
  return substitute(ctx.h, seen, { types: solution.types });
}

/** Marks the null or false that callers of this function may leave unchecked. */
export function tolerateFailure(
  ctx: Context,
  { doc: { flags }, isBuiltin }: Pick<Callee, 'doc' | 'isBuiltin'>,
  type: Type,
  held: Type = NEVER,
): Type {
  if (type.kind !== 'union') return type;
  const { ignoreInternalFunctionFalseReturn, ignoreInternalFunctionNullReturn } = ctx.check.settings;
  const allowsNull =
    flags.has('ignore-nullable-return') ||
    (isBuiltin && ignoreInternalFunctionNullReturn && !flags.has('nullable-result'));
  const allowsFalse =
    flags.has('ignore-falsable-return') ||
    (isBuiltin && ignoreInternalFunctionFalseReturn && !flags.has('falsable-result'));
  return mapMembers(type, (atom) => {
    if (someMember(held, ({ kind }) => kind === atom.kind)) return atom;
    if (atom.kind === 'null' && allowsNull) return TOLERATED_NULL;
    return atom.kind === 'bool' && atom.value === false && allowsFalse ? TOLERATED_FALSE : atom;
  });
}

/** A call with side effects may change its receiver, the objects that it is given, and static properties. */
export function noteSideEffects(ctx: Context, receiver: Expr | undefined, args: readonly Arg[], method?: string): void {
  if (ctx.scope.paths.size === 0) return;
  markPropertiesUncertain(ctx, undefined);
  if (receiver) markPropertiesUncertain(ctx, receiver, method);
  for (const { expr } of args) if (expr) markPropertiesUncertain(ctx, expr, undefined, true);
}

/** Finishes a call that may have reached any of several callees, and gives its type. */
export function concludeCall(ctx: Context, call: Expr, results: readonly CallResult[]): Type {
  const [only] = results;
  const isConditional = results.some(({ assertions }) => assertions.some((each) => each.when !== 'always'));
  if (isConditional)
    ctx.facts.callAssertions.set(
      call,
      results.map(({ assertions }) => assertions),
    );
  else if (ctx.facts.callAssertions.size > 0) ctx.facts.callAssertions.delete(call);
  if (only && results.length === 1) assume(ctx, only.assertions, call);
  const type =
    results.length === 1
      ? (only?.type ?? NEVER)
      : join(
          ctx.h,
          results.map((result) => result.type),
        );
  if (type.kind === 'never' && results.length > 0 && results.every((result) => result.neverReturns))
    ctx.scope = ctx.scope.copy('dead');
  if (only && results.every((result) => result.isRepeatable)) {
    ctx.facts.repeatableCalls.add(call);
    return remembered(ctx, call) ?? type;
  }
  return results.length === 1 && only?.open ? offerResult(ctx, call, only.open) : type;
}
