// Reads chains: a variable, name, literal or `new`, then any offsets, members and calls.
import type { Expr, Identifier, Name } from './ast.js';
import { buildArray } from './builders.js';
import { readArguments, readCall, readConstructorArguments } from './calls.js';
import { readAnonymousClass } from './classes.js';
import { documentExpression } from './comments.js';
import { needs } from './compile/features.js';
import { isNullsafeChain } from './compile/writes.js';
import { constantOf, MAGIC_CONSTANTS, readSingleQuoted } from './literals.js';
import { resolveClassName, resolveFunctionName } from './names.js';
import type { Parser } from './parser.js';
import { readQuoted } from './strings.js';
import { SyntaxFailure, T, type Token } from './tokens.js';

const VARIABLE_KINDS = new Set<Expr['kind']>([
  'variable',
  'variable-variable',
  'offset',
  'property',
  'static-property',
  'call',
  'method-call',
  'static-call',
]);

const ARROW_AND_COLONS = [T.T_OBJECT_OPERATOR, T.T_DOUBLE_COLON];
const LINKS: Token[] = [...ARROW_AND_COLONS, T.T_NULLSAFE_OBJECT_OPERATOR, '[', '('];
/** What cannot directly follow each kind of expression in PHP 7.4. */
const UNCHAINED_IN_7: Partial<Record<Expr['kind'], Token[]>> = {
  constant: ARROW_AND_COLONS,
  'class-constant': ARROW_AND_COLONS,
  'magic-constant': LINKS,
  interpolation: LINKS,
};

/** What PHP's grammar calls a variable, which includes calls. */
export function isVariable(value: Expr): boolean {
  return VARIABLE_KINDS.has(value.kind);
}

/** Reads a place that is written to or referenced. */
export function readVariable(parser: Parser, mayDestructure: boolean = false): Expr {
  const comments = parser.claimComments();
  const value = readChain(parser);
  const isParenthesized = value.end !== parser.end;
  if (isParenthesized || (!isVariable(value) && !(mayDestructure && value.kind === 'array'))) {
    throw new SyntaxFailure('Syntax error, expecting a variable', value.start, value.end);
  }
  if (comments !== undefined) documentExpression(parser, value, comments);
  return value;
}

export function readChain(parser: Parser): Expr {
  const { start } = parser;
  if (parser.token === T.T_NEW) return readNew(parser, start);
  const first = readPrimary(parser, start);
  if (parser.phpVersion < 80000 && first.end === parser.end && UNCHAINED_IN_7[first.kind]?.includes(parser.token))
    needs(parser, 'constantAccess', first);
  return continueChain(parser, start, first);
}

function readPrimary(parser: Parser, start: number): Expr {
  switch (parser.token) {
    case T.T_VARIABLE:
      return parser.readPlainVariable();
    case T.T_CONSTANT_ENCAPSED_STRING:
      return readSingleQuoted(parser);
    case '[':
    case T.T_ARRAY:
      return parser.read_array();
    case '(':
      return parser.read_if_expr();
    case '"':
      return readQuoted(parser, '"');
    case '$':
      return readSimpleVariable(parser);
    case T.T_LIST:
      return readList(parser, start);
    default:
      return readNamed(parser, start);
  }
}

function readList(parser: Parser, start: number): Expr {
  parser.next().take('(');
  const entries = parser.read_array_pair_list(false);
  parser.take(')');
  const list = buildArray(parser, start, entries);
  parser.misplaced.set(list, 'list() can only be assigned to');
  return list;
}

/** What follows a name decides whether it is a class, a function or a constant. */
function readNamed(parser: Parser, start: number): Expr {
  if (!parser.atName() && !parser.at(T.T_STATIC) && !MAGIC_CONSTANTS.has(parser.token)) parser.error('an expression');
  const { names } = parser.lexer;
  const written = parser.writtenName();
  const { token, end } = parser.next();
  if (token === '(') return readCall(parser, start, resolveFunctionName(written, names, start));
  if (token !== T.T_DOUBLE_COLON) return constantOf(written, names, start);
  const name = resolveClassName(written, names);
  return readStaticMember(parser, start, { kind: 'name', start, end, name, fallback: undefined });
}

export function continueChain(parser: Parser, start: number, first: Expr): Expr {
  let value = first;
  for (;;) {
    switch (parser.token) {
      case T.T_OBJECT_OPERATOR:
      case T.T_NULLSAFE_OBJECT_OPERATOR:
        value = readMember(parser, start, value, true);
        break;
      case '[':
        value = readOffset(parser, start, value, ']');
        break;
      case '(':
        value = readCall(parser, start, value);
        break;
      case T.T_DOUBLE_COLON:
        value = readStaticMember(parser, start, value);
        break;
      default:
        // PHP 8 removed offsets in braces.
        if (parser.token !== '{' || parser.phpVersion >= 80000) return value;
        if (!isVariable(value) && value.kind !== 'string' && value.kind !== 'array') return value;
        value = readOffset(parser, start, value, '}');
    }
  }
}

