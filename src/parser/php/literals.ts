// Gives numbers, single-quoted strings and constants their values.
import type { Expr, NameContext } from './ast.js';
import { needs } from './compile/features.js';
import { resolveConstantName } from './names.js';
import type { Parser } from './parser.js';
import { T, type Token } from './tokens.js';

export const MAGIC_CONSTANTS = new Set<Token>([
  T.T_LINE,
  T.T_FILE,
  T.T_DIR,
  T.T_CLASS_C,
  T.T_TRAIT_C,
  T.T_METHOD_C,
  T.T_FUNC_C,
  T.T_NS_C,
]);

const MAGIC_NAME = /^__(?:LINE|FILE|DIR|CLASS|TRAIT|METHOD|FUNCTION|PROPERTY)__$/;
const INTEGER = /^(?:0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/i;
const FLOAT = /^(?=.*[.e])(?:\d(?:_?\d)*)?\.?(?:\d(?:_?\d)*)?(?:e[+-]?\d(?:_?\d)*)?$/i;
const LARGEST_INTEGER = 2n ** 63n - 1n;

export function readNumber(parser: Parser): Expr {
  const { start } = parser;
  const written = parser.text();
  const isInteger = INTEGER.test(written);
  if (!isInteger && !FLOAT.test(written)) parser.raiseError(`Invalid number '${written}'`);
  if (/^0o/i.test(written)) needs(parser, 'octalPrefix', parser.tokenSpan());
  const digits = written.replaceAll('_', '');
  const text = isInteger ? digits.replace(/^0(?=\d)/, '0o') : digits;
  const value = Number(text);
  const fits = isInteger && (Number.isSafeInteger(value) || BigInt(text) <= LARGEST_INTEGER);
  return { kind: fits ? 'int' : 'float', start, end: parser.next().end, value };
}

export function readSingleQuoted(parser: Parser): Expr {
  const { start, offset: end, _input: source } = parser.lexer;
  const raw = source.slice(source.indexOf("'", start) + 1, end - 1);
  parser.next();
  return { kind: 'string', start, end, value: raw.includes('\\') ? raw.replace(/\\([\\'])/g, '$1') : raw };
}

export function constantOf(written: string, names: NameContext, start: number): Expr {
  const end = start + written.length;
  const upper = written.toUpperCase();
  switch (upper) {
    case 'NULL':
    case '\\NULL':
      return { kind: 'null', start, end };
    case 'TRUE':
    case '\\TRUE':
      return { kind: 'bool', start, end, value: true };
    case 'FALSE':
    case '\\FALSE':
      return { kind: 'bool', start, end, value: false };
    case '__NAMESPACE__':
      return { kind: 'string', start, end, value: names.namespace };
    default:
      if (MAGIC_NAME.test(upper)) return { kind: 'magic-constant', start, end, name: upper };
      return { kind: 'constant', start, end, name: resolveConstantName(written, names, start) };
  }
}
