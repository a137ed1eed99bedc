// Checks statements in order, following what each does to the scope.
import type { Expr, Stmt, StmtOf } from '../../parser/php/ast.js';
import { isCall, isReferable } from '../../symbols/syntax.js';
import type { Type } from '../../types/model.js';
import { NULL, VOID } from '../../types/scalars.js';
import { checkEchoed } from '../calls/output.js';
import { guardDeclaration } from '../conditions/existence.js';
import { inferGuard } from '../conditions/guards.js';
import { decide, testBranch } from '../conditions/repeats.js';
import { inferTest, isTest } from '../conditions/test.js';
import type { Context } from '../context.js';
import { infer, record } from '../expressions/infer.js';
import { unset } from '../expressions/unset.js';
import { merge } from '../flow/merge.js';
import { reportUnknownValues } from '../flow/unknown-values.js';
import { checkReturn, wantedReturn } from '../results.js';
import { handOver } from '../widening/unshared.js';
import { afterStatement, annotatedValue, beforeStatement } from './annotations.js';
import { checkDo, checkFor, checkForeach, checkWhile } from './loops.js';
import { checkGlobal, checkStatic } from './storage.js';
import { checkSwitch } from './switch.js';
import { checkTry } from './try.js';

const BRANCHING = new Set<Stmt['kind']>(['if', 'while', 'do', 'for', 'foreach']);

export function checkWholeBody(ctx: Context, statements: readonly Stmt[]): void {
  checkStatements(ctx, statements);
  reportUnknownValues(ctx);
}

export function checkStatements(ctx: Context, statements: readonly Stmt[]): void {
  const decisions = ctx.control.decisions.length;
  for (const statement of statements) {
    if (ctx.scope.isDead && statement.kind !== 'label' && statement.kind !== 'namespace') continue;
    ctx.enclosing.annotatedPaths = undefined;
    if (statement.docs) beforeStatement(ctx, statement, statement.docs);
    const { block } = ctx.control;
    if (BRANCHING.has(statement.kind)) ctx.control.block = statement;
    checkStatement(ctx, statement);
    ctx.control.block = block;
    if (statement.docs) afterStatement(ctx, statement, statement.docs);
  }
  ctx.enclosing.annotatedPaths = undefined;
  if (ctx.control.decisions.length > decisions) ctx.control.decisions.length = decisions;
}

function checkStatement(ctx: Context, statement: Stmt): void {
  switch (statement.kind) {
    case 'expression':
      return checkExpression(ctx, statement.value);
    case 'echo':
      return statement.values.forEach((value, position) => checkEchoed(ctx, value, 'echo', position));
    case 'return':
      return checkReturnStatement(ctx, statement);
    case 'if':
      return checkIf(ctx, statement);
    case 'while':
      return checkWhile(ctx, statement);
    case 'do':
      return checkDo(ctx, statement);
    case 'for':
      return checkFor(ctx, statement);
    case 'foreach':
      return checkForeach(ctx, statement);
    case 'switch':
      return checkSwitch(ctx, statement);
    case 'break':
    case 'continue':
      return checkJump(ctx, statement);
    case 'try':
      return checkTry(ctx, statement);
    case 'unset':
      return statement.values.forEach((value) => unset(ctx, value));
    case 'global':
      return checkGlobal(ctx, statement);
    case 'static':
      return checkStatic(ctx, statement);
    case 'const':
      return statement.constants.forEach((constant) => infer(ctx, constant.value));
    case 'namespace':
      ctx.namespace = statement.name;
      return checkStatements(ctx, statement.body);
    case 'block':
      return checkStatements(ctx, statement.body);
    case 'goto':
      ctx.scope = ctx.scope.copy('dead');
      return;
    case 'label':
      return enterLabel(ctx);
    case 'declaration':
      return guardDeclaration(ctx, statement.declaration);
    case 'nop':
      return;
  }
}

/** Makes every variable uncertain at a label, because the jumps to it are not followed. */
function enterLabel(ctx: Context): void {
  const scope = ctx.scope.copy('live');
  scope.isOpen = true;
  for (const path of scope.paths.keys()) scope.delete(path);
  for (const [name, binding] of scope.variables.entries())
    scope.set(name, { ...binding, isUncertain: true, open: undefined });
  ctx.scope = scope;
}

function checkIf(ctx: Context, statement: StmtOf<'if'>): void {
  let after = ctx.scope.copy('dead');
  // The conditions of the leading branches that leave stay decided for the rest of the block.
  let lasting = ctx.control.decisions.length;
  for (const branch of statement.branches) {
    const { yes, no } = testBranch(ctx, branch.test);
    ctx.scope = yes;
    decide(ctx, branch.test, true);
    checkStatements(ctx, branch.body);
    ctx.control.decisions.pop();
    after = merge(ctx.h, after, ctx.scope);
    ctx.scope = no;
    decide(ctx, branch.test, false);
    if (after.isDead) lasting++;
  }
  if (statement.else) checkStatements(ctx, statement.else);
  while (ctx.control.decisions.length > lasting) ctx.control.decisions.pop();
  ctx.scope = merge(ctx.h, after, ctx.scope);
}

function checkJump(ctx: Context, statement: StmtOf<'break'> | StmtOf<'continue'>): void {
  const target = ctx.control.jumps.at(-statement.levels);
  if (!target) ctx.report('ContinueOutsideLoop', statement, `There is no loop for this ${statement.kind} to leave`);
  else (statement.kind === 'break' || target.isSwitch ? target.breaks : target.continues).push(ctx.scope);
  ctx.scope = ctx.scope.copy('dead');
}

function checkReturnStatement(ctx: Context, statement: StmtOf<'return'>): void {
  const { value } = statement;
  const isArrow = statement.start === value?.start;
  const expected = wantedReturn(ctx) ?? (ctx.fn?.decl.isGenerator ? undefined : ctx.result.expected);
  ctx.enclosing.returned = value;
  let type = value ? annotatedValue(ctx, statement, value, expected, ctx.result.guards ? inferGuard : infer) : VOID;
  if (value && ctx.fn?.decl.returnsByRef && !isReferable(value)) {
    ctx.report('NonVariableReferenceReturn', value, 'Only a variable can be returned by reference');
  }
  if (value && type.kind === 'void' && !isArrow) type = NULL;
  if (ctx.scope.isDead && value && !isArrow && isCall(value) && ctx.result.declared?.kind !== 'never') {
    ctx.report('NoValue', value, 'This call never returns, so there is no value to return');
  }
  if (!ctx.scope.isDead) checkReturn(ctx, statement, handOver(ctx, value, type, returnedAs(ctx, expected), 'returned'));
  ctx.scope = ctx.scope.copy('dead');
}

/** The type that a value is returned as. A closure's context wins over its native type, which has no arguments. */
function returnedAs(ctx: Context, wanted: Type | undefined): Type | undefined {
  if (ctx.result.casePass) return ctx.result.casePass.result;
  return ctx.fn?.doc.returns || ctx.fn?.decl.isGenerator ? wanted : (ctx.result.expected ?? wanted);
}

function checkExpression(ctx: Context, expr: Expr): void {
  ctx.enclosing.discarded = expr;
  if (expr.kind === 'binary' && 'args' in expr.right && isTest(expr)) record(ctx, expr, inferTest(ctx, expr, true));
  else infer(ctx, expr);
}
