// Builds our nodes for the productions kept from php-parser. Each builder takes the parts in php-parser's order.
import type { ArrayItem, CatchClause, Expr, ExprOf, Identifier, Name, Stmt, StmtOf } from './ast.js';
import { documentClosure } from './comments.js';
import { needs, usesRemoved } from './compile/features.js';
import { checkConstantExpression } from './compile/constant-expressions.js';
import {
  allowAppends,
  checkExistingTarget,
  checkNotThis,
  checkResult,
  checkTarget,
  takesReferences,
} from './compile/writes.js';
import type { Jump, Parser } from './parser.js';
import { SyntaxFailure } from './tokens.js';

export interface ForeachTarget {
  value: Expr;
  byRef: boolean;
}

type SwitchCase = StmtOf<'switch'>['cases'][number];
type StaticVariable = StmtOf<'static'>['variables'][number];
type Builder = (parser: Parser, start: number, ...parts: never[]) => unknown;

/** Stands for an empty place in a list, since php-parser drops a null. */
const SKIPPED = {};

/** Drops an array's spare capacity. One grown by `push` has room for 17 items or more, which adds up over a tree. */
export function trimmed<Item>(items: Item[]): Item[] {
  return items.length === 0 ? items : items.slice();
}

export function bodyOf(statement: Stmt): Stmt[] {
  return statement.kind === 'block' && statement.docs === undefined ? statement.body : [statement];
}

function bracedBody(statement: Stmt): Stmt[] {
  if (statement.kind !== 'block')
    throw new SyntaxFailure("Syntax error, expecting '{'", statement.start, statement.end);
  return bodyOf(statement);
}

function buildIf({ end }: Parser, start: number, test: Expr, body: Stmt, alternate: Stmt | null): Stmt {
  const branch = { test, body: bodyOf(body) };
  if (alternate?.kind === 'if' && alternate.docs === undefined) {
    return { kind: 'if', start, end, branches: [branch, ...alternate.branches], else: alternate.else };
  }
  return { kind: 'if', start, end, branches: [branch], else: alternate === null ? undefined : bodyOf(alternate) };
}

function buildForeach(
  parser: Parser,
  start: number,
  subject: Expr,
  key: ForeachTarget | null,
  item: ForeachTarget,
  body: Stmt,
): Stmt {
  if (key !== null && (key.byRef || key.value.kind === 'array')) {
    throw new SyntaxFailure('The key of a foreach cannot be a reference or a list', key.value.start, key.value.end);
  }
  const { value, byRef } = item;
  if (key !== null) checkTarget(parser, key.value);
  checkTarget(parser, value);
  if (byRef || takesReferences(value)) allowAppends(parser, subject);
  return { kind: 'foreach', start, end: parser.end, subject, key: key?.value, value, byRef, body: bodyOf(body) };
}

function buildFor(parser: Parser, start: number, init: Expr[], tests: Expr[], steps: Expr[], body: Stmt): Stmt {
  for (const value of [...init, ...tests.slice(0, -1), ...steps]) allowVoidCast(parser, value);
  return { kind: 'for', start, end: parser.end, init, tests, steps, body: bodyOf(body) };
}

function allowVoidCast(parser: Parser, discarded: Expr): void {
  if (discarded.kind === 'cast') parser.misplaced.delete(discarded);
}

function buildSwitch(parser: Parser, start: number, subject: Expr, { body: cases }: { body: SwitchCase[] }): Stmt {
  const repeated = cases.filter(({ test }) => test === undefined)[1];
  if (repeated) parser.reject(repeated, 'A switch can have only one default');
  return { kind: 'switch', start, end: parser.end, subject, cases };
}

function loopBuilder(build: Builder): Builder {
  return (parser, start, ...parts) => {
    parser.body.loops.push(parser.spanFrom(start));
    return build(parser, start, ...parts);
  };
}

export function noteJump(parser: Parser, jump: Jump): Stmt {
  parser.body.jumps.push(jump);
  return jump;
}

function buildTry(parser: Parser, start: number, body: Stmt, catches: CatchClause[], always: Stmt | null): Stmt {
  if (catches.length === 0 && always === null)
    throw new SyntaxFailure('A try needs a catch or a finally', start, start + 3);
  if (always !== null) parser.body.finallies.push(always);
  return {
    kind: 'try',
    start,
    end: parser.end,
    body: bracedBody(body),
    catches,
    finally: always === null ? undefined : bracedBody(always),
  };
}

function buildCatch(parser: Parser, start: number, body: Stmt, classes: Name[], variable: Expr | null): CatchClause {
  if (variable !== null && variable.kind !== 'variable') {
    throw new SyntaxFailure('A catch takes a plain variable', variable.start, variable.end);
  }
  if (variable === null) needs(parser, 'catchWithoutVariable', { start, end: body.start });
  else checkNotThis(parser, variable);
  return { start, end: parser.end, classes, variable: variable ?? undefined, body: bracedBody(body) };
}

