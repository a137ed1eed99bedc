// The values of number and string literals in types, by PHP's rules.

import { encodeCodePoint, SIMPLE_ESCAPES } from '../escapes.js';

const ESCAPES: Readonly<Record<string, string>> = { ...SIMPLE_ESCAPES, '"': '"' };
const DOUBLE_QUOTED_ESCAPE = /\\(?:([nrtvef\\$"])|([0-7]{1,3})|x([\da-fA-F]{1,2})|u\{([\da-fA-F]{1,6})\})/g;
const LAST_CODE_POINT = 0x10ffff;

export function numberLiteral(text: string): { kind: 'int' | 'float'; value: number } {
  const digits = text.replace(/^[+-]|_/g, '');
  const isFloat = !/^0x/i.test(digits) && /[.e]/i.test(digits);
  const size = !isFloat && /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
  // Integers have no negative zero.
  const value = text.startsWith('-') && (isFloat || size !== 0) ? -size : size;
  return { kind: isFloat ? 'float' : 'int', value };
}

/** `text` includes its quotes. The result has one character per byte. */
export function stringLiteral(text: string): string {
  const body = text.slice(1, -1);
  if (!body.includes('\\')) return body;
  return text.startsWith("'") ? body.replace(/\\(['\\])/g, '$1') : body.replace(DOUBLE_QUOTED_ESCAPE, decodeEscape);
}

function decodeEscape(whole: string, simple?: string, octal?: string, hex?: string, unicode?: string): string {
  if (simple !== undefined) return ESCAPES[simple] ?? whole;
  if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8) & 0xff);
  if (hex !== undefined) return String.fromCharCode(parseInt(hex, 16));
  const codePoint = parseInt(unicode ?? '', 16);
  return codePoint <= LAST_CODE_POINT ? encodeCodePoint(codePoint) : whole;
}

/** PHP turns a key that is a canonical decimal integer into that integer. */
export function arrayKey(text: string): string | number {
  return /^(?:0|-?[1-9]\d*)$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : text;
}
