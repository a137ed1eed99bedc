// Groups expressions by precedence climbing. A chain of left-grouping operators is read in a loop, and needs no stack.
import type { Expr, ExprOf } from './ast.js';
import { documentExpression } from './comments.js';
import { needs, usesRemoved } from './compile/features.js';
import { checkAssignment, checkExistingTarget, checkTarget } from './compile/writes.js';
import { CONSTRUCTS } from './constructs.js';
import { COMPOUND_ASSIGNMENTS, INFIX, INFIX_BEFORE_8, type Infix, LEVEL } from './operators.js';
import type { Parser } from './parser.js';
import { isVariable, readChain, readClassReference, readVariable } from './postfix.js';
import { T } from './tokens.js';

/** Reads an expression whose operators all bind at least as tightly as `minimum`. */
export function readExpression(parser: Parser, minimum: number): Expr {
  const { start } = parser;
  const comments = parser.claimComments();
  const operators = parser.phpVersion < 80000 ? INFIX_BEFORE_8 : INFIX;
  parser.descend();
  let left = readOperand(parser);
  for (let infix = operators.get(parser.token); infix !== undefined && infix.level >= minimum;) {
    left = readInfix(parser.next(), start, left, infix);
    const following = operators.get(parser.token);
    if (infix.grouping === 'none' && following?.level === infix.level) parser.error();
    infix = following;
  }
  parser.depth--;
  if (comments !== undefined) documentExpression(parser, left, comments);
  return left;
}

function readInfix(parser: Parser, start: number, left: Expr, { operator, level, grouping }: Infix): Expr {
  if (operator === 'instanceof') {
    const reference = readClassReference(parser);
    return { kind: 'instanceof', start, end: parser.end, value: left, class: reference };
  }
  if (operator === '?') {
    const then = parser.at(':') ? undefined : readExpression(parser, 0);
    parser.take(':');
    const otherwise = readExpression(parser, level + 1);
    // Parentheses would have moved the inner ternary's start. `$a ?: $b ?: $c` means the same either way.
    if (left.kind === 'ternary' && left.start === start && (then ?? left.then))
      usesRemoved(parser, 'nestedTernary', parser.spanFrom(start));
    return { kind: 'ternary', start, end: parser.end, test: left, then, else: otherwise };
  }
  const right = readExpression(parser, grouping === 'right' ? level : level + 1);
  if (operator === '|>') checkPipe(parser, start, right);
  return { kind: 'binary', start, end: parser.end, operator, left, right };
}

function checkPipe(parser: Parser, start: number, callee: Expr): void {
  needs(parser, 'pipe', parser.spanFrom(start));
  if (callee.kind === 'closure' && callee.isArrow && callee.end === parser.end)
    parser.reject(callee, 'An arrow function after |> needs parentheses around it');
}

function readOperand(parser: Parser): Expr {
  const { start, token } = parser;
  const construct = token === T.T_VARIABLE ? undefined : CONSTRUCTS.get(token)?.(parser, start);
  return construct ?? readWrite(parser, start, readChain(parser));
}

/** An assignment binds to the variable before it whatever the precedence, as in `!$a = f()`. */
export function readWrite(parser: Parser, start: number, target: Expr): Expr {
  const { token } = parser;
  if (token === '=') return readAssignment(parser, start, target);
  if (typeof token === 'string') return target;
  if (token === T.T_INC || token === T.T_DEC) {
    expectVariable(parser, target);
    checkTarget(parser, target);
    return {
      kind: 'increment',
      start,
      end: parser.next().end,
      operator: incrementOperator(token),
      prefix: false,
      target,
    };
  }
  const operator = COMPOUND_ASSIGNMENTS.get(token);
  if (operator === undefined) return target;
  expectVariable(parser, target);
  if (operator === '??') checkExistingTarget(parser, target);
  else checkTarget(parser, target);
  const value = readExpression(parser.next(), LEVEL.assign);
  return { kind: 'compound-assign', start, end: parser.end, operator, target, value };
}

export function incrementOperator(token: number | string): ExprOf<'increment'>['operator'] {
  return token === T.T_INC ? '++' : '--';
}

function readAssignment(parser: Parser, start: number, target: Expr): Expr {
  if (target.kind !== 'array' || target.end !== parser.end) expectVariable(parser, target);
  const byRef = parser.next().is_reference();
  const value = byRef ? readVariable(parser) : readExpression(parser, LEVEL.assign);
  const assignment: ExprOf<'assign'> = { kind: 'assign', start, end: parser.end, target, value, byRef };
  checkAssignment(parser, assignment);
  return assignment;
}

function expectVariable(parser: Parser, target: Expr): void {
  const isParenthesized = target.end !== parser.end;
  if (isParenthesized || !isVariable(target)) parser.error();
}
