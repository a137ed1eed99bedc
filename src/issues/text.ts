// Converts between text and byte strings, the form of one character per byte in which source is held.

/** The bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const ENCODER = new TextEncoder();
/** A byte order mark is kept, like any other character. */
const DECODER = new TextDecoder('utf-8', { ignoreBOM: true });

export function toBytes(text: string): string {
  return text.replace(/[^\0-\x7f]+/g, (run) =>
    Array.from(ENCODER.encode(run), (byte) => String.fromCharCode(byte)).join(''),
  );
}

/** Each run of high bytes is decoded by itself, because one message can quote files of different encodings. */
export function toText(bytes: string): string {
  return bytes.replace(/[\x80-\xff]+/g, (run) => {
    const decoded = DECODER.decode(Uint8Array.from(run, (byte) => byte.charCodeAt(0)));
    const isUtf8 = !decoded.includes('\ufffd') || toBytes(decoded) === run;
    return isUtf8 ? decoded : run.replace(/[\x80-\x9f]/g, fromWindows1252);
  });
}

function fromWindows1252(byte: string): string {
  return WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80);
}

/**
 * Matches the characters that control a terminal, and the bracket of `##[`, which starts a command in a CI log.
 * The negated ranges stand for `\p{Cc}`, `\p{Bidi_Control}` and the line separators, and are much faster than those.
 */
const CONTROLS = /[^ -~\xa0-\u061b\u061d-\u200d\u2010-\u2027\u202f-\u2065\u206a-\ufffd]|\[(?<=##(?:vso)?\[)/g;

/** Writes control characters as `\uXXXX`, which is also how JSON spells them. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, escapeCharacter);
}

export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** For an attribute or an element. The result is one line, and keeps the tabs and line breaks as references. */
export function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r]+/g, escapeControls)
    .replace(/[&<>"\t\n\r]/g, (mark) => XML_ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
}

const XML_ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
