// Reads NEON, the format of PHPStan's config.
import { syntaxError, type Token, tokenize } from './tokens.js';

/** As in PHP, lists and maps are one kind. Items without a key get the numbers from 0; written keys are strings. */
export type NeonMap = Map<string | number, Neon>;

/** `name(arguments)`. */
export interface Entity {
  readonly name: Neon;
  readonly arguments: NeonMap;
}

export type Neon = null | boolean | number | string | NeonMap | Entity;

const MAX_DEPTH = 200;
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}', '(': ')' };
const KEYWORDS = new Map(
  Object.entries({ True: true, Yes: true, False: false, No: false, Null: null }).flatMap(([word, value]) =>
    [word, word.toLowerCase(), word.toUpperCase()].map((spelling) => [spelling, value] as const),
  ),
);
const NUMBER = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/;
const ESCAPES: Readonly<Record<string, string>> = {
  t: '\t',
  n: '\n',
  r: '\r',
  f: '\f',
  b: '\b',
  _: '\u00a0',
  '"': '"',
  '\\': '\\',
  '/': '/',
};

export function parseNeon(text: string, path: string): Neon {
  return new Parser(`\n${text.replaceAll('\r', '')}`, path).document();
}

/** Gives a function that adds an item without a key. */
export function appenderTo(map: NeonMap): (value: Neon) => void {
  let next = [...map.keys()].filter((key) => typeof key === 'number').length;
  return (value) => void map.set(next++, value);
}

