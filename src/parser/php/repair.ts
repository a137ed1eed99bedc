// Makes code that is still being typed parse, by adding what the parser lacks at each fault.
import type { SyntaxFault } from './ast.js';
import { parsePhp } from './parse.js';

/** A source, and one place in it that is followed through the repairs. */
export interface Draft {
  readonly bytes: string;
  readonly offset: number;
}

const MOST_REPAIRS = 24;
/** The first that the parser takes is used. The last ones stand for an operand or a member's name that is left out. */
const PATCHES = [')', ']', ';', ' as $_', ' => 0', ': 0', '}', '{}', ' _'];

/** As a last resort, all after the followed place's line is dropped. Undefined if even that does not help. */
export function repair({ bytes, offset }: Draft, phpVersion: number): Draft | undefined {
  const lineEnd = `${bytes}\n`.indexOf('\n', offset);
  const [before, after] = [bytes.slice(0, lineEnd), bytes.slice(lineEnd)];
  // The parser notices a lost opening brace only far from where it belongs, which is likely the line being typed.
  const lacksBrace =
    bytes.split('}').length > bytes.split('{').length && parsePhp('', bytes, phpVersion).fault !== undefined;
  for (const text of [...(lacksBrace ? [`${before}\n{${after}`] : []), bytes, before]) {
    const draft = mended({ bytes: text, offset }, phpVersion);
    if (draft) return draft;
  }
  return undefined;
}

function mended(original: Draft, phpVersion: number): Draft | undefined {
  const faultOf = ({ bytes }: Draft): SyntaxFault | undefined => parsePhp('', bytes, phpVersion).fault;
  let draft: Draft | undefined = original;
  let fault = faultOf(draft);
  for (let repairs = 0; draft && fault && repairs < MOST_REPAIRS; repairs++) {
    draft = patched(draft, fault, faultOf) ?? withoutLine(draft, fault);
    fault = draft && faultOf(draft);
  }
  return fault ? undefined : draft;
}

function patched(
  { bytes, offset }: Draft,
  fault: SyntaxFault,
  faultOf: (draft: Draft) => SyntaxFault | undefined,
): Draft | undefined {
  const at = placeOf(fault, bytes);
  const before = bytes.slice(0, at);
  // These could be added for ever, as statements of their own.
  const isIdle = (patch: string): boolean =>
    [';', '{}', ' _'].includes(patch) && /[;{}]/.test(before.trimEnd().slice(-1));
  for (const patch of PATCHES) {
    // The line break ends a comment on the last line.
    const added = `\n${patch} `;
    const draft = { bytes: before + added + bytes.slice(at), offset: offset >= at ? offset + added.length : offset };
    const next = faultOf(draft);
    if (!next || (placeOf(next, draft.bytes) >= at + added.length && !isIdle(patch))) return draft;
  }
  return undefined;
}

/** An early end is reported at the last token, but mended after it. */
function placeOf({ message, start }: SyntaxFault, bytes: string): number {
  return message.startsWith('Syntax error, unexpected end of file') ? bytes.length : start;
}

/** Blanks the line of a fault that no patch mends. On the line of the followed place, only the token goes. */
function withoutLine({ bytes, offset }: Draft, fault: SyntaxFault): Draft | undefined {
  const line = { start: bytes.lastIndexOf('\n', fault.start) + 1, end: `${bytes}\n`.indexOf('\n', fault.start) };
  const { start, end } = line.start <= offset && offset <= line.end ? fault : line;
  const blanked = bytes.slice(0, start) + bytes.slice(start, end).replace(/[^{}]/g, ' ') + bytes.slice(end);
  return blanked === bytes ? undefined : { bytes: blanked, offset };
}
