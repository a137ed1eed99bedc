// Reads double-quoted strings, heredocs and shell commands straight from the source, since php-parser's lexer
// modes miss heredoc endings and lose their place when strings nest. The parser reads embedded code.
import { encodeCodePoint, SIMPLE_ESCAPES } from '../escapes.js';
import type { Expr, ExprOf, Identifier } from './ast.js';
import type { Parser } from './parser.js';
import { SyntaxFailure } from './tokens.js';

type Text = ExprOf<'string'>;

/** The inside of a string: `texts` are those of its `parts` that are literal, still as written. */
interface Template {
  parts: Expr[];
  texts: Text[];
  /** Where the closing delimiter starts. */
  end: number;
}

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|u\{([^}]*)\}?|(.))/gs;
const SIMPLE_OFFSET = /\[(\$[a-z_\x80-\xff][\w\x80-\xff]*|-?\d\w*|[\w\x80-\xff]+)\]/iy;
const LARGEST_CODE_POINT = 0x10ffff;

export function readQuoted(parser: Parser, quote: '"' | '`'): Expr {
  const { start, _input: source } = parser.lexer;
  const template = readTemplate(parser, true, (offset) => source[offset] === quote);
  for (const text of template.texts) decode(text, quote);
  parser.lexer.offset = template.end + 1;
  const { end } = parser.next();
  return quote === '`' ? { kind: 'shell', start, end, parts: template.parts } : join(template, start, end);
}

