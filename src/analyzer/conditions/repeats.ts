// Reports conditions that repeat one already decided. Types alone miss many: no type says "any string but 'a'".
import type { Expr } from '../../parser/php/ast.js';
import type { Context } from '../context.js';
import { calledFunction } from '../flow/paths.js';
import { newValueId } from '../flow/scope.js';
import { type Branches, test } from './test.js';

/** A condition whose outcome holds in the code being checked, while its variables keep their values. */
export interface Decision {
  readonly condition: Expr;
  readonly holds: boolean;
  /** Values assigned since have a higher value id. */
  readonly time: number;
  readonly loopDepth: number;
}

const REMEMBERED = 12;
const STABLE_OPERATORS = new Set(['&&', '||', '===', '!==']);
const TYPE_TESTS = /^is_(string|int|float|bool|array|object|scalar|numeric|null)$/;

export function decide(ctx: Context, condition: Expr, holds: boolean): void {
  if (condition.kind === 'unary' && condition.operator === '!') return decide(ctx, condition.operand, !holds);
  ctx.control.decisions.push({ condition, holds, time: newValueId(), loopDepth: ctx.control.loopDepth });
}

/** Whether `now` is spelt like `then`, and reads only variables that have not changed since. */
function isRepeat(ctx: Context, now: Expr, then: Expr, time: number): boolean {
  const same = (a: Expr | undefined, b: Expr | undefined): boolean => !!a && !!b && isRepeat(ctx, a, b, time);
  switch (now.kind) {
    case 'variable': {
      if (then.kind !== 'variable' || now.name !== then.name) return false;
      const binding = ctx.scope.get(`$${now.name}`);
      return !!binding && !binding.isUncertain && !binding.maybeUndefined && binding.valueId < time;
    }
    case 'int':
    case 'string':
      return then.kind === now.kind && then.value === now.value;
    case 'unary':
      return then.kind === 'unary' && now.operator === '!' && then.operator === '!' && same(now.operand, then.operand);
    case 'binary':
      if (then.kind !== 'binary' || now.operator !== then.operator || !STABLE_OPERATORS.has(now.operator)) return false;
      return same(now.right, then.right) && same(now.left, then.left);
    case 'call': {
      if (then.kind !== 'call' || !same(now.args[0]?.value, then.args[0]?.value)) return false;
      const name = calledFunction(ctx, now) ?? '';
      return TYPE_TESTS.test(name) && name === calledFunction(ctx, then);
    }
    default:
      return false;
  }
}

function knownOutcome(ctx: Context, condition: Expr): boolean | undefined {
  if (condition.kind === 'unary' && condition.operator === '!') {
    const inner = knownOutcome(ctx, condition.operand);
    return inner === undefined ? undefined : !inner;
  }
  const { decisions } = ctx.control;
  for (let at = decisions.length - 1; at >= 0 && at >= decisions.length - REMEMBERED; at--) {
    const decision = decisions[at];
    // A later round of a loop may have changed what was decided outside it.
    if (decision?.loopDepth !== ctx.control.loopDepth) break;
    if (isRepeat(ctx, condition, decision.condition, decision.time)) return decision.holds;
  }
  return undefined;
}

/** Tests the condition of an `if` or a ternary. */
export function testBranch(ctx: Context, condition: Expr): Branches {
  const known = ctx.scope.state === 'live' && !ctx.isInTrait ? knownOutcome(ctx, condition) : undefined;
  const branches = test(ctx, condition);
  // An object, such as an XML element, may change its truth.
  if (known === undefined || branches.type.kind === 'class') return branches;
  const operand = condition.kind === 'unary' ? condition.operand : condition;
  if (!known && operand.kind !== 'variable') {
    ctx.report('ParadoxicalCondition', condition, 'An earlier test of the same condition rules this one out');
  } else if (branches.yes.state === branches.no.state) {
    const issue = known ? 'RedundantCondition' : 'TypeDoesNotContainType';
    ctx.report(issue, condition, `An earlier test has shown that this is ${String(known)}`);
  }
  return branches;
}
