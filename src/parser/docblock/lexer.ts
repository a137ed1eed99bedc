// Splits the text of one tag into tokens. It works on demand, so it scans only the first word of prose after a type.
import type { Span } from '../php/ast.js';
import type { DocblockFault } from './ast.js';

type Punctuation = '<' | '>' | '(' | ')' | '[' | ']' | '{' | '}' | ',' | ':' | '|' | '&' | '?' | '=' | '*' | '!' | '~';
export type TokenKind = Punctuation | '::' | '...' | 'name' | 'variable' | 'number' | 'string' | 'other' | 'end';

/** Unwinds the parser to the start of the tag, or of a speculative reading. */
export class DocblockSyntaxError extends Error {
  constructor(readonly fault: DocblockFault) {
    super(fault.message);
  }
}

const PUNCTUATION: (TokenKind | undefined)[] = Array.from({ length: 128 }, (_, code) =>
  '<>()[]{},:|&?=*!~'.includes(String.fromCharCode(code)) ? (String.fromCharCode(code) as Punctuation) : undefined,
);
const NUMBER = /[+-]?(?:0x[\da-f_]+|0b[01_]+|0o[0-7_]+|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?)/iy;
const LONGEST_QUOTE = 30;

const TAB = 9,
  LF = 10,
  CR = 13,
  SPACE = 32,
  DOUBLE_QUOTE = 34,
  DOLLAR = 36,
  QUOTE = 39,
  STAR = 42,
  HYPHEN = 45;
const DOT = 46,
  SLASH = 47,
  COLON = 58,
  BACKSLASH = 92,
  UNDERSCORE = 95,
  NO_BREAK = 0xa0,
  NO_BREAK_LEAD = 0xc2;

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** The length of the blank at `at`, or 0. After another high byte, 0xA0 is the tail of a UTF-8 letter such as à. */
export function blankLength(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code === SPACE || code === TAB) return 1;
  if (code === NO_BREAK_LEAD) return text.charCodeAt(at + 1) === NO_BREAK ? 2 : 0;
  if (code !== NO_BREAK) return 0;
  const before = text.charCodeAt(at - 1);
  return before >= 0x80 && before !== NO_BREAK ? 0 : 1;
}

/** `isWordByte` as the source of a pattern. */
export const WORD_BYTE = String.raw`(?:\w|(?!\xc2\xa0|(?<![\x80-\xff])\xa0)[\x80-\xff])`;

function isWordByte(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code >= 0x80) return blankLength(text, at) === 0;
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === UNDERSCORE || isDigit(code);
}

export class Lexer {
  /** The text belongs to a `@phpstan-` tag. */
  isPhpstans = false;
  kind: TokenKind = 'end';
  /** The current token's bounds, as indexes into `text`. */
  start = 0;
  end = 0;
  previousEnd = 0;
  /** Whether a line break lies before the current token. */
  onNewLine = false;
  /** Brackets open around the current token. Inside them blanks are ignored, and `//` starts a comment. */
  brackets = 0;
  /** How deeply the type being read is nested. */
  depth = 0;
  /** Faults that leave the meaning clear, and so do not stop the reading. */
  readonly minorFaults: DocblockFault[] = [];
  private limit = 0;

  constructor(
    readonly text: string,
    readonly offset: number,
  ) {}

  /** Starts on `text[from, limit)`. */
  open(from: number, limit: number): void {
    this.limit = limit;
    this.brackets = this.depth = 0;
    this.resume(from);
  }

  /** Continues as if a token had just ended at `index`. */
  resume(index: number): void {
    this.end = index;
    this.next();
  }

  next(): void {
    this.previousEnd = this.end;
    this.start = this.skipBlanks(this.end);
    this.end = Math.min(this.start + 1, this.limit);
    this.kind = this.start < this.limit ? this.scan(this.start) : 'end';
  }

