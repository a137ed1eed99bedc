// Reads native types: nullable, unions, intersections and their disjunctive normal form.
import type { NativeType } from './ast.js';
import { needs } from './compile/features.js';
import { checkType, membersOf } from './compile/types.js';
import type { Parser } from './parser.js';
import { T } from './tokens.js';

const KEYWORDS = new Set([
  'array',
  'bool',
  'callable',
  'false',
  'float',
  'int',
  'iterable',
  'mixed',
  'never',
  'null',
  'object',
  'parent',
  'self',
  'static',
  'string',
  'true',
  'void',
]);

export function readType(parser: Parser, site: 'result' | 'constant' | 'variable'): NativeType {
  const isShort = parser.at('?');
  const type = readAnyType(parser);
  checkType(parser, type, isShort);
  const late = membersOf(type).find((member) => member.kind === 'keyword' && member.name === 'static');
  if (late && site === 'result') needs(parser, 'staticType', late);
  if (late && site === 'variable') parser.reject(late, 'A parameter or a property cannot have the type static');
  return type;
}

function readAnyType(parser: Parser): NativeType {
  const { start } = parser;
  if (parser.accept('?')) {
    const members: NativeType[] = [readNamedType(parser), { kind: 'keyword', start, end: start + 1, name: 'null' }];
    return { kind: 'union', start, end: parser.end, members };
  }
  const first = readUnionMember(parser);
  if (first.kind === 'intersection') parser.expect('|');
  if (!parser.at('|')) return continueIntersection(parser, first);
  const members = [first];
  while (parser.accept('|')) members.push(readUnionMember(parser));
  return { kind: 'union', start, end: parser.end, members };
}

/** Reads `: type`, if it is there. */
export function readTypeAfterColon(parser: Parser): NativeType | undefined {
  return parser.accept(':') ? readType(parser, 'result') : undefined;
}

function readUnionMember(parser: Parser): NativeType {
  if (!parser.accept('(')) return readNamedType(parser);
  const type = continueIntersection(parser, readNamedType(parser));
  if (type.kind !== 'intersection') parser.error('&');
  parser.take(')');
  return type;
}

function continueIntersection(parser: Parser, first: NativeType): NativeType {
  if (!atIntersection(parser)) return first;
  const members = [first];
  while (atIntersection(parser)) members.push(readNamedType(parser.next()));
  return { kind: 'intersection', start: first.start, end: parser.end, members };
}

/** An ampersand before a parameter's name marks a reference instead. */
function atIntersection(parser: Parser): boolean {
  if (!parser.at('&')) return false;
  const following = parser.peek();
  return following !== T.T_VARIABLE && following !== T.T_ELLIPSIS;
}

function readNamedType(parser: Parser): NativeType {
  const { start } = parser;
  const lower = parser.lexer.isWord ? parser.text().toLowerCase() : '';
  // Before PHP 8.1 an import wins over a keyword, because a name such as `Mixed` was once free for classes.
  const isImported = parser.phpVersion < 80100 && parser.lexer.names.classes.has(lower);
  if (KEYWORDS.has(lower) && !isImported) return { kind: 'keyword', start, end: parser.next().end, name: lower };
  if (!parser.atName()) parser.error('a type');
  const { end, name } = parser.read_namespace_name();
  return { kind: 'class', start, end, name };
}