export function readHeredoc(parser: Parser): Expr {
  const { lexer } = parser;
  const { start, offset: bodyStart, _input: source } = lexer;
  const opener = parser.text();
  const label = opener.slice(opener.indexOf('<<<')).replace(/[<"' \t\r\n]/g, '');
  const isNowdoc = opener.includes("'");
  const closer = new RegExp(String.raw`([ \t]*)${label}(?![\w\x80-\xff])`, 'y');
  const closerAt = (offset: number): RegExpExecArray | null => {
    closer.lastIndex = offset;
    return source[offset - 1] === '\n' || source[offset - 1] === '\r' ? closer.exec(source) : null;
  };
  const template = readTemplate(parser, !isNowdoc, (offset) => closerAt(offset) !== null);
  const indent = closerAt(template.end)?.[1] ?? '';
  if (indent !== '') dedent(template, indent, bodyStart);
  for (const text of template.texts) {
    if (text.end === template.end) text.value = text.value.replace(/(?:\r\n?|\n)$/, '');
    if (!isNowdoc) decode(text, '');
  }
  lexer.offset = template.end + indent.length + label.length;
  return join(template, start, parser.next().end);
}

function join({ parts, texts }: Template, start: number, end: number): Expr {
  if (parts.length === texts.length) return { kind: 'string', start, end, value: texts[0]?.value ?? '' };
  return {
    kind: 'interpolation',
    start,
    end,
    parts: parts.filter((part) => part.kind !== 'string' || part.value !== ''),
  };
}

/** Removes the closing label's indentation from each line. Only a blank line may have less. */
function dedent({ texts, end }: Template, indent: string, bodyStart: number): void {
  if (end > bodyStart && texts[0]?.start !== bodyStart) failIndentation(bodyStart);
  for (const text of texts) {
    const margin = text.start === bodyStart ? /(?<=^|[\r\n])[ \t]*/g : /(?<=[\r\n])[ \t]*/g;
    text.value = text.value.replace(margin, (blanks: string, at: number, written: string) => {
      const place = text.start + at + blanks.length;
      const isBlankLine = place === end || /[\r\n]/.test(written.charAt(at + blanks.length));
      if (!isBlankLine && !blanks.startsWith(indent)) failIndentation(place);
      return blanks.slice(indent.length);
    });
  }
}

function failIndentation(place: number): never {
  throw new SyntaxFailure('A heredoc line must start with the indentation of the closing label', place, place + 1);
}

function decode(text: Text, quote: string): void {
  if (!text.value.includes('\\')) return;
  text.value = text.value.replace(
    ESCAPE,
    (whole: string, octal?: string, hex?: string, unicode?: string, other?: string) => {
      if (other !== undefined) return other === quote ? quote : (SIMPLE_ESCAPES[other] ?? whole);
      if (unicode === undefined)
        return String.fromCharCode((octal === undefined ? Number(`0x${hex}`) : parseInt(octal, 8)) & 0xff);
      const codePoint = /\{[\da-f]+\}$/i.test(whole) ? Number(`0x${unicode}`) : NaN;
      if (!(codePoint <= LARGEST_CODE_POINT)) throw new SyntaxFailure('Invalid Unicode escape', text.start, text.end);
      return encodeCodePoint(codePoint);
    },
  );
}

/** Reads from the end of the current token, which opens the string. */
function readTemplate(parser: Parser, interpolates: boolean, closesAt: (offset: number) => boolean): Template {
  const { lexer } = parser;
  const { start, offset: bodyStart, _input: source } = lexer;
  const template: Template = { parts: [], texts: [], end: 0 };
  let textStart = bodyStart;
  let offset = bodyStart;
  while (!closesAt(offset)) {
    if (offset >= source.length) throw new SyntaxFailure('Unterminated string', start, bodyStart);
    const character = interpolates ? source[offset] : '';
    const following = source.charAt(offset + 1);
    if (
      character === '$' ? following === '{' || lexer.startsWord(offset + 1) : character === '{' && following === '$'
    ) {
      addText(template, source, textStart, offset);
      template.parts.push(readEmbedded(parser, offset));
      textStart = offset = lexer.offset;
    } else {
      offset += character === '\\' ? 2 : 1;
    }
  }
  addText(template, source, textStart, offset);
  template.end = offset;
  return template;
}

function addText(template: Template, source: string, start: number, end: number): void {
  if (start === end) return;
  const text: Text = { kind: 'string', start, end, value: source.slice(start, end) };
  template.parts.push(text);
  template.texts.push(text);
}

/** Leaves the lexer's offset just after the embedded code. No token is lexed after the closing brace: text follows. */
function readEmbedded(parser: Parser, start: number): Expr {
  const { lexer } = parser;
  const source = lexer._input;
  if (source[start] === '$' && source[start + 1] !== '{') return readUnbraced(parser, start);
  lexer.offset = source[start] === '{' ? start + 1 : start + 2;
  const value = source[start] === '{' ? parser.next().read_variable() : readDollarBraced(parser, start);
  parser.expect('}');
  return value;
}

/** `${name}`, `${name[index]}` or `${expression}`. */
function readDollarBraced(parser: Parser, start: number): Expr {
  const { lexer } = parser;
  const following = lexer.startsWord(start + 2) ? lexer._input[lexer.wordEnd(start + 2)] : undefined;
  parser.next();
  if (following !== '}' && following !== '[') {
    const name = parser.read_expr();
    return { kind: 'variable-variable', start, end: lexer.offset, name };
  }
  const { name } = parser.readIdentifier();
  const target: Expr = { kind: 'variable', start, end: following === '}' ? lexer.offset : parser.end, name };
  if (!parser.accept('[')) return target;
  const index = parser.read_expr();
  parser.take(']');
  return { kind: 'offset', start, end: lexer.offset, target, index };
}

/** `$name`, with at most one offset or property. */
function readUnbraced(parser: Parser, start: number): Expr {
  const { lexer } = parser;
  const source = lexer._input;
  const end = (lexer.offset = lexer.wordEnd(start + 1));
  const target: Expr = { kind: 'variable', start, end, name: source.slice(start + 1, end) };
  if (source[end] === '[') {
    SIMPLE_OFFSET.lastIndex = end;
    const key = SIMPLE_OFFSET.exec(source)?.[1];
    if (key === undefined)
      throw new SyntaxFailure('An offset in a string must be a word, a number or a variable', end, end + 1);
    lexer.offset = SIMPLE_OFFSET.lastIndex;
    return { kind: 'offset', start, end: lexer.offset, target, index: simpleKey(key, end + 1) };
  }
  // To PHP 7.4, `?->` in a string is text.
  const nullsafe = parser.phpVersion >= 80000 && source.startsWith('?->', end);
  const nameStart = end + (nullsafe ? 3 : 2);
  if (!(nullsafe || source.startsWith('->', end)) || !lexer.startsWord(nameStart)) return target;
  const nameEnd = (lexer.offset = lexer.wordEnd(nameStart));
  const name: Identifier = {
    kind: 'identifier',
    start: nameStart,
    end: nameEnd,
    name: source.slice(nameStart, nameEnd),
  };
  return { kind: 'property', start, end: nameEnd, target, name, nullsafe };
}

function simpleKey(key: string, start: number): Expr {
  const end = start + key.length;
  if (key.startsWith('$')) return { kind: 'variable', start, end, name: key.slice(1) };
  if (/^(?:0|-?[1-9]\d*)$/.test(key)) return { kind: 'int', start, end, value: Number(key) };
  return { kind: 'string', start, end, value: key };
}
