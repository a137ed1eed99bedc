// Builds our nodes for the productions kept from php-parser. Each builder takes the parts in php-parser's order.
import type { ArrayItem, CatchClause, Expr, ExprOf, Identifier, Name, Stmt, StmtOf } from './ast.js';
import { documentClosure } from './comments.js';
import type { Parser } from './parser.js';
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
  return { kind: 'foreach', start, end: parser.end, subject, key: key?.value, value, byRef, body: bodyOf(body) };
}

function buildTry({ end }: Parser, start: number, body: Stmt, catches: CatchClause[], always: Stmt | null): Stmt {
  if (catches.length === 0 && always === null)
    throw new SyntaxFailure('A try needs a catch or a finally', start, start + 3);
  return {
    kind: 'try',
    start,
    end,
    body: bracedBody(body),
    catches,
    finally: always === null ? undefined : bracedBody(always),
  };
}

function buildCatch({ end }: Parser, start: number, body: Stmt, classes: Name[], variable: Expr | null): CatchClause {
  if (variable !== null && variable.kind !== 'variable') {
    throw new SyntaxFailure('A catch takes a plain variable', variable.start, variable.end);
  }
  return { start, end, classes, variable: variable ?? undefined, body: bracedBody(body) };
}

function buildEntry(
  { end }: Parser,
  start: number,
  key: Expr | null,
  value: Expr,
  byRef: boolean,
  spread: boolean,
): ArrayItem {
  if (key?.doc !== undefined) documentClosure(value, key.doc);
  return { start, end, key: key ?? undefined, value, byRef, spread };
}

export function buildArray({ end }: Parser, start: number, entries: unknown[]): Expr {
  return {
    kind: 'array',
    start,
    end,
    items: entries.map((entry) => (entry === SKIPPED ? null : (entry as ArrayItem))),
  };
}

export function buildStatic({ end }: Parser, start: number, entries: unknown[]): Stmt {
  const declared = entries as (StaticVariable | ExprOf<'variable'>)[];
  const variables = declared.map((entry) => ('kind' in entry ? { variable: entry, default: undefined } : entry));
  return { kind: 'static', start, end, variables };
}

function jumpBuilder(kind: 'break' | 'continue'): Builder {
  return ({ end }, start, levels: Expr | null): Stmt => {
    if (levels !== null && (levels.kind !== 'int' || levels.value < 1)) {
      throw new SyntaxFailure(`'${kind}' takes only a positive integer`, levels.start, levels.end);
    }
    return { kind, start, end, levels: levels?.value ?? 1 };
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
    do: ({ end }, start, test: Expr, body: Stmt): Stmt => ({ kind: 'do', start, end, test, body: bodyOf(body) }),
    echo: ({ end }, start, values: Expr[]): Stmt => ({ kind: 'echo', start, end, values }),
    entry: buildEntry,
    for: ({ end }, start, init: Expr[], tests: Expr[], steps: Expr[], body: Stmt): Stmt => ({
      kind: 'for',
      start,
      end,
      init,
      tests,
      steps,
      body: bodyOf(body),
    }),
    foreach: buildForeach,
    global: ({ end }, start, variables: Expr[]): Stmt => ({ kind: 'global', start, end, variables }),
    goto: ({ end }, start, label: Identifier): Stmt => ({ kind: 'goto', start, end, label: label.name }),
    identifier: ({ end }, start, name: string): Identifier => ({ kind: 'identifier', start, end, name }),
    if: buildIf,
    noop: (): object => SKIPPED,
    return: ({ end }, start, value: Expr | null): Stmt => ({ kind: 'return', start, end, value: value ?? undefined }),
    staticvariable: (_parser, _start, variable: ExprOf<'variable'>, value: Expr): StaticVariable => ({
      variable,
      default: value,
    }),
    switch: ({ end }, start, subject: Expr, cases: { body: SwitchCase[] }): Stmt => ({
      kind: 'switch',
      start,
      end,
      subject,
      cases: cases.body,
    }),
    try: buildTry,
    unset: ({ end }, start, values: Expr[]): Stmt => ({ kind: 'unset', start, end, values }),
    variable: ({ end }, start, name: string): Expr => ({ kind: 'variable', start, end, name }),
    while: ({ end }, start, test: Expr, body: Stmt): Stmt => ({ kind: 'while', start, end, test, body: bodyOf(body) }),
    expressionstatement: ({ end }, start, value: Expr): Stmt => ({ kind: 'expression', start, end, value }),
  } satisfies Record<string, Builder>),
);

/** php-parser asks for a builder at a node's first token, and calls it after the last. */
export function nodeBuilder(parser: Parser, kind: string): (...parts: never[]) => unknown {
  const build = BUILDERS.get(kind);
  if (build === undefined) throw new Error(`No builder for php-parser's node '${kind}'`);
  const { start } = parser;
  return (...parts) => build(parser, start, ...parts);
}
