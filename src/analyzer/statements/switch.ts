// `switch`: each case is a loose comparison, and bodies fall through.
import type { StmtOf } from '../../parser/php/ast.js';
import { CaseSubject } from '../conditions/cases.js';
import type { Context } from '../context.js';
import type { Jumps } from '../context/control-flow.js';
import { merge, mergeAll } from '../flow/merge.js';
import { checkStatements } from './statements.js';

export function checkSwitch(ctx: Context, statement: StmtOf<'switch'>): void {
  const subject = new CaseSubject(ctx, statement.subject, false);
  const entries = statement.cases.map((each) => (each.test ? subject.test(each.test) : undefined));
  const unmatched = ctx.scope;
  if (subject.seemsExhausted && !entries.includes(undefined)) unmatched.markImpossible();
  const { isExhausted } = subject;
  const jumps: Jumps = { breaks: [], continues: [], isSwitch: true };
  ctx.control.jumps.push(jumps);
  ctx.scope = unmatched.copy('dead');
  statement.cases.forEach((each, index) => {
    ctx.scope = merge(ctx.h, ctx.scope, entries[index] ?? unmatched.copy());
    const [isReached, returns] = [ctx.scope.state === 'live', ctx.result.returns.length + jumps.breaks.length];
    checkStatements(ctx, each.body);
    const throws = ctx.scope.isDead && returns === ctx.result.returns.length + jumps.breaks.length;
    if (!each.test && isExhausted && !isReached && !throws)
      ctx.report('ParadoxicalCondition', each, 'The cases before cover every value');
  });
  ctx.control.jumps.pop();
  ctx.scope = mergeAll(ctx.h, ctx.scope, jumps.breaks);
  const isExhaustive =
    statement.cases.some((each) => !each.test) || (unmatched.state === 'impossible' && !ctx.scope.isDead);
  if (!isExhaustive) ctx.scope = merge(ctx.h, ctx.scope, unmatched);
  subject.release();
}
