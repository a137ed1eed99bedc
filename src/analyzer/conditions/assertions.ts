// What a call asserts about its arguments, always or by its result.
import type { Finding } from '../../issues/finding.js';
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import { makeArray } from '../../types/arrays.js';
import { isSubtype } from '../../types/compare/subtype.js';
import { intersect, passingPart } from '../../types/intersect.js';
import type { ArrayType, Assertion, Type } from '../../types/model.js';
import { isObject, objectShape } from '../../types/objects.js';
import { ARRAY_KEY, FLOAT, INT, isError, isSingleValue, MIXED, STRING } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import { falsy, truthy } from '../../types/truthiness.js';
import { everyMember, mapMembers, someMember, union } from '../../types/union.js';
import type { Context } from '../context.js';
import { infer } from '../expressions/infer.js';
import { mergeAll } from '../flow/merge.js';
import { narrow, typeOfOwner } from '../flow/narrow.js';
import { calledFunction, foundMethodPath } from '../flow/paths.js';
import { bindingOf, type Scope } from '../flow/scope.js';
import { branchOnKey } from './isset.js';
import { type Branches, isTest, type Mode, swap, test } from './test.js';
import { split } from './type-test.js';

export interface BoundAssertion extends Assertion {
  readonly subject: Expr;
  /** The subject has not been inferred yet, as for a property of an argument. */
  readonly isDerived: boolean;
  /** The user wrote this test, so a certain outcome is reported. */
  readonly isReported: boolean;
}

type Outcomes = Pick<Branches, 'yes' | 'no'>;

/** `yes` is the scope in which the assertion holds. */
function branchOn(ctx: Context, assertion: BoundAssertion, at: Expr, outer: Mode): Outcomes {
  const { subject, test: wanted, negated, equality } = assertion;
  const truth = wanted === 'truthy' ? true : wanted.kind === 'bool' ? wanted.value : undefined;
  if (truth !== undefined && (isTest(subject) || ctx.facts.callAssertions.has(subject))) {
    const tested = ctx.silently(() => test(ctx, subject, { asValue: true }));
    return truth === negated ? swap(tested) : tested;
  }
  if (assertion.isDerived) ctx.silently(() => infer(ctx, subject));
  const known = typeOfOwner(ctx, ctx.scope, subject);
  const type = wanted === INT || wanted === FLOAT ? mayHaveOverflowed(ctx, subject, known) : known;
  const [matching, others] = partition(ctx, type, wanted, equality);
  const isBuiltin = isBuiltinCall(ctx, at);
  // A string that is certain to pass one of PHP's tests of its text is not reported: no native type shows the text.
  const passesByText =
    isBuiltin &&
    someMember(type, ({ kind }) => kind === 'string') &&
    others.kind === 'never' &&
    !admitsAnyString(ctx, wanted);
  const mode = {
    negated: (outer.negated ?? false) !== negated,
    asValue: outer.asValue || !assertion.isReported || passesByText,
  };
  const isOneWay = equality !== undefined && wanted !== 'truthy';
  // Being equal to some value of a type puts the subject in that type, but being unequal rules out only a single value.
  const passing = isOneWay && negated && (matching.kind !== 'never' || assertion.when !== 'always') ? type : matching;
  const rulesOut = isOneWay && (assertion.when === 'always' ? isSingleValue(wanted) : negated);
  const failing = isOneWay && !rulesOut ? type : others;
  const branches = split(ctx, {
    subject,
    type,
    passing,
    failing,
    at,
    mode,
    claim: wanted,
    isDocumented: !isBuiltin,
  });
  return negated ? swap(branches) : branches;
}

function isBuiltinCall(ctx: Context, at: Expr): boolean {
  return ctx.h.findFunction(calledFunction(ctx, at) ?? '')?.isBuiltin ?? false;
}

function admitsAnyString(ctx: Context, wanted: Assertion['test']): boolean {
  return wanted !== 'truthy' && isSubtype(ctx.h, STRING, wanted);
}

/** Arithmetic on integers can overflow into a float, so a test for either type is never redundant. */
function mayHaveOverflowed(ctx: Context, subject: Expr, type: Type): Type {
  const valueId = subject.kind === 'variable' ? ctx.scope.get(`$${subject.name}`)?.valueId : undefined;
  return type.kind === 'int' && type.min !== type.max && valueId !== undefined && ctx.values.calculated.has(valueId)
    ? union([type, FLOAT])
    : type;
}

function partition(
  ctx: Context,
  type: Type,
  wanted: Assertion['test'],
  equality: Assertion['equality'],
): [matching: Type, others: Type] {
  if (wanted === 'truthy') return [truthy(type), falsy(type)];
  if (isError(wanted) || (wanted.kind === 'mixed' && wanted.truthy === undefined)) return [type, type];
  const matching = passingPart(ctx.h, type, wanted);
  // A shape in an assertion names the keys that were checked, not all that there are.
  if (
    matching.kind === 'never' &&
    type.kind === 'array' &&
    wanted.kind === 'array' &&
    wanted.fields.size > 0 &&
    !equality
  ) {
    const opened = (array: ArrayType): Type => makeArray({ ...array, key: ARRAY_KEY, value: MIXED, isList: false });
    return [passingPart(ctx.h, opened(type), opened(wanted)), type];
  }
  const isSameKind = everyMember(type, (atom) => atom.kind === wanted.kind || atom.kind === 'null');
  if (equality === 'loose' && (matching.kind === 'never' || !isSameKind)) return [type, type];
  return [matching, subtract(ctx.h, type, wanted)];
}

