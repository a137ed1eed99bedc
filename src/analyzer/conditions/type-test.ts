// Splits the scope on one test of one expression, and reports a test whose outcome is certain.
import type { IssueName } from '../../issues/catalogue.js';
import type { Expr, Span } from '../../parser/php/ast.js';
import { ARRAY } from '../../types/arrays.js';
import { isSameType } from '../../types/identity.js';
import { overlaps } from '../../types/intersect.js';
import type { Type } from '../../types/model.js';
import { printType } from '../../types/print.js';
import { isError, isSingleValue, NEVER } from '../../types/scalars.js';
import { someMember } from '../../types/union.js';
import { outcomesInCase } from '../conditional-results.js';
import type { Context } from '../context.js';
import { narrow } from '../flow/narrow.js';
import { currentType, pathOf } from '../flow/paths.js';
import type { Scope } from '../flow/scope.js';
import { type Branches, type Mode, outcome } from './test.js';

export interface TypeTest {
  readonly subject: Expr;
  readonly type: Type;
  readonly passing: Type;
  readonly failing: Type;
  readonly at: Span;
  readonly mode: Mode;
  /** What the subject is if it passes, for the message: a word, or a type. */
  readonly claim: string | Type;
  /** The other side of a comparison. */
  readonly other?: Expr;
  /** A docblock makes the claim, not PHP. */
  readonly isDocumented?: boolean;
}

export function split(ctx: Context, test: TypeTest): Branches {
  const { subject, type, other } = test;
  const [passing, failing] = ctx.result.casePass ? outcomesInCase(ctx, test) : [test.passing, test.failing];
  const isCertain = passing.kind === 'never' || failing.kind === 'never';
  const isUndecided =
    isCertain &&
    (isError(type) ||
      type.kind === 'never' ||
      type.kind === 'void' ||
      (isUncertainValue(ctx, subject) && !contradictsDeclaration(ctx, test)) ||
      (other && isUncertainValue(ctx, other)) ||
      (ctx.facts.describedReads.has(subject) && asksForNull(test)));
  const branch = (narrowed: Type): Scope => {
    const scope = ctx.scope.copy();
    if (type.kind === 'never') return scope;
    if (narrowed.kind === 'never' && isUndecided) forgetUncertain(ctx, scope, subject);
    else narrow(ctx, scope, subject, narrowed);
    if (narrowed.kind === 'never' && !isUndecided) scope.markImpossible();
    return scope;
  };
  const [yes, no] = [branch(passing), branch(failing)];
  // What a test has shown no longer rests on a docblock, unless the test itself does.
  // A test for any array shows nothing of what the array holds.
  const saysLess = typeof test.claim !== 'string' && isSameType(test.claim, ARRAY) && !isSameType(passing, ARRAY);
  if (passing.kind !== 'never' && !saysLess) setSource(ctx, yes, subject, test.isDocumented ?? false);
  if (test.isDocumented && failing !== type) setSource(ctx, no, subject, true);
  if (isCertain && !isUndecided && passing.kind !== failing.kind) reportCertain(ctx, test, failing.kind === 'never');
  return outcome(yes, no);
}

function asksForNull({ claim }: TypeTest): boolean {
  return claim === 'truthy' || (typeof claim !== 'string' && claim.kind === 'null');
}

/** The native type of the parameter whose argument a variable still holds. */
function nativeTypeOf(ctx: Context, expr: Expr): Type | undefined {
  const position = expr.kind === 'variable' ? ctx.values.parameterIn(ctx.scope.get(`$${expr.name}`)) : undefined;
  return position === undefined ? undefined : ctx.fn?.writtenParams[position]?.native;
}

/** However uncertain a parameter's narrowed type is, it stays within its native one. */
function contradictsDeclaration(ctx: Context, { subject, claim, passing }: TypeTest): boolean {
  const native = nativeTypeOf(ctx, subject);
  return (
    !!native &&
    passing.kind === 'never' &&
    typeof claim !== 'string' &&
    claim.kind !== 'null' &&
    !overlaps(ctx.h, native, claim)
  );
}

function setSource(ctx: Context, scope: Scope, subject: Expr, fromDocblock: boolean): void {
  const binding = subject.kind === 'variable' ? scope.get(pathOf(ctx, subject) ?? '') : undefined;
  if (binding && binding.fromDocblock !== fromDocblock)
    scope.set(pathOf(ctx, subject) ?? '', { ...binding, fromDocblock });
}