function buildEntry(
  parser: Parser,
  start: number,
  key: Expr | null,
  value: Expr,
  byRef: boolean,
  spread: boolean,
): ArrayItem {
  if (key?.doc !== undefined) documentClosure(value, key.doc);
  if (byRef) checkExistingTarget(parser, value);
  return { start, end: parser.end, key: key ?? undefined, value, byRef, spread };
}

export function buildArray(parser: Parser, start: number, entries: unknown[]): Expr {
  const items = entries.map((entry) => (entry === SKIPPED ? null : (entry as ArrayItem)));
  const array: Expr = { kind: 'array', start, end: parser.end, items };
  if (items.includes(null)) parser.misplaced.set(array, 'An array cannot have an empty element');
  return array;
}

export function buildStatic(parser: Parser, start: number, entries: unknown[]): Stmt {
  const declared = entries as (StaticVariable | ExprOf<'variable'>)[];
  const variables = declared.map((entry) => ('kind' in entry ? { variable: entry, default: undefined } : entry));
  const names = (parser.body.staticNames ??= new Set());
  for (const { variable, default: value } of variables) {
    checkNotThis(parser, variable);
    if (names.has(variable.name)) usesRemoved(parser, 'repeatedStatic', variable);
    names.add(variable.name);
    checkConstantExpression(parser, value, 'static');
  }
  return { kind: 'static', start, end: parser.end, variables };
}

function jumpBuilder(kind: 'break' | 'continue'): Builder {
  return (parser, start, levels: Expr | null): Stmt => {
    if (levels !== null && (levels.kind !== 'int' || levels.value < 1)) {
      throw new SyntaxFailure(`'${kind}' takes only a positive integer`, levels.start, levels.end);
    }
    return noteJump(parser, { kind, start, end: parser.end, levels: levels?.value ?? 1 });
  };
}

const BUILDERS = new Map<string, Builder>(
  Object.entries({
    array: (parser, start, _isShort: boolean, entries: unknown[]): Expr => buildArray(parser, start, entries),
    block: ({ end }, start, _kind: null, items: (Stmt | Stmt[])[]): Stmt => ({
      kind: 'block',
      start,
      end,
      body: items.some(Array.isArray) ? items.flat() : (items as Stmt[]),
    }),
    break: jumpBuilder('break'),
    case: ({ end }, start, test: Expr | null, body: Stmt): SwitchCase => ({
      start,
      end,
      test: test ?? undefined,
      body: bodyOf(body),
    }),
    catch: buildCatch,
    continue: jumpBuilder('continue'),
    do: loopBuilder(({ end }, start, test: Expr, body: Stmt): Stmt => ({
      kind: 'do',
      start,
      end,
      test,
      body: bodyOf(body),
    })),
    echo: ({ end }, start, values: Expr[]): Stmt => ({ kind: 'echo', start, end, values }),
    entry: buildEntry,
    for: loopBuilder(buildFor),
    foreach: loopBuilder(buildForeach),
    global: (parser, start, variables: Expr[]): Stmt => {
      for (const variable of variables) checkNotThis(parser, variable);
      return { kind: 'global', start, end: parser.end, variables };
    },
    goto: (parser, start, label: Identifier): Stmt =>
      noteJump(parser, { kind: 'goto', start, end: parser.end, label: label.name }),
    identifier: ({ end }, start, name: string): Identifier => ({ kind: 'identifier', start, end, name }),
    if: buildIf,
    noop: (): object => SKIPPED,
    return: (parser, start, value: Expr | null): Stmt => {
      // What a generator gives by reference is what it yields.
      if (value !== null && !parser.body.isGenerator) checkResult(parser, value);
      return { kind: 'return', start, end: parser.end, value: value ?? undefined };
    },
    staticvariable: (_parser, _start, variable: ExprOf<'variable'>, value: Expr): StaticVariable => ({
      variable,
      default: value,
    }),
    switch: loopBuilder(buildSwitch),
    try: buildTry,
    unset: (parser, start, values: Expr[]): Stmt => {
      for (const value of values) {
        checkNotThis(parser, value);
        checkExistingTarget(parser, value);
      }
      return { kind: 'unset', start, end: parser.end, values };
    },
    variable: ({ end }, start, name: string): Expr => ({ kind: 'variable', start, end, name }),
    while: loopBuilder(({ end }, start, test: Expr, body: Stmt): Stmt => ({
      kind: 'while',
      start,
      end,
      test,
      body: bodyOf(body),
    })),
    expressionstatement: (parser, start, value: Expr): Stmt => {
      allowVoidCast(parser, value);
      return { kind: 'expression', start, end: parser.end, value };
    },
  } satisfies Record<string, Builder>),
);

/** php-parser asks for a builder at a node's first token, and calls it after the last. */
export function nodeBuilder(parser: Parser, kind: string): (...parts: never[]) => unknown {
  const build = BUILDERS.get(kind);
  if (build === undefined) throw new Error(`No builder for php-parser's node '${kind}'`);
  const { start } = parser;
  return (...parts) => build(parser, start, ...parts);
}