/** Assumes the assertions that hold whenever the call returns. */
export function assume(ctx: Context, assertions: readonly BoundAssertion[], at: Expr): void {
  // A call whose result is used is not there for its assertion alone.
  const isKept = ({ type }: Finding): boolean => ctx.enclosing.discarded === at || !type.startsWith('Redundant');
  for (const assertion of assertions.filter(({ when }) => when === 'always'))
    ctx.scope = ctx.check.keeping(isKept, () => branchOn(ctx, assertion, at, {}).yes);
}

/** All of the assertions hold in `yes`, and at least one fails in `no`. */
function conjoin(ctx: Context, start: Scope, assertions: readonly BoundAssertion[], at: Expr, mode: Mode): Outcomes {
  const failed: Scope[] = [];
  ctx.scope = start.copy();
  for (const assertion of assertions) {
    const { yes, no } = branchOn(ctx, assertion, at, assertions.length > 1 ? { asValue: true } : mode);
    failed.push(no);
    ctx.scope = yes;
  }
  return { yes: ctx.scope, no: mergeAll(ctx.h, start.copy('dead'), failed) };
}

function branchOnList(
  ctx: Context,
  start: Scope,
  assertions: readonly BoundAssertion[],
  at: Expr,
  mode: Mode,
): Outcomes {
  const [ifTrue, ifFalse] = (['true', 'false'] as const).map((when) => {
    const own = assertions.filter((assertion) => assertion.when === when);
    return own.length > 0
      ? conjoin(ctx, start, own, at, { ...mode, negated: (mode.negated ?? false) === (when === 'true') })
      : undefined;
  });
  return { yes: ifTrue?.yes ?? ifFalse?.no ?? start.copy(), no: ifFalse?.yes ?? ifTrue?.no ?? start.copy() };
}

/** Notes that a value of unknown type has the method. Its type stays unknown, as it may be a class name. */
function branchOnMethod(ctx: Context, { args: [owner, method] }: ExprOf<'call'>): Outcomes | undefined {
  const path =
    owner && method?.value.kind === 'string' ? foundMethodPath(ctx, owner.value, method.value.value) : undefined;
  if (path === undefined) return undefined;
  const [yes, no] = [ctx.scope.copy(), ctx.scope.copy()];
  yes.set(path, bindingOf(MIXED));
  return { yes, no };
}

/** `is_callable([$a, 'name'])` finds a method, as `method_exists` does. */
function branchOnCallablePair(ctx: Context, pair: ExprOf<'array'>): Outcomes | undefined {
  const [owner, method] = pair.items.map((item) => item?.value);
  if (!owner || method?.kind !== 'string' || pair.items.length !== 2) return undefined;
  const [yes, no] = [ctx.scope.copy(), ctx.scope.copy()];
  const type = typeOfOwner(ctx, yes, owner);
  const having = objectShape(new Map(), [method.value.toLowerCase()]);
  const found = mapMembers(type, (atom) => (isObject(atom) ? intersect(ctx.h, atom, having) : atom));
  const path = type.kind === 'mixed' ? foundMethodPath(ctx, owner, method.value) : undefined;
  if (path !== undefined) yes.set(path, bindingOf(MIXED));
  else if (found.kind !== 'never') narrow(ctx, yes, owner, found);
  return { yes, no };
}

/** The scopes for a true and a false result of a call that has been inferred, if it asserts anything. */
export function branchOnAssertions(ctx: Context, call: Expr, mode: Mode): Outcomes | undefined {
  const name = calledFunction(ctx, call);
  if ((name === 'array_key_exists' || name === 'key_exists') && call.kind === 'call') {
    const [key, owner] = call.args;
    if (key && owner && !key.name && !key.spread) return branchOnKey(ctx, key.value, owner.value);
  }
  const tested = name === 'is_callable' && call.kind === 'call' ? call.args[0]?.value : undefined;
  const paired = tested?.kind === 'array' ? branchOnCallablePair(ctx, tested) : undefined;
  if (paired) return paired;
  const lists = ctx.facts.callAssertions.get(call);
  if (!lists) return name === 'method_exists' && call.kind === 'call' ? branchOnMethod(ctx, call) : undefined;
  const start = ctx.scope;
  const outcomes = lists.map((assertions) =>
    branchOnList(ctx, start, assertions, call, lists.length > 1 ? { asValue: true } : mode),
  );
  const gather = (side: 'yes' | 'no'): Scope =>
    mergeAll(
      ctx.h,
      start.copy('dead'),
      outcomes.map((each) => each[side]),
    );
  return { yes: gather('yes'), no: gather('no') };
}
