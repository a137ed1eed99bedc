// Checks the places that are written to, unset or referenced.
import type { ArrayItem, Expr, ExprOf, Name } from '../ast.js';
import type { Parser } from '../parser.js';
import { isVariable } from '../postfix.js';
import { SyntaxFailure } from '../tokens.js';
import { usesRemoved } from './features.js';

function isCall({ kind }: Expr): boolean {
  return kind === 'call' || kind === 'method-call' || kind === 'static-call';
}

function isNamed(value: Expr, name: string): boolean {
  return value.kind === 'variable' && value.name === name;
}

/** Whether a `?->` in the chain can skip the rest of it. */
export function isNullsafeChain(value: Expr | Name): boolean {
  for (let link = value; ;) {
    if (link.kind === 'property' || link.kind === 'method-call') {
      if (link.nullsafe) return true;
      link = link.target;
    } else if (link.kind === 'offset') link = link.target;
    else if (link.kind === 'static-property' || link.kind === 'static-call') link = link.class;
    else return false;
  }
}

/** Allows each `[]` among the offsets and properties that end a chain. */
export function allowAppends(parser: Parser, place: Expr): void {
  if (parser.misplaced.size === 0) return;
  for (let link = place; link.kind === 'offset' || link.kind === 'property'; link = link.target)
    parser.misplaced.delete(link);
}

function checkChain(parser: Parser, place: Expr): void {
  let base = place;
  while (base.kind === 'offset' || base.kind === 'property') base = base.target;
  if (isNullsafeChain(place)) parser.reject(place, 'A chain with ?-> cannot be written to or referenced');
  else if (!isVariable(base)) parser.reject(place, 'A temporary value cannot be written to or referenced');
}

/** A target of `unset` or `??=`, or a reference in an array, which cannot append. */
export function checkExistingTarget(parser: Parser, target: Expr): void {
  if (isCall(target)) throw new SyntaxFailure('The result of a call cannot be written to', target.start, target.end);
  const whole = target.kind === 'offset' && target.index === undefined ? target.target : target;
  if (isNamed(whole, 'GLOBALS')) usesRemoved(parser, 'globalsWrite', target);
  checkChain(parser, target);
}

export function checkTarget(parser: Parser, target: Expr): void {
  if (target.kind === 'array') return checkDestructuring(parser, target, styleOf(parser, target));
  checkExistingTarget(parser, target);
  allowAppends(parser, target);
}

function checkReference(parser: Parser, source: Expr): void {
  checkChain(parser, source);
  allowAppends(parser, source);
}

/** For a construct other than an assignment by value, which the analyzer checks. */
export function checkNotThis(parser: Parser, target: Expr): void {
  if (isNamed(target, 'this')) parser.reject(target, '$this cannot be bound to another value, or unset');
}

export function checkAssignment(parser: Parser, { target, value, byRef }: ExprOf<'assign'>): void {
  checkTarget(parser, target);
  if (byRef) {
    checkNotThis(parser, target);
    if (target.kind === 'array') parser.reject(target, 'A list cannot be assigned by reference');
    if (isNamed(value, 'GLOBALS')) usesRemoved(parser, 'globalsWrite', value);
  }
  if (byRef || takesReferences(target)) checkReference(parser, value);
}

export function takesReferences(target: Expr): boolean {
  return target.kind === 'array' && target.items.some((item) => item && (item.byRef || takesReferences(item.value)));
}

/** A value that is returned or yielded. */
export function checkResult(parser: Parser, value: Expr | undefined): void {
  if (parser.body.fn?.returnsByRef && value && isVariable(value) && !isCall(value)) checkReference(parser, value);
}

/** The first character of `[`, `list(` or `array(`. */
function styleOf(parser: Parser, { start }: Expr): string {
  return parser.lexer._input.charAt(start).toLowerCase();
}

function checkDestructuring(parser: Parser, list: ExprOf<'array'>, style: string): void {
  parser.misplaced.delete(list);
  const items = list.items.filter((item) => item !== null);
  const fault = listFault(list, items, styleOf(parser, list), style);
  if (fault) parser.reject(list, fault);
  for (const { value, spread, byRef } of items) {
    if (spread) parser.reject(value, 'A list cannot unpack with ...');
    else if (value.kind === 'array') checkDestructuring(parser, value, style);
    // An item by reference was checked when it was read.
    else if (byRef) allowAppends(parser, value);
    else checkTarget(parser, value);
  }
}

function listFault(list: ExprOf<'array'>, items: ArrayItem[], style: string, outerStyle: string): string | undefined {
  if (style === 'a') return 'array() cannot be assigned to: use [] or list()';
  if (style !== outerStyle) return 'A list cannot mix [] and list()';
  if (items.length === 0) return 'A list cannot be empty';
  const isMixed = items.some(({ key }) => key) && list.items.some((item) => !item?.key);
  return isMixed ? 'A list with keys needs a key in every place' : undefined;
}
