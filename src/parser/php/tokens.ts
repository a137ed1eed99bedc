// php-parser's tokens: a number, or the character itself for punctuation.
import tokens from 'php-parser/src/tokens.js';

export type Token = number | string;

export const T = tokens.names;
export const END_OF_FILE = 1;

const DESCRIPTIONS = new Map<Token, string>([
  [END_OF_FILE, 'end of file'],
  [T.T_STRING, 'a name'],
  [T.T_VARIABLE, 'a variable'],
  [T.T_DOUBLE_ARROW, "'=>'"],
  [T.T_DOUBLE_COLON, "'::'"],
]);

/** Describes an expected token for a message. A longer string, such as "an expression", is returned as it is. */
export function describeToken(token: Token): string {
  if (typeof token === 'string') return token.length === 1 ? `'${token}'` : token;
  return DESCRIPTIONS.get(token) ?? `'${tokens.values[token]?.slice(2).toLowerCase()}'`;
}

/** Thrown at the first syntax error. */
export class SyntaxFailure extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number,
  ) {
    super(message);
  }
}
