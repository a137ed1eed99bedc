// The subject of a `switch` or `match`, compared with one case after another.
import type { Expr } from '../../parser/php/ast.js';
import { idOf } from '../../types/identity.js';
import type { Type } from '../../types/model.js';
import { printType } from '../../types/print.js';
import { FALSE, isSingleValue, TRUE } from '../../types/scalars.js';
import { subtract } from '../../types/subtract.js';
import type { Context } from '../context.js';
import { isCondition } from '../expressions/assignment.js';
import { infer } from '../expressions/infer.js';
import { merge } from '../flow/merge.js';
import { typeOfOwner } from '../flow/narrow.js';
import { pathOf } from '../flow/paths.js';
import { bindingOf, type Scope } from '../flow/scope.js';
import { compare } from './equality.js';
import { swap, test } from './test.js';
import { isUncertainValue, reportCertain } from './type-test.js';

export class CaseSubject {
  private readonly seen = new Set<string>();
  private readonly whole: Type;
  private readonly wasLive: boolean;
  /** For a subject that unseen code may have changed: what its last known type holds beyond the cases so far. */
  private unlisted: Type | undefined;

  constructor(
    private readonly ctx: Context,
    private readonly expr: Expr,
    private readonly isStrict: boolean,
  ) {
    const path = `#${expr.start}`;
    const type = (this.whole = isCondition(expr) ? testInto(ctx, path, expr) : infer(ctx, expr));
    this.wasLive = ctx.scope.state === 'live';
    this.unlisted = isUncertainValue(ctx, expr) ? type : undefined;
    if (pathOf(ctx, expr) !== undefined) return;
    if (!isCondition(expr)) ctx.scope.set(path, bindingOf(type, { isUncertain: this.unlisted !== undefined }));
    ctx.facts.temporaries.set(expr, path);
  }

  /** What no case so far has matched. */
  get remaining(): Type {
    return typeOfOwner(this.ctx, this.ctx.scope, this.expr);
  }

  /** Whether the cases cover what an uncertain subject was last known to be. More cases are allowed, and not needed. */
  get seemsExhausted(): boolean {
    return this.unlisted?.kind === 'never';
  }

  /** Whether the cases so far cover every value. A default that does more than throw is then a mistake. */
  get isExhausted(): boolean {
    return this.wasLive && this.ctx.scope.state === 'impossible' && !this.ctx.isInTrait && this.expr.kind !== 'bool';
  }

  /** Gives the scope in which the case matches, and leaves in the context the one in which it does not. */
  test(label: Expr): Scope {
    const { ctx, expr } = this;
    if (expr.kind === 'bool') {
      const before = ctx.scope.copy();
      const tested = test(ctx, label, { asValue: true });
      const { yes, no } = expr.value ? tested : swap(tested);
      // Only a case that never matches is reported. The last case of a complete list always matches.
      if (yes.state === 'impossible' && before.state === 'live' && label.kind !== 'bool') {
        ctx.scope = before;
        test(ctx, label, { negated: !expr.value });
      }
      ctx.scope = no;
      return yes;
    }
    const value = infer(ctx, label);
    const type = this.remaining;
    const isRepeated = isSingleValue(value) && this.seen.has(idOf(value));
    this.seen.add(idOf(value));
    if (this.unlisted && isSingleValue(value)) this.unlisted = subtract(ctx.h, this.unlisted, value);
    // A case that always matches is not reported, since the last case of a complete list does.
    const { yes, no } = compare(ctx, [expr, type], [label, value], this.isStrict, label, { asValue: true });
    if (isRepeated) ctx.report('ParadoxicalCondition', label, `An earlier case already matches ${printType(value)}`);
    else if (yes.state === 'impossible' && this.wasLive && !this.unlisted) {
      ctx.scope = ctx.scope.copy('live');
      reportCertain(ctx, { subject: expr, type: this.whole, at: label, mode: {}, claim: value, other: label }, false);
    }
    ctx.scope = no;
    return yes;
  }

  release(): void {
    const path = this.ctx.facts.temporaries.get(this.expr);
    if (path !== undefined) this.ctx.scope.delete(path);
    this.ctx.facts.temporaries.delete(this.expr);
  }
}

/** Keeps the outcome of a condition under `path`, so that a case for `true` or `false` narrows as the condition would. */
function testInto(ctx: Context, path: string, condition: Expr): Type {
  const { type, yes, no } = test(ctx, condition, { asValue: true });
  const isUncertain = isUncertainValue(ctx, condition);
  yes.set(path, bindingOf(type.kind === 'bool' ? TRUE : type, { isUncertain }));
  no.set(path, bindingOf(type.kind === 'bool' ? FALSE : type, { isUncertain }));
  ctx.scope = merge(ctx.h, yes, no);
  return type;
}