function readOffset(parser: Parser, start: number, target: Expr, closer: string): Expr {
  const index = parser.next().at(']') ? undefined : parser.read_expr();
  parser.take(closer);
  const offset: Expr = { kind: 'offset', start, end: parser.end, target, index };
  if (index === undefined) parser.misplaced.set(offset, '[] appends, so it cannot be read or unset');
  return offset;
}

function readMemberName(parser: Parser): Identifier | Expr {
  if (parser.at('{')) return readBraced(parser);
  return parser.at(T.T_VARIABLE) || parser.at('$') ? readSimpleVariable(parser) : parser.readIdentifier();
}

function readMember(parser: Parser, start: number, target: Expr, mayCall: boolean): Expr {
  const nullsafe = parser.at(T.T_NULLSAFE_OBJECT_OPERATOR);
  if (nullsafe) needs(parser, 'nullsafe', parser.tokenSpan());
  const name = readMemberName(parser.next());
  if (!mayCall || !parser.at('(')) return { kind: 'property', start, end: parser.end, target, name, nullsafe };
  const args = readArguments(parser);
  const { end } = parser;
  if (args === undefined && (nullsafe || isNullsafeChain(target)))
    parser.reject({ start, end }, 'A chain with ?-> cannot make a first-class callable');
  return { kind: 'method-call', start, end, target, name, nullsafe, args: args ?? [], isReference: args === undefined };
}

function readStaticMember(parser: Parser, start: number, owner: Name | Expr): Expr {
  const isProperty = parser.next().at(T.T_VARIABLE) || parser.at('$');
  const name = readMemberName(parser);
  if (parser.at('(')) {
    const args = readArguments(parser);
    return {
      kind: 'static-call',
      start,
      end: parser.end,
      class: owner,
      name,
      args: args ?? [],
      isReference: args === undefined,
    };
  }
  if (isProperty) return staticProperty(start, owner, name);
  if (name.kind === 'identifier' && name.name.toLowerCase() === 'class') name.name = 'class';
  if (name.kind !== 'identifier') needs(parser, 'computedConstant', parser.spanFrom(start));
  else if (name.name === 'class' && owner.kind !== 'name' && owner.kind !== 'string')
    needs(parser, 'classOfObject', parser.spanFrom(start));
  return { kind: 'class-constant', start, end: parser.end, class: owner, name };
}

/** After `::`, the first dollar sign belongs to the syntax: `A::$$b` is the property that `$b` names. */
function staticProperty(start: number, owner: Name | Expr, written: Identifier | Expr): Expr {
  const { end } = written;
  let name = written;
  if (written.kind === 'variable') name = { kind: 'identifier', start: written.start, end, name: written.name };
  else if (written.kind === 'variable-variable') name = written.name;
  return { kind: 'static-property', start, end, class: owner, name };
}

function readBraced(parser: Parser): Expr {
  const value = parser.next().read_expr();
  parser.take('}');
  return value;
}

export function readSimpleVariable(parser: Parser): Expr {
  const { start } = parser;
  if (!parser.accept('$')) return parser.readPlainVariable();
  const name = parser.at('{') ? readBraced(parser) : readSimpleVariable(parser);
  return { kind: 'variable-variable', start, end: parser.end, name };
}

/** The class after `new` or `instanceof`: a name, an expression in parentheses, or a chain without calls. */
export function readClassReference(parser: Parser): Name | Expr {
  const { start } = parser;
  if (parser.at('(')) {
    needs(parser, 'classExpression', parser.tokenSpan());
    return parser.read_if_expr();
  }
  let value = parser.at(T.T_VARIABLE) || parser.at('$') ? readSimpleVariable(parser) : parser.read_namespace_name();
  for (;;) {
    if (parser.accept(T.T_DOUBLE_COLON)) value = staticProperty(start, value, readSimpleVariable(parser));
    else if (value.kind === 'name') return value;
    else if (parser.at('[')) value = readOffset(parser, start, value, ']');
    else if (!parser.at(T.T_OBJECT_OPERATOR) && !parser.at(T.T_NULLSAFE_OBJECT_OPERATOR)) return value;
    else value = readMember(parser, start, value, false);
  }
}

function readNew(parser: Parser, start: number): Expr {
  const { token } = parser.next();
  if (token === T.T_CLASS || token === T.T_ATTRIBUTE || (token === T.T_READ_ONLY && parser.peek() === T.T_CLASS)) {
    return continueNew(parser, start, readAnonymousClass(parser, start));
  }
  const reference = readClassReference(parser);
  const hasParentheses = parser.at('(');
  const args = readConstructorArguments(parser);
  const value: Expr = { kind: 'new', start, end: parser.end, class: reference, args };
  return hasParentheses ? continueNew(parser, start, value) : value;
}

function continueNew(parser: Parser, start: number, created: Expr): Expr {
  if (LINKS.includes(parser.token)) needs(parser, 'newAccess', parser.tokenSpan());
  return continueChain(parser, start, created);
}