/** Drops the remembered type of an uncertain value, which a test has contradicted. */
function forgetUncertain(ctx: Context, scope: Scope, subject: Expr): void {
  const path = pathOf(ctx, subject);
  if (path === undefined) return;
  const known = scope.variables.get(path);
  if (!known) scope.delete(path);
  else if (!isError(known.type)) scope.set(path, { ...known, type: NEVER });
}

/** Whether code that we do not follow may have changed the expression, or something that it reads. */
export function isUncertainValue(ctx: Context, expr: Expr): boolean {
  if (expr.kind === 'assign') return isUncertainValue(ctx, expr.value);
  // What a file returns is often a setting.
  if (expr.kind === 'include') return true;
  const path = pathOf(ctx, expr);
  const binding = path === undefined ? undefined : ctx.scope.get(path);
  if (binding?.isUncertain || (expr.kind === 'variable' && (binding?.maybeUndefined ?? true))) return true;
  if (expr.kind === 'call')
    return (
      expr.args.length === 1 && expr.args.every((arg) => arg.value.kind !== 'call' && isUncertainValue(ctx, arg.value))
    );
  // A project's own constant is uncertain: it is a setting, and differs between installations.
  if (expr.kind === 'constant')
    return ctx.h.findConstant(expr.name.fallback ?? expr.name.name)?.scope.role !== 'builtin';
  return expr.kind === 'offset' && isUncertainValue(ctx, expr.target);
}

/** Whether only a docblock gives the expression its type. A native `array` parameter that one refines is exempt. */
export function restsOnDocblock(ctx: Context, expr: Expr): boolean {
  if (!ctx.facts.fromDocblock.has(expr)) return false;
  return !(nativeTypeOf(ctx, expr)?.kind === 'array' && currentType(ctx, expr).kind === 'array');
}

export function reportCertain(ctx: Context, test: Omit<TypeTest, 'passing' | 'failing'>, passes: boolean): void {
  const { subject, type, at, mode, claim, other } = test;
  if (mode.asValue || ctx.scope.state !== 'live' || ctx.isInTrait) return;
  // For an unknown value, only a repeat of the very same test is reported.
  if (
    type.kind === 'mixed' &&
    typeof claim !== 'string' &&
    !someMember(type.excluded ?? NEVER, (atom) => isSameType(atom, claim))
  )
    return;
  // A comparison with arithmetic on known values is not reported: it is written on purpose.
  if (
    other &&
    isSingleValue(type) &&
    [subject, other].some((side) => side.kind === 'binary' && side.operator !== '??' && side.operator !== '.')
  )
    return;
  const counted = subject.kind === 'call' && subject.args.length === 1 ? subject.args[0]?.value : undefined;
  // Being a list rests on the docblock, as PHP checks only that the value is an array.
  const isRefined =
    typeof claim !== 'string' && claim.kind === 'array' && claim.isList && ctx.facts.fromDocblock.has(subject);
  const fromDocblock =
    isRefined ||
    restsOnDocblock(ctx, subject) ||
    [counted, other].some((expr) => expr !== undefined && ctx.facts.fromDocblock.has(expr));
  const holds = passes !== (mode.negated ?? false);
  const isNullTest = typeof claim !== 'string' && claim.kind === 'null' && !passes;
  let issue: IssueName = holds
    ? 'RedundantCondition'
    : isNullTest
      ? 'TypeDoesNotContainNull'
      : 'TypeDoesNotContainType';
  if (fromDocblock) issue = holds ? 'RedundantConditionGivenDocblockType' : 'DocblockTypeContradiction';
  const path = pathOf(ctx, subject);
  const name =
    path === undefined || path.startsWith('#') || path.includes('()') ? 'The value' : path.replace(/^::/, '');
  const claimed = typeof claim === 'string' ? claim : printType(claim);
  const reason =
    type.kind === 'mixed' ? 'has been tested' : `is ${printType(type)}${fromDocblock ? ' by its docblock' : ''}`;
  ctx.report(issue, at, `${name} ${reason}, so it is ${passes ? 'always' : 'never'} ${claimed}`, {
    hasOneName: nativeTypeOf(ctx, subject) === type,
  });
}
