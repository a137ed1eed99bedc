// Splits NEON text into tokens.
import { InputError } from '../../../issues/input-error.js';

export interface Token {
  /** A `break` stands for all the line ends and comments between two tokens. Its text is the next one's indentation. */
  readonly kind: 'string' | 'word' | 'mark' | 'break' | 'end';
  readonly text: string;
  readonly offset: number;
}

const BLANKS = /[ \t]*(?:#.*)?/y;
const LINE_ENDS = /(?:\n[ \t]*(?:#.*)?)+/y;
/** A colon or a dash starts a word only if more follows at once, and no string ends before it. */
const WORD_START = /[^#"',:=[\]{}()`\n\t -]|(?<!["'])[:-][^"',=[\]{}()\n\t ]/y;
const WORD_END = /[,=\]}()\n]|:(?=[\n\t ,\]})]|$)|(?<![ \t])[ \t]+(?=[#,:=\]}()\n]|$)|$/g;
const STRING = /('''|""")\n(?:[^]*?\n)??[ \t]*\1|'[^'\n]*(?:''[^'\n]*)*'|"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const MARKS = ',:=[]{}()-';

export function syntaxError(path: string, text: string, offset: number, fault: string): InputError {
  return new InputError(`${path} is not valid NEON: ${fault} on line ${text.slice(0, offset).split('\n').length - 1}`);
}

/** The text starts with a line end, so the first token is a `break`. */
export function tokenize(text: string, path: string): Token[] {
  const tokens: Token[] = [];
  const match = (pattern: RegExp, offset: number): string => {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[0] ?? '';
  };
  const read = (offset: number): [Token['kind'], string] => {
    const first = text.charAt(offset);
    if (first === '\n') return ['break', match(LINE_ENDS, offset)];
    const string = match(STRING, offset);
    if (string) return ['string', string];
    const start = match(WORD_START, offset);
    WORD_END.lastIndex = offset + start.length;
    if (start) return ['word', text.slice(offset, WORD_END.exec(text)?.index)];
    if (MARKS.includes(first)) return ['mark', first];
    throw syntaxError(path, text, offset, first === '`' ? 'unexpected "`"' : 'a string is not closed');
  };
  for (let offset = 0; offset < text.length; offset += match(BLANKS, offset).length) {
    const [kind, written] = read(offset);
    const start = kind === 'break' ? written.lastIndexOf('\n') + 1 : 0;
    tokens.push({ kind, text: written.slice(start), offset: offset + start });
    offset += written.length;
  }
  if (tokens.length > 1 && tokens.at(-1)?.kind === 'break') tokens.pop();
  return tokens;
}
