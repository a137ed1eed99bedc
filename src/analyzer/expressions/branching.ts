// The ternary operator and `match`.
import type { ExprOf } from '../../parser/php/ast.js';
import type { Type } from '../../types/model.js';
import { printType } from '../../types/print.js';
import { isSingleValue, NEVER, NULL } from '../../types/scalars.js';
import { concrete } from '../../types/traverse.js';
import { truthy } from '../../types/truthiness.js';
import { everyMember } from '../../types/union.js';
import { checkConditionalBranch } from '../conditional-results.js';
import { CaseSubject } from '../conditions/cases.js';
import { decide, testBranch } from '../conditions/repeats.js';
import type { Context } from '../context.js';
import { mergeAll, rejoin } from '../flow/merge.js';
import type { Scope } from '../flow/scope.js';
import { fixedValue, inferArm, joinArms, type Value } from '../widening/unshared.js';

/** The values of the arms that can be reached, or of all arms if none can. */
function liveArms(arms: readonly (readonly [Value, Scope])[]): Value[] {
  const live = arms.filter(([, scope]) => scope.state === 'live');
  return (live.length > 0 ? live : arms).map(([value]) =>
    value.type.kind === 'void' && arms.length > 1 ? fixedValue(NULL) : value,
  );
}

export function inferTernary(ctx: Context, expr: ExprOf<'ternary'>, expected: Type | undefined): Type {
  const before = ctx.scope.copy();
  const isReturned = ctx.enclosing.returned === expr;
  const { type, yes, no } = testBranch(ctx, expr.test);
  ctx.scope = yes;
  if (isReturned) ctx.enclosing.returned = expr.then;
  const then = [expr.then ? inferArm(ctx, expr.then, expected) : fixedValue(truthy(type)), ctx.scope] as const;
  if (isReturned) checkConditionalBranch(ctx, then[0].type, expr.then ?? expr.test);
  ctx.scope = no;
  decide(ctx, expr.test, false);
  if (isReturned) ctx.enclosing.returned = expr.else;
  const otherwise = [inferArm(ctx, expr.else, expected), ctx.scope] as const;
  ctx.control.decisions.pop();
  if (isReturned) checkConditionalBranch(ctx, otherwise[0].type, expr.else);
  ctx.scope = rejoin(ctx.h, before, then[1], otherwise[1]);
  ctx.facts.setFromDocblock(
    expr,
    ctx.facts.fromDocblock.has(expr.then ?? expr.test) || ctx.facts.fromDocblock.has(expr.else),
  );
  // An arm that the types rule out still counts: the needless test has been reported, and the author expects both.
  return joinArms(
    ctx,
    expr,
    [then, otherwise].flatMap(([value, scope]) => (scope.isDead ? [] : [value])),
  );
}

export function inferMatch(ctx: Context, expr: ExprOf<'match'>, expected: Type | undefined): Type {
  const isReturned = ctx.enclosing.returned === expr;
  const subject = new CaseSubject(ctx, expr.subject, true);
  const entries = expr.arms.map(
    (arm) =>
      arm.tests &&
      mergeAll(
        ctx.h,
        ctx.scope.copy('dead'),
        arm.tests.map((label) => subject.test(label)),
      ),
  );
  const unmatched = ctx.scope;
  const remaining = concrete(subject.remaining);
  const { isExhausted } = subject;
  const isCountable =
    expr.arms.length === 0 ||
    everyMember(
      remaining,
      (atom) => isSingleValue(atom) || (atom.kind === 'class' && ctx.h.findClass(atom.name)?.flavor === 'enum'),
    );
  if (
    !entries.includes(undefined) &&
    unmatched.state === 'live' &&
    !subject.seemsExhausted &&
    isCountable &&
    expr.subject.kind !== 'bool'
  ) {
    ctx.report('UnhandledMatchCondition', expr.subject, `No arm matches ${printType(remaining)}`);
  }
  const arms = expr.arms.map((arm, index) => {
    ctx.scope = entries[index] ?? unmatched.copy();
    if (isReturned) ctx.enclosing.returned = arm.value;
    const value = inferArm(ctx, arm.value, expected);
    if (isReturned) checkConditionalBranch(ctx, value.type, arm.value);
    if (!arm.tests && isExhausted && !ctx.scope.isDead) {
      ctx.report(
        ctx.facts.fromDocblock.has(expr.subject) ? 'DocblockTypeContradiction' : 'TypeDoesNotContainType',
        arm,
        'The arms before cover every value',
      );
    }
    return [ctx.scope.isDead ? fixedValue(NEVER) : value, ctx.scope] as const;
  });
  ctx.scope = mergeAll(
    ctx.h,
    unmatched.copy('dead'),
    arms.map(([, scope]) => scope),
  );
  subject.release();
  ctx.facts.setFromDocblock(
    expr,
    expr.arms.some((arm) => ctx.facts.fromDocblock.has(arm.value)),
  );
  return joinArms(ctx, expr, liveArms(arms));
}
