// Reads the expressions that start with an operator or a keyword, and that no `->`, `[` or `(` can follow.
import type { Argument, CastTarget, Expr, ExprOf, Name } from './ast.js';
import { readArguments, readCall } from './calls.js';
import { setOwner } from './comments.js';
import { needs, usesRemoved } from './compile/features.js';
import { checkResult, checkTarget } from './compile/writes.js';
import { incrementOperator, readExpression, readWrite } from './expressions.js';
import { readClosure } from './functions.js';
import { readNumber } from './literals.js';
import { resolveFunctionName } from './names.js';
import { CASTS, INFIX, LEVEL } from './operators.js';
import type { Parser } from './parser.js';
import { continueChain, readVariable } from './postfix.js';
import { readHeredoc, readQuoted } from './strings.js';
import { T, type Token } from './tokens.js';

/** Returns undefined, and consumes no token, if the token starts an ordinary chain instead. */
type Construct = (parser: Parser, start: number) => Expr | undefined;

const VOID_CAST = /[ \t]*void[ \t]*\)(?=\s*[\w$\\(@[!'"\x80-\xff])/iy;
const AFTER_BARE_YIELD = new Set<Token>([';', ',', ')', ']', '}', ':', T.T_DOUBLE_ARROW, T.T_AS]);

function unary(operator: ExprOf<'unary'>['operator'], level: number): [Token, Construct] {
  return [
    operator,
    (parser, start): Expr => {
      const operand = readExpression(parser.next(), level);
      return { kind: 'unary', start, end: parser.end, operator, operand };
    },
  ];
}

function prefixed(kind: 'throw' | 'print' | 'yield-from', level: number): (parser: Parser, start: number) => Expr {
  return (parser, start) => {
    const value = readExpression(parser.next(), level);
    return { kind, start, end: parser.end, value } as Expr;
  };
}

export const readThrow = prefixed('throw', LEVEL.throw);

function readThrowExpression(parser: Parser, start: number): Expr {
  needs(parser, 'throwExpression', parser.tokenSpan());
  return readThrow(parser, start);
}

function parenthesized(kind: 'empty' | 'eval'): Construct {
  return (parser, start) => {
    const value = parser.next().read_if_expr();
    return { kind, start, end: parser.end, value } as Expr;
  };
}

function readCast(parser: Parser, start: number, to: CastTarget): Expr {
  if (to === 'unset') usesRemoved(parser, 'unsetCast', parser.tokenSpan());
  if (to === 'float' && /real/i.test(parser.text())) usesRemoved(parser, 'realCast', parser.tokenSpan());
  const operand = readExpression(parser.next(), to === 'void' ? 0 : LEVEL.unary);
  return { kind: 'cast', start, end: parser.end, to, operand };
}

function readVoidCast(parser: Parser, start: number): Expr | undefined {
  VOID_CAST.lastIndex = start + 1;
  if (!VOID_CAST.test(parser.lexer._input)) return undefined;
  parser.lexer.offset = VOID_CAST.lastIndex;
  needs(parser, 'voidCast', parser.tokenSpan());
  const cast = readCast(parser, start, 'void');
  parser.misplaced.set(cast, 'A (void) cast has no value, and must be a whole statement');
  return cast;
}

function readPrefixIncrement(parser: Parser, start: number): Expr {
  const operator = incrementOperator(parser.token);
  const target = readVariable(parser.next());
  checkTarget(parser, target);
  return { kind: 'increment', start, end: parser.end, operator, prefix: true, target };
}

function noteYield(parser: Parser): void {
  parser.body.isGenerator = true;
  if (!parser.body.fn) parser.reject(parser.tokenSpan(), 'yield can be used only in a function');
}

function readYieldFrom(parser: Parser, start: number): Expr {
  noteYield(parser);
  if (/[/#]/.test(parser.text())) needs(parser, 'yieldComment', parser.tokenSpan());
  if (parser.body.fn?.returnsByRef) parser.reject(parser.tokenSpan(), 'A generator by reference cannot use yield from');
  return prefixed('yield-from', LEVEL.yield)(parser, start);
}

function readYield(parser: Parser, start: number): Expr {
  noteYield(parser);
  const { token } = parser.next();
  const isBare = AFTER_BARE_YIELD.has(token) || (INFIX.has(token) && token !== '+' && token !== '-');
  const first = isBare ? undefined : readExpression(parser, LEVEL.yield);
  const second = !isBare && parser.accept(T.T_DOUBLE_ARROW) ? readExpression(parser, LEVEL.yield) : undefined;
  checkResult(parser, second ?? first);
  return { kind: 'yield', start, end: parser.end, key: second && first, value: second ?? first };
}

function readIsset(parser: Parser, start: number): Expr {
  parser.next().take('(');
  const values = parser.read_function_list(() => parser.read_expr(), ',');
  parser.take(')');
  return { kind: 'isset', start, end: parser.end, values };
}

/** `exit` and `clone` are also functions, which matters for `(...)` and for spread arguments. */
function callOf(parser: Parser, start: number, name: string, args: Argument[] | undefined): Expr {
  const callee: Name = { kind: 'name', start, end: parser.lexer.wordEnd(start), name, fallback: undefined };
  return { kind: 'call', start, end: parser.end, callee, args: args ?? [], isReference: args === undefined };
}

/** Whether the arguments just read are more than one expression in parentheses. */
function isCallOnly(parser: Parser, args: Argument[] | undefined): boolean {
  return args?.length !== 1 || parser.trailingComma !== undefined || args.some(({ name, spread }) => name ?? spread);
}

function readExit(parser: Parser, start: number): Expr {
  const args = parser.next().at('(') ? readArguments(parser) : [];
  if (args?.length !== 0 && isCallOnly(parser, args)) needs(parser, 'exitFunction', parser.spanFrom(start));
  if (args === undefined || args.length > 1 || args[0]?.spread) return callOf(parser, start, 'exit', args);
  return { kind: 'exit', start, end: parser.end, value: args[0]?.value };
}

function readClone(parser: Parser, start: number): Expr {
  const open = parser.next().start;
  if (!parser.at('(')) {
    const value = readExpression(parser, LEVEL.clone);
    return { kind: 'clone', start, end: parser.end, value, with: undefined };
  }
  const args = readArguments(parser);
  if (isCallOnly(parser, args)) needs(parser, 'cloneFunction', parser.spanFrom(start));
  const [first, second] = args?.[0]?.name?.name === 'withProperties' ? args.toReversed() : (args ?? []);
  if (first === undefined || args?.some((arg, index) => arg.spread || index > 1))
    return callOf(parser, start, 'clone', args);
  // In `clone ($a)->b` the parentheses are only the start of the operand.
  const value = second === undefined ? readWrite(parser, open, continueChain(parser, open, first.value)) : first.value;
  return { kind: 'clone', start, end: parser.end, value, with: second?.value };
}

function readMatch(parser: Parser, start: number): Expr | undefined {
  if (parser.phpVersion >= 80000) return readMatchArms(parser, start, parser.next().read_if_expr());
  // Before PHP 8 `match` is also a name, and only a brace after the parentheses tells the two apart.
  if (parser.peek() !== '(') return undefined;
  const callee = resolveFunctionName(parser.text(), parser.lexer.names, start);
  const call = readCall(parser.next(), start, callee);
  const subject = call.args.length === 1 && parser.at('{') ? call.args[0]?.value : undefined;
  if (subject !== undefined) return readMatchArms(parser, start, subject);
  return readWrite(parser, start, continueChain(parser, start, call));
}

function readMatchArms(parser: Parser, start: number, subject: Expr): Expr {
  parser.take('{');
  const arms = parser.readCommaList('}', readMatchArm);
  needs(parser, 'match', { start, end: start + 'match'.length });
  const repeated = arms.filter(({ tests }) => tests === undefined)[1];
  if (repeated) parser.reject(repeated, 'A match can have only one default');
  return { kind: 'match', start, end: parser.end, subject, arms };
}

function readMatchArm(parser: Parser): ExprOf<'match'>['arms'][number] {
  const { start } = parser;
  const { leading } = parser.lexer;
  let tests: Expr[] | undefined;
  if (parser.accept(T.T_DEFAULT)) {
    parser.accept(',');
  } else {
    tests = [parser.read_expr()];
    while (parser.accept(',') && !parser.at(T.T_DOUBLE_ARROW)) tests.push(parser.read_expr());
  }
  parser.take(T.T_DOUBLE_ARROW);
  const value = parser.read_expr();
  setOwner(parser, leading);
  return { start, end: parser.end, tests, value };
}

function include(parser: Parser, start: number): Expr {
  const once = parser.token === T.T_INCLUDE_ONCE || parser.token === T.T_REQUIRE_ONCE;
  const value = readExpression(parser.next(), LEVEL.include);
  return { kind: 'include', start, end: parser.end, value, once };
}

export const CONSTRUCTS = new Map<Token, Construct>([
  unary('!', LEVEL.not),
  unary('-', LEVEL.unary),
  unary('+', LEVEL.unary),
  unary('~', LEVEL.unary),
  unary('@', LEVEL.unary),
  ...[...CASTS].map(([token, to]): [Token, Construct] => [token, (parser, start): Expr => readCast(parser, start, to)]),
  ['(', readVoidCast],
  [T.T_INC, readPrefixIncrement],
  [T.T_DEC, readPrefixIncrement],
  [T.T_LNUMBER, (parser): Expr => readNumber(parser)],
  [T.T_DNUMBER, (parser): Expr => readNumber(parser)],
  [T.T_START_HEREDOC, (parser): Expr => readHeredoc(parser)],
  ['`', (parser): Expr => readQuoted(parser, '`')],
  [T.T_THROW, readThrowExpression],
  [T.T_PRINT, prefixed('print', LEVEL.print)],
  [T.T_INCLUDE, include],
  [T.T_INCLUDE_ONCE, include],
  [T.T_REQUIRE, include],
  [T.T_REQUIRE_ONCE, include],
  [T.T_YIELD, readYield],
  [T.T_YIELD_FROM, readYieldFrom],
  [T.T_ISSET, readIsset],
  [T.T_EMPTY, parenthesized('empty')],
  [T.T_EVAL, parenthesized('eval')],
  [T.T_EXIT, readExit],
  [T.T_CLONE, readClone],
  [T.T_MATCH, readMatch],
  ...[T.T_FUNCTION, T.T_FN, T.T_ATTRIBUTE].map((token): [Token, Construct] => [
    token,
    (parser): Expr => readClosure(parser),
  ]),
  [T.T_STATIC, (parser): Expr | undefined => (parser.peek() === T.T_DOUBLE_COLON ? undefined : readClosure(parser))],
]);
