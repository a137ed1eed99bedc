// Infers an expression that is used as a condition, and gives the scope for each outcome.
import type { Expr, ExprOf } from '../../parser/php/ast.js';
import { isCall } from '../../symbols/syntax.js';
import type { Type } from '../../types/model.js';
import { printType } from '../../types/print.js';
import { BOOL, boolOf, literalValue, NEVER } from '../../types/scalars.js';
import { usedMembers } from '../../types/traverse.js';
import { falsy, truthinessOf, truthy } from '../../types/truthiness.js';
import type { Context } from '../context.js';
import { infer, record } from '../expressions/infer.js';
import { merge, mergeAll, rejoin } from '../flow/merge.js';
import type { Scope } from '../flow/scope.js';
import { branchOnAssertions } from './assertions.js';
import { testEquality } from './equality.js';
import { noteExistence } from './existence.js';
import { testInstanceOf } from './instanceof.js';
import { testEmpty, testIsset } from './isset.js';
import { testOrdering } from './ordering.js';
import { split } from './type-test.js';

export interface Branches {
  readonly type: Type;
  readonly yes: Scope;
  readonly no: Scope;
}

export interface Mode {
  /** Under an odd number of `!`. It decides whether a certain outcome is called redundant or impossible. */
  readonly negated?: boolean | undefined;
  /** The test is used for its value and not to branch, so a certain outcome is not reported. */
  readonly asValue?: boolean | undefined;
  /** The `!` directly before the expression. */
  readonly negation?: Expr;
  /** The condition of a loop or of `assert`, or an assignment among conditions, where a constant is meant as it is written. */
  readonly allowsConstant?: boolean;
}

export function swap({ type, yes, no }: Branches): Branches {
  const truth = truthinessOf(type);
  return { type: boolOf(truth === undefined ? undefined : !truth), yes: no, no: yes };
}

/** The type of a test, given which of its outcomes can happen. */
export function outcome(yes: Scope, no: Scope): Branches {
  if (yes.state === no.state) return { type: BOOL, yes, no };
  return { type: boolOf(yes.state === 'live' || no.state === 'dead'), yes, no };
}

const TESTS = new Set<string>(['&&', '||', '==', '!=', '===', '!==', '<', '<=', '>', '>=']);

/** Whether the expression's value is nothing but the outcome of a test. */
export function isTest(expr: Expr): boolean {
  if (expr.kind === 'binary') return TESTS.has(expr.operator);
  return (
    expr.kind === 'instanceof' ||
    expr.kind === 'isset' ||
    expr.kind === 'empty' ||
    (expr.kind === 'unary' && expr.operator === '!')
  );
}

export function test(ctx: Context, expr: Expr, mode: Mode = {}): Branches {
  if (!isTest(expr)) return testValue(ctx, expr, mode);
  const branches = testOperator(ctx, expr, mode);
  record(ctx, expr, branches.type);
  return branches;
}

/**
 * Infers a test whose value is used, and joins its outcomes again.
 * `asserts` keeps what its calls assert, for a statement such as `$x === null || ensure($x);`.
 */
export function inferTest(ctx: Context, expr: Expr, asserts = false): Type {
  const before = ctx.scope.copy();
  const { type, yes, no } = testOperator(ctx, expr, { asValue: true });
  ctx.scope = asserts ? merge(ctx.h, yes, no) : rejoin(ctx.h, before, yes, no);
  return type;
}

function testOperator(ctx: Context, expr: Expr, mode: Mode): Branches {
  switch (expr.kind) {
    case 'unary':
      return testNegation(ctx, expr, mode);
    case 'instanceof':
      return testInstanceOf(ctx, expr, mode);
    case 'isset':
      return testIsset(ctx, expr, mode);
    case 'empty':
      return testEmpty(ctx, expr, mode);
    case 'binary':
      if (expr.operator === '&&' || expr.operator === '||') return testLogical(ctx, expr, mode);
      return expr.operator.startsWith('<') || expr.operator.startsWith('>')
        ? testOrdering(ctx, expr, mode)
        : testEquality(ctx, expr, mode);
    default:
      return testValue(ctx, expr, mode);
  }
}

