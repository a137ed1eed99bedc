// The escapes of PHP's double-quoted strings, which docblocks use too.

export const SIMPLE_ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  e: '\x1b',
  f: '\f',
  '\\': '\\',
  $: '$',
};

/** The result has one character per byte. Like PHP, this encodes a lone surrogate as it would any other value. */
export function encodeCodePoint(codePoint: number): string {
  if (codePoint < 0x80) return String.fromCharCode(codePoint);
  const [lead, following] = codePoint < 0x800 ? [0xc0, 1] : codePoint < 0x10000 ? [0xe0, 2] : [0xf0, 3];
  const rest = Array.from({ length: following }, (_, at) => 0x80 | ((codePoint >> (6 * (following - 1 - at))) & 0x3f));
  return String.fromCharCode(lead | (codePoint >> (6 * following)), ...rest);
}