  get value(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Whether blanks lie before the current token. */
  get spaced(): boolean {
    return this.start > this.previousEnd;
  }

  get atLineEnd(): boolean {
    return this.onNewLine || this.kind === 'end';
  }

  /** The file offset at which the current token starts. */
  get here(): number {
    return this.offset + this.start;
  }

  /** The file offset at which the previous token ended. */
  get behind(): number {
    return this.offset + this.previousEnd;
  }

  /** The rest of the tag, from the current token on. */
  get rest(): string {
    return this.text.slice(this.start, this.limit);
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  atWord(word: string): boolean {
    return this.end - this.start === word.length && this.text.startsWith(word, this.start);
  }

  take(): string {
    const value = this.value;
    this.next();
    return value;
  }

  eat(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  eatWord(word: string): boolean {
    return this.atWord(word) && this.eat('name');
  }

  /** Takes what a sticky pattern matches at the current token, for the parts of a tag that are not made of tokens. */
  eatPattern(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.start;
    if (!pattern.test(this.text) || pattern.lastIndex > this.limit) return undefined;
    const value = this.text.slice(this.start, pattern.lastIndex);
    this.resume(pattern.lastIndex);
    return value;
  }

  expect(kind: TokenKind, expected: string): string {
    return this.kind === kind ? this.take() : this.fail(expected);
  }

  /** Steps over an opening bracket. */
  enter(): void {
    this.brackets++;
    this.next();
  }

  /** Steps over the closing bracket, which must be next. */
  leave(kind: TokenKind, expected: string): void {
    if (this.kind !== kind) this.fail(expected);
    this.brackets--;
    this.next();
  }

  /** Runs a test on the tokens after the current one, then returns to the current token. */
  peek(test: () => boolean): boolean {
    const from = this.previousEnd;
    this.next();
    const answer = test();
    this.resume(from);
    return answer;
  }

  /** Tries to read text that may be prose. If `read` fails or returns undefined, nothing is consumed. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { previousEnd, brackets, depth } = this;
    const faultCount = this.minorFaults.length;
    try {
      const result = read();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof DocblockSyntaxError)) throw error;
    }
    this.brackets = brackets;
    this.depth = depth;
    this.minorFaults.length = faultCount;
    this.resume(previousEnd);
    return undefined;
  }

  fail(expected: string, issue: DocblockFault['issue'] = 'InvalidDocblock'): never {
    if (this.kind === 'end') {
      const last = { start: Math.max(this.offset, this.behind - 1), end: this.behind };
      return this.failAt(last, `Expected ${expected}, but nothing follows`, issue);
    }
    const found = this.end - this.start > LONGEST_QUOTE ? `${this.value.slice(0, LONGEST_QUOTE)}...` : this.value;
    return this.failAt(
      { start: this.here, end: this.offset + this.end },
      `Expected ${expected}, but found "${found}"`,
      issue,
    );
  }

  failAt(span: Span, message: string, issue: DocblockFault['issue'] = 'InvalidDocblock'): never {
    throw new DocblockSyntaxError({ issue, message, start: span.start, end: span.end });
  }

  addMinorFault(span: Span, message: string): void {
    this.minorFaults.push({ issue: 'InvalidDocblock', message, start: span.start, end: span.end });
  }

  /** Skips blanks, line breaks, the star that opens each line, and comments inside brackets. */
  private skipBlanks(from: number): number {
    const { text, limit } = this;
    let at = from;
    let inMargin = false;
    this.onNewLine = false;
    while (at < limit) {
      const code = text.charCodeAt(at);
      if (code === LF || code === CR) {
        this.onNewLine = inMargin = true;
        at++;
      } else if (code === STAR && inMargin) {
        inMargin = false;
        while (text.charCodeAt(at) === STAR) at++;
      } else if (code === SLASH && this.brackets > 0 && text.charCodeAt(at + 1) === SLASH) {
        while (at < limit && text.charCodeAt(at) !== LF && text.charCodeAt(at) !== CR) at++;
      } else {
        const length = blankLength(text, at);
        if (length === 0) return at;
        at += length;
      }
    }
    return limit;
  }

  /** Classifies the token at `at`, and moves `end` if it is longer than one byte. */
  private scan(at: number): TokenKind {
    const { text } = this;
    const code = text.charCodeAt(at);
    if (code === COLON && text.charCodeAt(at + 1) === COLON) return this.upTo(at + 2, '::');
    const punctuation = code < 128 ? PUNCTUATION[code] : undefined;
    if (punctuation) return punctuation;
    if (this.startsWord(at) || (code === BACKSLASH && this.startsWord(at + 1)))
      return this.upTo(this.nameEnd(at), 'name');
    if (code === DOLLAR && this.startsWord(at + 1)) return this.upTo(this.wordEnd(at + 1), 'variable');
    if (code === QUOTE || code === DOUBLE_QUOTE) return this.scanString(at, code);
    if (code === DOT && text.startsWith('...', at)) return this.upTo(at + 3, '...');
    NUMBER.lastIndex = at;
    return NUMBER.test(text) ? this.upTo(NUMBER.lastIndex, 'number') : 'other';
  }

  private upTo(end: number, kind: TokenKind): TokenKind {
    this.end = Math.min(end, this.limit);
    return kind;
  }

  private startsWord(at: number): boolean {
    return isWordByte(this.text, at) && !isDigit(this.text.charCodeAt(at));
  }

  private wordEnd(from: number): number {
    let at = from;
    while (isWordByte(this.text, at)) at++;
    return at;
  }

  /** A name is words joined by backslashes or hyphens. */
  private nameEnd(from: number): number {
    for (let at = this.wordEnd(from + 1); ; at = this.wordEnd(at + 1)) {
      const code = this.text.charCodeAt(at);
      if ((code !== BACKSLASH && code !== HYPHEN) || !isWordByte(this.text, at + 1)) return at;
    }
  }

  private scanString(from: number, quote: number): TokenKind {
    for (let at = from + 1; at < this.limit; at++) {
      const code = this.text.charCodeAt(at);
      if (code === quote) return this.upTo(at + 1, 'string');
      if (code === LF || code === CR) break;
      if (code === BACKSLASH) at++;
    }
    return 'other';
  }
}