function testNegation(ctx: Context, expr: ExprOf<'unary'>, mode: Mode): Branches {
  const branches = test(ctx, expr.operand, { ...mode, negated: !mode.negated, negation: expr });
  if (mode.asValue) checkRisky(ctx, expr, branches.type);
  return swap(branches);
}

function testLogical(ctx: Context, expr: ExprOf<'binary'>, mode: Mode): Branches {
  const operands = [expr.right];
  let first = expr.left;
  for (; first.kind === 'binary' && first.operator === expr.operator; first = first.left) operands.push(first.right);
  const isAnd = expr.operator === '&&';
  const decided: Scope[] = [];
  for (const operand of [first, ...operands.reverse()]) {
    const { yes, no } = test(ctx, operand, {
      negated: mode.negated,
      asValue: mode.asValue && operand === expr.right,
      allowsConstant: operand.kind === 'assign',
    });
    decided.push(isAnd ? no : yes);
    ctx.scope = isAnd ? yes : no;
  }
  const early = mergeAll(ctx.h, ctx.scope.copy('dead'), decided);
  return isAnd ? outcome(ctx.scope, early) : outcome(early, ctx.scope);
}

function testValue(ctx: Context, expr: Expr, mode: Mode): Branches {
  if (expr.kind === 'cast' && expr.to === 'bool') {
    const { yes, no } = test(ctx, expr.operand, { asValue: true });
    return { type: record(ctx, expr, BOOL), yes, no };
  }
  const type = infer(ctx, expr);
  if (ctx.scope.isDead) return { type: NEVER, yes: ctx.scope, no: ctx.scope.copy() };
  // `while (true)` and `assert(false)` are meant as they are written.
  if ((expr.kind === 'bool' || expr.kind === 'int') && mode.allowsConstant) {
    const never = ctx.scope.copy('dead');
    return truthinessOf(type) ? { type, yes: ctx.scope, no: never } : { type, yes: never, no: ctx.scope };
  }
  const asserted = branchOnAssertions(ctx, expr, mode);
  if (asserted) {
    noteExistence(ctx, expr, asserted.yes);
    return { ...asserted, type: decidedInCase(ctx, type, asserted) };
  }
  if (!mode.asValue && !mode.allowsConstant && expr.kind !== 'assign') checkRisky(ctx, mode.negation ?? expr, type);
  // In a loop condition or an `assert`, a call that can only give `true` is not reported: it runs for its effects.
  // Nor is an assignment that always passes.
  const isForEffect =
    !mode.negated &&
    (expr.kind === 'assign' ? truthinessOf(type) : isCall(expr) && literalValue(type) === true) &&
    mode.allowsConstant;
  const branches = split(ctx, {
    subject: expr,
    type,
    passing: truthy(type),
    failing: falsy(type),
    at: expr,
    mode: isForEffect ? { asValue: true } : mode,
    claim: 'truthy',
  });
  noteExistence(ctx, expr, branches.yes);
  return { ...branches, type };
}

/** In one case of a conditional result, a call that asserts the condition has a known value. */
function decidedInCase(ctx: Context, type: Type, { yes, no }: Omit<Branches, 'type'>): Type {
  return ctx.result.casePass && type.kind === 'bool' && type.value === undefined ? outcome(yes, no).type : type;
}

/** A test of `?string` or `array|false` treats `''` or `[]` like the missing value, which is rarely meant. */
export function checkRisky(ctx: Context, at: Expr, type: Type): void {
  if (type.kind !== 'union') return;
  const members = usedMembers(type);
  const isAmbiguous = members.some(
    (atom) => atom.kind !== 'mixed' && atom.kind !== 'bool' && truthinessOf(atom) === undefined,
  );
  if (
    !isAmbiguous ||
    !members.some((atom) => (atom.kind === 'bool' ? atom.value !== true : truthinessOf(atom) === false))
  )
    return;
  ctx.report(
    'RiskyTruthyFalsyComparison',
    at,
    `A value of type ${printType(type)} can be falsy in more than one way; compare it strictly`,
  );
}