class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly path: string,
  ) {
    this.tokens = tokenize(text, path);
  }

  document(): Neon {
    const indent = this.take().text;
    const value = this.peek().kind === 'end' ? null : this.block(indent);
    if (this.peek().kind === 'break') this.fail('wrong indentation');
    if (this.peek().kind !== 'end') this.unexpected();
    return value;
  }

  /**
   * The lines at one indentation, or a single value. With `afterDash`, the first line is the rest of a list item's, and
   * the second one sets the indentation.
   */
  private block(indent: string, form?: 'afterDash' | 'onlyDashes'): Neon {
    if (!this.isMark('-') && !this.isAtKey()) return this.value();
    const map: NeonMap = new Map();
    const append = appenderTo(map);
    for (let own = form === 'afterDash' ? undefined : indent; ; this.take()) {
      const isItem = this.isMark('-');
      const key = isItem ? void this.take() : this.key(map);
      const value = this.nested(() => this.blockValue(own ?? this.indentAfterDash(indent, isItem), isItem));
      if (key === undefined) append(value);
      else map.set(key, value);
      const next = this.peek();
      if (next.kind === 'end') return map;
      if (next.kind !== 'break') this.unexpected();
      if (own === undefined && this.isDeeper(next.text, indent)) own = next.text;
      if (own === undefined) return map;
      if (this.isDeeper(next.text, own)) this.fail('wrong indentation');
      if (next.text !== own || (form === 'onlyDashes' && !this.isMark('-', 1))) return map;
    }
  }

  /** The indentation of the key in `- key:`, which a line of the same map may give with a tab or with two spaces. */
  private indentAfterDash(indent: string, isItem: boolean): string {
    const next = this.peek();
    return indent + (!isItem && next.kind === 'break' && next.text.startsWith(`${indent}\t`) ? '\t' : '  ');
  }

  private blockValue(indent: string, isItem: boolean): Neon {
    const next = this.peek();
    if (next.kind === 'end') return null;
    if (next.kind !== 'break') return isItem ? this.block(indent, 'afterDash') : this.value();
    if (this.isDeeper(next.text, indent)) return this.block(this.take().text);
    // A key's list may stand at the key's own indentation.
    return !isItem && next.text === indent && this.isMark('-', 1) ? this.block(this.take().text, 'onlyDashes') : null;
  }

  private isDeeper(indent: string, outer: string): boolean {
    if (!indent.startsWith(outer) && !outer.startsWith(indent)) this.fail('tabs and spaces are mixed');
    return indent.length > outer.length;
  }

  private key(map: NeonMap): string {
    if (!this.isAtKey()) this.unexpected();
    const token = this.take();
    const key = token.kind === 'string' ? this.unquote(token) : token.text;
    if (map.has(key)) this.fail(`the key "${key}" is repeated`, token);
    this.take();
    return key;
  }

  private value(): Neon {
    const name = this.simpleValue();
    if (!this.isMark('(')) return name;
    const chain: NeonMap = new Map([[0, { name, arguments: this.inline() }]]);
    while (this.peek().kind === 'word')
      chain.set(chain.size, { name: this.simpleValue(), arguments: this.isMark('(') ? this.inline() : new Map() });
    return chain.size === 1 ? (chain.get(0) as Entity) : { name: '!!chain', arguments: chain };
  }

  private simpleValue(): Neon {
    const { kind, text } = this.peek();
    if (kind === 'string') return this.unquote(this.take());
    if (kind !== 'word') return kind === 'mark' && text in CLOSERS ? this.inline() : this.unexpected();
    this.take();
    const keyword = KEYWORDS.get(text);
    return keyword !== undefined ? keyword : NUMBER.test(text) ? Number(text) : text;
  }

  /** What is in brackets, braces or parentheses. Commas and line ends separate the items. */
  private inline(): NeonMap {
    const opener = this.take();
    const closer = CLOSERS[opener.text] as string;
    const map: NeonMap = new Map();
    const append = appenderTo(map);
    const isAtItemEnd = (): boolean => this.peek().kind === 'break' || this.isMark(',') || this.isMark(closer);
    for (this.skipBreak(); !this.isMark(closer); this.skipBreak()) {
      if (this.peek().kind === 'end') this.fail(`"${opener.text}" is not closed`, opener);
      const key = this.isAtKey() ? this.key(map) : undefined;
      const value = key !== undefined && isAtItemEnd() ? null : this.nested(() => this.value());
      if (key === undefined) append(value);
      else map.set(key, value);
      if (!isAtItemEnd() && this.peek().kind !== 'end') this.unexpected();
      this.skipBreak();
      if (this.isMark(',')) this.take();
    }
    this.take();
    return map;
  }

  private unquote(token: Token): string {
    const { text } = token;
    const isMultiline = text.includes('\n');
    const lines = text.split('\n').slice(1, -1);
    const [margin = ''] = /^[ \t]*/.exec(lines.find((line) => line !== '') ?? '') ?? [];
    const body = isMultiline
      ? lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line)).join('\n')
      : text.slice(1, -1);
    if (text.startsWith("'")) return isMultiline ? body : body.replaceAll("''", "'");
    return body.replace(/\\(?:u([\da-fA-F]{4})|(.))/g, (escape, code: string | undefined, letter: string) =>
      code === undefined
        ? (ESCAPES[letter] ?? this.fail(`the escape ${escape} is unknown`, token))
        : String.fromCharCode(parseInt(code, 16)),
    );
  }

  private nested(read: () => Neon): Neon {
    if (++this.depth > MAX_DEPTH) this.fail(`values are nested more than ${MAX_DEPTH} deep`);
    const value = read();
    this.depth--;
    return value;
  }

  private isAtKey(): boolean {
    return ['word', 'string'].includes(this.peek().kind) && (this.isMark(':', 1) || this.isMark('=', 1));
  }

  private isMark(mark: string, ahead = 0): boolean {
    return this.peek(ahead).kind === 'mark' && this.peek(ahead).text === mark;
  }

  private skipBreak(): void {
    if (this.peek().kind === 'break') this.take();
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? { kind: 'end', text: '', offset: this.text.trimEnd().length };
  }

  private take(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  private unexpected(): never {
    const { kind, text } = this.peek();
    return this.fail(kind === 'end' || kind === 'break' ? 'a value is missing' : `unexpected "${text.slice(0, 40)}"`);
  }

  private fail(fault: string, { offset } = this.peek()): never {
    throw syntaxError(this.path, this.text, offset, fault);
  }
}
