// `try`, `catch` and `finally`.
import type { CatchClause, StmtOf } from '../../parser/php/ast.js';
import { someNode } from '../../symbols/syntax.js';
import { intersect } from '../../types/intersect.js';
import { join } from '../../types/join.js';
import type { Type } from '../../types/model.js';
import { classType } from '../../types/objects.js';
import { ERROR } from '../../types/scalars.js';
import type { Context } from '../context.js';
import { assignTo } from '../expressions/assignment.js';
import { lookUpClass } from '../expressions/class-names.js';
import { superglobalBinding } from '../expressions/superglobals.js';
import { mergeAll, mergeBindings } from '../flow/merge.js';
import { markUncertain } from '../flow/mutation.js';
import { type Binding, bindingOf, isVariablePath, type Scope } from '../flow/scope.js';
import { checkStatements } from './statements.js';

type Writes = [path: string, binding: Binding][];

/** The state when the block may have been left at any point. */
function interrupted(ctx: Context, entry: Scope, writes: Writes): Scope {
  const scope = entry.copy();
  for (const [path, binding] of writes) {
    const known = scope.get(path) ?? superglobalBinding(path);
    scope.forgetBelow(path);
    if (known) scope.set(path, mergeBindings(ctx.h, known, binding));
    else if (isVariablePath(path))
      scope.set(path, bindingOf(binding.type, { ...binding, valueId: undefined, maybeUndefined: true }));
  }
  markUncertain(scope, (path) => path.includes('->') || path.includes('::$'));
  return scope;
}

export function checkTry(ctx: Context, statement: StmtOf<'try'>): void {
  const entry = ctx.scope.copy();
  const writes: Writes = [];
  const pending = ctx.control.jumps.flatMap(({ breaks, continues }) => [breaks, continues]);
  const earlier = pending.map(({ length }) => length);
  ctx.control.watchedWrites.push(writes);
  checkStatements(ctx, statement.body);
  const completed = ctx.scope;
  const thrown = interrupted(ctx, entry, writes);
  const handled = statement.catches.map((clause) => {
    ctx.scope = thrown.copy();
    checkCatch(ctx, clause);
    return ctx.scope;
  });
  ctx.control.watchedWrites.pop();
  const after = mergeAll(ctx.h, completed, handled);
  ctx.scope = after;
  if (!statement.finally) return;
  const block = statement.finally;
  const jumped = pending.map((scopes, index) => scopes.splice(earlier[index] ?? 0));
  ctx.scope = interrupted(ctx, entry, writes);
  checkStatements(ctx, block);
  if (ctx.scope.isDead) return;
  // Each `break`, each `continue` and the normal end run the block from their own scope, which knows more.
  const runBlock = (scope: Scope): Scope => {
    ctx.scope = scope;
    ctx.again(() => checkStatements(ctx, block));
    return ctx.scope;
  };
  // That would multiply the cost of nested blocks, so there a jump takes the scope that holds for every way in.
  const afterAny = someNode(block, (node) => node.kind === 'try' && node.finally !== undefined) ? ctx.scope : undefined;
  pending.forEach((scopes, index) =>
    scopes.push(...(jumped[index] ?? []).map((scope) => afterAny?.copy() ?? runBlock(scope))),
  );
  if (!afterAny || !ctx.control.isRepeating) runBlock(after);
  else if (after.isDead) ctx.scope = after;
}

function checkCatch(ctx: Context, clause: CatchClause): void {
  const types = clause.classes.map((name): Type => {
    const symbol = lookUpClass(ctx, name, name, true);
    if (!symbol) return ERROR;
    if (symbol.flavor === 'interface') return intersect(ctx.h, classType(symbol.name), classType('Throwable'));
    if (!symbol.isA('Throwable') && !symbol.isIncomplete)
      ctx.report('InvalidCatch', name, `${symbol.displayName} is not Throwable, so it cannot be caught`, {
        symbol: symbol.name,
      });
    return classType(symbol.name);
  });
  if (clause.variable) assignTo(ctx, clause.variable, join(ctx.h, types), { fromDocblock: false, isImplicit: true });
  checkStatements(ctx, clause.body);
}
