// The grammar of types, by recursive descent. Outside brackets a blank may end the type and start prose,
// so what follows a blank there is read only if it turns out to be well formed.
import type { CallableParamNode, ShapeFieldNode, TemplateNode, TypeArgumentNode, TypeNode } from './ast.js';
import { type Lexer, type TokenKind, WORD_BYTE } from './lexer.js';
import { arrayKey, numberLiteral, stringLiteral } from './literals.js';

const MAX_DEPTH = 100;
const CALLABLE_NAME = /^(?:(?:im)?pure-)?(?:callable|\\?closure)$/i;
const SHAPE_NAME = /^(?:[a-z-]+-)?(?:array|list|object)$/i;
const HTML_ELEMENT = /^<(?:p|b|i|u|br|em|ul|ol|li|tt|pre|code|strong|table)>/;
const CONSTANT_NAME = new RegExp(String.raw`(?!\d)(?:${WORD_BYTE}|\*)+`, 'y');
const GLOBAL_WILDCARD = /\\?(?:\w+\\)*[A-Z][A-Z\d_]*\*[A-Z\d_*]*/y;
const BARE_KEY = /[^\s,:?'"<>(){}[\]|&]+(?=[ \t]*\??[ \t]*:(?!:))/y;

export function isCallableName(name: string): boolean {
  return CALLABLE_NAME.test(name);
}

export function readType(lexer: Lexer): TypeNode {
  const subject = readUnion(lexer);
  if (!lexer.atWord('is')) return subject;
  if (lexer.brackets > 0 || (subject.kind === 'variable' && subject.name !== 'this'))
    return readConditional(lexer, subject);
  // In `@return bool is it ready? yes: no`, the words are prose.
  const isKeyword = subject.kind === 'name' && /^[a-z-]+$/.test(subject.name);
  return isKeyword ? subject : (lexer.attempt(() => readConditional(lexer, subject)) ?? subject);
}

/** `T`, with any of `of Bound`, `super Bound` and `= Default`. */
export function readTemplate(lexer: Lexer, variance: TemplateNode['variance'], widens: boolean): TemplateNode {
  const start = lexer.here;
  const template: TemplateNode = { start, end: start, name: lexer.expect('name', 'a template name'), variance, widens };
  const continues = (): boolean => lexer.brackets > 0 || !lexer.onNewLine;
  if (continues() && (lexer.eatWord('of') || lexer.eatWord('as'))) template.bound = readType(lexer);
  if (continues() && lexer.eatWord('super')) template.lowerBound = readType(lexer);
  if (continues() && lexer.eat('=')) template.default = readType(lexer);
  template.end = lexer.behind;
  return template;
}

/** `<T, U of Foo>`, if it is next. */
export function readTemplateList(lexer: Lexer): TemplateNode[] {
  return lexer.at('<') ? readFilledList(lexer, 'a template name', () => readTemplate(lexer, 'invariant', false)) : [];
}

/** `<A, B>` */
export function readTypeList(lexer: Lexer): TypeNode[] {
  return readFilledList(lexer, 'a type', () => readType(lexer));
}

/** Reads from an opening bracket through `close`. A trailing comma is allowed. */
export function readList<T>(lexer: Lexer, close: TokenKind, readItem: () => T): T[] {
  const items: T[] = [];
  lexer.enter();
  while (!lexer.at(close)) {
    items.push(readItem());
    if (!lexer.eat(',')) break;
  }
  lexer.leave(close, `"," or "${close}"`);
  return items;
}

function readFilledList<T>(lexer: Lexer, expected: string, readItem: () => T): T[] {
  if (lexer.peek(() => lexer.at('>'))) {
    lexer.next();
    lexer.fail(expected);
  }
  return readList(lexer, '>', readItem);
}

/** Whether the current `<` opens a list of templates, that is, one directly followed by a parameter list. */
export function atTemplateList(lexer: Lexer): boolean {
  return (
    lexer.at('<') &&
    lexer.peek(() => {
      for (let open = 1; open > 0 && !lexer.at('end'); lexer.next()) open += lexer.at('<') ? 1 : lexer.at('>') ? -1 : 0;
      return lexer.at('(') && !lexer.spaced;
    })
  );
}

function descend(lexer: Lexer): void {
  if (++lexer.depth > MAX_DEPTH) lexer.fail(`a type nested at most ${MAX_DEPTH} deep`);
}

function readConditional(lexer: Lexer, subject: TypeNode): TypeNode {
  descend(lexer);
  lexer.next();
  const negated = lexer.eatWord('not');
  const target = readUnion(lexer);
  lexer.expect('?', '"?" and the type for when the condition holds');
  const then = readType(lexer);
  lexer.expect(':', '":" and the type for when the condition fails');
  const otherwise = readType(lexer);
  lexer.depth--;
  return {
    kind: 'conditional',
    start: subject.start,
    end: lexer.behind,
    subject,
    negated,
    target,
    then,
    else: otherwise,
  };
}

function readUnion(lexer: Lexer): TypeNode {
  const start = lexer.here;
  const first = readIntersection(lexer);
  if (!lexer.at('|')) return first;
  const members = first.kind === 'union' ? [...first.members] : [first];
  while (lexer.at('|') && !startsTableRow(lexer)) {
    lexer.next();
    const member = readIntersection(lexer);
    if (member.kind !== 'union') members.push(member);
    else for (const inner of member.members) members.push(inner);
  }
  if (members.length === 1) return first;
  return { kind: 'union', start, end: lexer.behind, members, ...(lexer.isPhpstans && { isPhpstans: true }) };
}

/** A line of prose such as `| name | meaning |`. */
function startsTableRow(lexer: Lexer): boolean {
  return lexer.brackets === 0 && lexer.onNewLine && /^\|[^\r\n]*\|[ \t]*(?:[\r\n]|$)/.test(lexer.rest);
}

function readIntersection(lexer: Lexer): TypeNode {
  const start = lexer.here;
  const first = readOperand(lexer);
  if (!lexer.at('&')) return first;
  const members = [first];
  while (lexer.at('&') && !lexer.peek(() => followsReferenceSign(lexer))) {
    lexer.next();
    members.push(readOperand(lexer));
  }
  return members.length > 1 ? { kind: 'intersection', start, end: lexer.behind, members } : first;
}

function followsReferenceSign(lexer: Lexer): boolean {
  if (lexer.at('variable')) return !lexer.atWord('$this');
  return lexer.at('...') || lexer.at(',') || lexer.at(')') || lexer.at('=');
}

/** An atom with its `?` before and its square brackets after. */
function readOperand(lexer: Lexer): TypeNode {
  const { here: start, depth } = lexer;
  descend(lexer);
  let type: TypeNode;
  if (lexer.eat('?')) {
    const members: TypeNode[] = [readOperand(lexer), { kind: 'name', start, end: start + 1, name: 'null' }];
    type = { kind: 'union', start, end: lexer.behind, members };
  } else {
    type = readAtom(lexer);
    while (lexer.at('[') && (isAttached(lexer) || (!lexer.onNewLine && lexer.peek(() => lexer.at(']'))))) {
      descend(lexer);
      lexer.enter();
      const index = lexer.at(']') ? undefined : readType(lexer);
      lexer.leave(']', '"]"');
      const end = lexer.behind;
      type = index
        ? { kind: 'offset', start, end, target: type, index }
        : { kind: 'array-of', start, end, element: type };
    }
  }
  lexer.depth = depth;
  return type;
}

/** Whether the current token must belong to the type before it, and cannot start prose. */
function isAttached(lexer: Lexer): boolean {
  return lexer.brackets > 0 || !lexer.spaced;
}

function readAtom(lexer: Lexer): TypeNode {
  const start = lexer.here;
  const end = lexer.offset + lexer.end;
  switch (lexer.kind) {
    case 'name':
      return readNamed(lexer);
    case 'variable':
      return { kind: 'variable', start, end, name: lexer.take().slice(1) };
    case 'string':
      return { kind: 'string', start, end, value: stringLiteral(lexer.take()) };
    case 'number': {
      const { kind, value } = numberLiteral(lexer.value);
      if (Number.isNaN(value)) lexer.fail('a number');
      lexer.next();
      return { kind, start, end, value };
    }
    case '(': {
      lexer.enter();
      const inner = readType(lexer);
      lexer.leave(')', '")"');
      return inner;
    }
    default:
      return lexer.fail('a type');
  }
}

function readNamed(lexer: Lexer): TypeNode {
  const start = lexer.here;
  const wildcard = lexer.text[lexer.end] === '*' ? lexer.eatPattern(GLOBAL_WILDCARD) : undefined;
  if (wildcard !== undefined) return { kind: 'constant', start, end: lexer.behind, name: wildcard };
  const name = lexer.take();
  const plain: TypeNode = { kind: 'name', start, end: lexer.behind, name };
  if (!lexer.at('<') && !lexer.at('{') && !lexer.at('(') && !lexer.at('::')) return plain;
  if (isAttached(lexer)) return readSuffix(lexer, name, start);
  if (lexer.onNewLine || HTML_ELEMENT.test(lexer.rest)) return plain;
  return lexer.attempt(() => readDetachedSuffix(lexer, name, start)) ?? plain;
}

/** `array <int> $a` and `callable (int): void` are types; `array {id, name}` and `callable (optional)` end in prose. */
function readDetachedSuffix(lexer: Lexer, name: string, start: number): TypeNode | undefined {
  const type = readSuffix(lexer, name, start);
  if (lexer.at('variable') && !lexer.onNewLine) return type;
  if (type.kind === 'callable') return type.returns && type;
  return type.kind === 'generic' && lexer.atLineEnd && /[A-Z]|array|list|iterable/.test(name) ? type : undefined;
}

function readSuffix(lexer: Lexer, name: string, start: number): TypeNode {
  if (lexer.eat('::')) {
    const constant = (isAttached(lexer) ? lexer.eatPattern(CONSTANT_NAME) : undefined) ?? lexer.fail('a constant name');
    return { kind: 'constant', start, end: lexer.behind, class: name, name: constant };
  }
  if (lexer.at('{')) return readShape(lexer, name, start);
  if (isCallableName(name) && (lexer.at('(') || atTemplateList(lexer))) return readCallable(lexer, name, start);
  return lexer.at('<') ? readGeneric(lexer, name, start) : readParenthesized(lexer, name, start);
}

/** `func_num_args()`, `int(1)` and `float(1.5)` */
function readParenthesized(lexer: Lexer, name: string, start: number): TypeNode {
  if (name !== 'func_num_args' && name !== 'int' && name !== 'float') {
    lexer.failAt({ start, end: lexer.here + 1 }, `Expected callable or Closure before "(", but found "${name}"`);
  }
  lexer.enter();
  if (name === 'func_num_args') {
    lexer.leave(')', '")"');
    return { kind: 'name', start, end: lexer.behind, name: 'func_num_args()' };
  }
  const { kind, value } = numberLiteral(lexer.value);
  if (Number.isNaN(value) || (name === 'int' && kind !== 'int')) lexer.fail(`a literal ${name}`);
  lexer.expect('number', `a literal ${name}`);
  lexer.leave(')', '")"');
  return { kind: name, start, end: lexer.behind, value };
}

function readGeneric(lexer: Lexer, name: string, start: number): TypeNode {
  let binds: TemplateNode | undefined;
  let mayBind = name === 'class-string-map';
  const args = readFilledList(lexer, 'a type', (): TypeArgumentNode => {
    if (!mayBind) return readTypeArgument(lexer);
    mayBind = false;
    binds = readTemplate(lexer, 'invariant', false);
    return { type: { kind: 'name', start: binds.start, end: binds.start + binds.name.length, name: binds.name } };
  });
  const end = lexer.behind;
  return binds ? { kind: 'generic', start, end, name, args, binds } : { kind: 'generic', start, end, name, args };
}

function readTypeArgument(lexer: Lexer): TypeArgumentNode {
  const start = lexer.here;
  if (lexer.eat('*')) return { type: { kind: 'name', start, end: start + 1, name: 'mixed' }, variance: 'bivariant' };
  const variance = lexer.eatWord('covariant')
    ? 'covariant'
    : lexer.eatWord('contravariant')
      ? 'contravariant'
      : undefined;
  const argument: TypeArgumentNode = { type: readType(lexer) };
  if (variance) argument.variance = variance;
  if (lexer.eat(':')) argument.limit = readType(lexer);
  return argument;
}

function readShape(lexer: Lexer, name: string, start: number): TypeNode {
  if (!SHAPE_NAME.test(name)) {
    lexer.failAt({ start, end: lexer.here + 1 }, `Expected array, list or object before "{", but found "${name}"`);
  }
  const fields: ShapeFieldNode[] = [];
  const keys = new Set<ShapeFieldNode['key']>();
  let rest: TypeNode[] | undefined;
  readList(lexer, '}', () => {
    if (rest) lexer.fail('"}", because "..." comes last in a shape');
    if (lexer.eat('...')) {
      rest = readShapeRest(lexer);
      return;
    }
    const fieldStart = lexer.here;
    const field = readField(lexer);
    if (field.key !== undefined && keys.has(field.key)) {
      lexer.addMinorFault(
        { start: fieldStart, end: lexer.behind },
        `The key "${String(field.key)}" appears twice in this shape`,
      );
    }
    keys.add(field.key);
    fields.push(field);
  });
  const end = lexer.behind;
  return rest ? { kind: 'shape', start, end, name, fields, rest } : { kind: 'shape', start, end, name, fields };
}

/** What follows the dots in `...`, `...<V>`, `...<K, V>`, `...array<K, V>` and `...list<V>`. */
function readShapeRest(lexer: Lexer): TypeNode[] {
  if (!lexer.eatWord('array')) lexer.eatWord('list');
  const start = lexer.here;
  const rest = lexer.at('<') ? readTypeList(lexer) : [];
  if (rest.length > 2)
    lexer.failAt({ start, end: lexer.behind }, 'Expected at most a key type and a value type after "..."');
  return rest;
}

function readField(lexer: Lexer): ShapeFieldNode {
  const bare = lexer.eatPattern(BARE_KEY);
  let key: ShapeFieldNode['key'];
  if (bare !== undefined) key = arrayKey(bare);
  else {
    const first = readType(lexer);
    const isKey = (lexer.at('?') || lexer.at(':')) && (first.kind === 'string' || first.kind === 'constant');
    if (!isKey) return { optional: false, type: first };
    key = first.kind === 'string' ? arrayKey(first.value) : first;
  }
  const optional = lexer.eat('?');
  lexer.expect(':', '":" after the key');
  return { key, optional, type: readType(lexer) };
}

/** The return type binds tighter than `|`, as in Psalm and PHPStan: `callable(): A|B` is a callable or a `B`. */
function readCallable(lexer: Lexer, name: string, start: number): TypeNode {
  const templates = readTemplateList(lexer);
  if (!lexer.at('(')) lexer.fail('"("');
  const params = readList(lexer, ')', () => readCallableParam(lexer));
  if (!lexer.eat(':')) return { kind: 'callable', start, end: lexer.behind, name, templates, params };
  const returns = readIntersection(lexer);
  return { kind: 'callable', start, end: lexer.behind, name, templates, params, returns };
}

function readCallableParam(lexer: Lexer): CallableParamNode {
  const start = lexer.here;
  const dotsFirst = lexer.eat('...');
  const isUntyped = lexer.at('variable') ? !lexer.atWord('$this') : dotsFirst && (lexer.at(')') || lexer.at(','));
  const type: TypeNode = isUntyped ? { kind: 'name', start, end: lexer.here, name: 'mixed' } : readType(lexer);
  const byRef = lexer.eat('&');
  const param: CallableParamNode = { type, byRef, variadic: lexer.eat('...') || dotsFirst, optional: false };
  if (lexer.at('variable')) param.name = lexer.take().slice(1);
  param.optional = lexer.eat('=');
  return param;
}
