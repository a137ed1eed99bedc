// Our subclass of php-parser's lexer, which tracks offsets only and counts no lines. The stock lexer scans operators,
// casts and numbers and supplies the keywords; this one scans blanks, comments, words and tags. It has no modes for
// attributes, which lex as ordinary code, or for the inside of strings, which the parser reads.
import StockLexer from 'php-parser/src/lexer.js';
import tokens from 'php-parser/src/tokens.js';
import type { Comment } from './ast.js';
import { createNameScope, type NameScope } from './names.js';
import { END_OF_FILE, SyntaxFailure, T, type Token } from './tokens.js';

const BLANK = 1;
const LETTER = 2;
const DIGIT = 4;
/** A character that is a whole token, whatever follows it. */
const PUNCTUATION = 8;

const CHARACTER_CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (' \t\r\n'.includes(character)) return BLANK;
  if (code > 127 || /[a-z_]/i.test(character)) return LETTER;
  if (/\d/.test(character)) return DIGIT;
  return ';,)[]{}"`~@'.includes(character) ? PUNCTUATION : 0;
});

const GAP = String.raw`(?:[ \t\r\n]|/\*(?:[^*]|\*(?!/))*\*/|(?://|#(?!\[))[^\r\n]*[\r\n])+`;
const AFTER_YIELD = new RegExp(String.raw`${GAP}from(?![\w\x80-\xff])`, 'iy');
const AFTER_ENUM = new RegExp(
  String.raw`${GAP}(?!(?:extends|implements|instanceof|as|and|x?or)\b)[a-z_\x80-\xff]`,
  'iy',
);
const HEREDOC_START = /<<<[ \t]*(["']?)[a-z_\x80-\xff][\w\x80-\xff]*\1(?:\r\n?|\n)/iy;
const OPEN_TAG = /<\?(?:php(?![^ \t\r\n])|=|(?=[ \t\r\n]))/gi;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
const KEYWORDS = new Map(Object.entries({ ...new StockLexer({ tokens }).keywords, fn: T.T_FN, yield: T.T_YIELD }));
const LONGEST_KEYWORD = '__halt_compiler'.length;

/** All that is needed to lex again from a token. */
export interface LexerMark {
  start: number;
  offset: number;
  inHtml: boolean;
  isWord: boolean;
  leading: Comment[] | undefined;
  commentCount: number;
}

export class Lexer extends StockLexer {
  /** Where the current token starts. It ends at `offset`. */
  start = 0;
  /** The current token is one identifier or keyword. */
  isWord = false;
  /** The docblocks, and other comments that hold an `@`, directly before the current token. */
  leading: Comment[] | undefined = undefined;
  comments: Comment[] = [];
  names: NameScope = createNameScope('');
  /** Before PHP 8, `#[` starts a comment. */
  hasAttributes = true;
  private inHtml = true;

  constructor() {
    super({ tokens });
    this.version = 805;
    this.setInput('');
  }

  get yytext(): string {
    return this._input.slice(this.start, this.offset);
  }

  override setInput(source: string): this {
    this._input = source;
    this.size = source.length;
    this.comments = [];
    this.names = createNameScope('');
    this.rewind({ start: 0, offset: 0, inHtml: true, isWord: false, leading: undefined, commentCount: 0 });
    return this;
  }

  mark(): LexerMark {
    const { start, offset, inHtml, isWord, leading } = this;
    return { start, offset, inHtml, isWord, leading, commentCount: this.comments.length };
  }

  rewind(mark: LexerMark): void {
    this.start = mark.start;
    this.offset = mark.offset;
    this.inHtml = mark.inHtml;
    this.isWord = mark.isWord;
    this.leading = mark.leading;
    if (this.comments.length > mark.commentCount) this.comments.length = mark.commentCount;
  }

  override input(): string {
    return this.offset < this.size ? this._input.charAt(this.offset++) : '';
  }

  override unput(size: number): this {
    this.offset -= size;
    return this;
  }

  override consume(size: number): this {
    this.offset += size;
    return this;
  }

  override begin(): this {
    return this;
  }

  override consume_LABEL(): this {
    this.offset = this.wordEnd(this.offset);
    return this;
  }

  startsWord(offset: number): boolean {
    return this.classAt(offset) === LETTER;
  }

  isKeyword(word: string): boolean {
    return KEYWORDS.has(word.toLowerCase());
  }

  wordEnd(from: number): number {
    let offset = from;
    while ((this.classAt(offset) & (LETTER | DIGIT)) !== 0) offset++;
    return offset;
  }

  override lex(): Token {
    this.leading = undefined;
    this.isWord = false;
    if (this.inHtml) {
      const token = this.scanHtml();
      if (token !== undefined) return token;
    }
    const start = this.skipTrivia(this.offset);
    this.start = this.offset = start;
    if (start >= this.size) return END_OF_FILE;
    this.offset++;
    switch (this.classAt(start)) {
      case PUNCTUATION:
        return this._input.charAt(start);
      case LETTER:
        return this.scanWord(start);
      case DIGIT:
        return this.consume_NUM();
      default:
        return this.scanSymbol(start);
    }
  }

  private classAt(offset: number): number {
    return offset < this.size ? (CHARACTER_CLASSES[this._input.charCodeAt(offset)] ?? LETTER) : 0;
  }

  private matchesHere(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this._input);
  }

  /** Returns undefined if it only skips an opening tag. */
  private scanHtml(): Token | undefined {
    OPEN_TAG.lastIndex = this.start = this.offset;
    const tag = OPEN_TAG.exec(this._input);
    this.offset = tag?.index ?? this.size;
    if (this.offset > this.start) return T.T_INLINE_HTML;
    if (tag === null) return END_OF_FILE;
    this.offset += tag[0].length;
    this.inHtml = false;
    return tag[0] === '<?=' ? T.T_ECHO : undefined;
  }

  private skipTrivia(from: number): number {
    const source = this._input;
    let offset = from;
    for (;;) {
      while (this.classAt(offset) === BLANK) offset++;
      const first = source.charAt(offset);
      if (first !== '/' && first !== '#') return offset;
      const second = source.charAt(offset + 1);
      const start = offset;
      if (first === '/' && second === '*') {
        offset = source.indexOf('*/', start + 2) + 2;
        if (offset === 1) throw new SyntaxFailure('Unterminated comment', start, start + 2);
      } else if (first === '/' ? second === '/' : second !== '[' || !this.hasAttributes) {
        LINE_COMMENT_END.lastIndex = start;
        offset = LINE_COMMENT_END.exec(source)?.index ?? this.size;
      } else {
        return offset;
      }
      this.keepComment(start, offset);
    }
  }

  private keepComment(start: number, end: number): void {
    const text = this._input.slice(start, end);
    const isDoc =
      text.startsWith('/**') && (this.classAt(start + 3) === BLANK || /^(?:@|\xc2?\xa0)/.test(text.slice(3, 5)));
    const hasTag = text.includes('@');
    if (!isDoc && !hasTag) return;
    const comment: Comment = { start, end, text, isDoc, names: this.names, ownerEnd: end };
    if (hasTag) this.comments.push(comment);
    if (this.leading === undefined) this.leading = [comment];
    else this.leading.push(comment);
  }

  private scanWord(start: number): Token {
    const source = this._input;
    const end = (this.offset = this.wordEnd(start + 1));
    if (source.charAt(end) === '\\' && this.startsWord(end + 1)) return this.scanNameParts(end, T.T_NAME_QUALIFIED);
    const word = end - start > LONGEST_KEYWORD ? '' : source.slice(start, end).toLowerCase();
    if (word === 'b') {
      const prefixed = this.scanBinaryString(end);
      if (prefixed !== undefined) return prefixed;
    }
    const token = KEYWORDS.get(word) ?? T.T_STRING;
    if (token === T.T_YIELD && this.matchesHere(AFTER_YIELD, end)) {
      this.offset = AFTER_YIELD.lastIndex;
      return T.T_YIELD_FROM;
    }
    this.isWord = true;
    return token === T.T_ENUM && !this.matchesHere(AFTER_ENUM, end) ? T.T_STRING : token;
  }

  private scanBinaryString(quote: number): Token | undefined {
    const character = this._input.charAt(quote);
    if (character === "'") return this.scanSingleQuoted(quote);
    if (character !== '"') return this.scanHeredocStart(quote);
    this.offset++;
    return character;
  }

  private scanNameParts(from: number, token: Token): Token {
    let end = from;
    while (this._input.charAt(end) === '\\' && this.startsWord(end + 1)) end = this.wordEnd(end + 1);
    this.offset = end;
    return token;
  }

  private scanSingleQuoted(quote: number): Token {
    const source = this._input;
    for (let offset = quote + 1; offset < this.size; offset++) {
      const character = source.charAt(offset);
      if (character === '\\') offset++;
      else if (character === "'") {
        this.offset = offset + 1;
        return T.T_CONSTANT_ENCAPSED_STRING;
      }
    }
    throw new SyntaxFailure('Unterminated string', quote, quote + 1);
  }

  private scanHeredocStart(start: number): Token | undefined {
    if (!this.matchesHere(HEREDOC_START, start)) return undefined;
    this.offset = HEREDOC_START.lastIndex;
    return T.T_START_HEREDOC;
  }

  /** A closing tag ends a statement, and includes one line break after it. */
  private scanCloseTag(): Token {
    this.offset++;
    if (this._input.charAt(this.offset) === '\r') this.offset++;
    if (this._input.charAt(this.offset) === '\n') this.offset++;
    this.inHtml = true;
    return ';';
  }

  private scanSymbol(start: number): Token {
    const following = this._input.charAt(start + 1);
    switch (this._input.charAt(start)) {
      case '$':
        if (!this.startsWord(start + 1)) return '$';
        this.offset = this.wordEnd(start + 2);
        return T.T_VARIABLE;
      case '(':
        return following === ' ' || following === '\t' || this.startsWord(start + 1) ? this.consume_TOKEN() : '(';
      case "'":
        return this.scanSingleQuoted(start);
      case '\\':
        return this.startsWord(start + 1) ? this.scanNameParts(start, T.T_NAME_FULLY_QUALIFIED) : T.T_NS_SEPARATOR;
      case '#':
        this.offset++;
        return T.T_ATTRIBUTE;
      case '?':
        return following === '>' ? this.scanCloseTag() : this.consume_TOKEN();
      case '<':
        return this.scanHeredocStart(start) ?? this.consume_TOKEN();
      case '.':
        return this.classAt(start + 1) === DIGIT ? this.consume(1).consume_NUM() : this.consume_TOKEN();
      default:
        if (this.is_TOKEN()) return this.consume_TOKEN();
        throw new SyntaxFailure(`Syntax error, unexpected byte ${this._input.charCodeAt(start)}`, start, start + 1);
    }
  }
}
