// Repairs code that is still being typed so that it parses, by inserting the missing tokens at each fault.
import type { SyntaxFault } from './ast.js';
import { parsePhp } from './parse.js';

/** A source and a cursor in it. The cursor's offset is adjusted as the source is repaired. */
export interface Draft {
  readonly bytes: string;
  readonly offset: number;
}

const MOST_REPAIRS = 24;
/** The first that the parser accepts is used. `_` stands for a missing operand or member name. */
const PATCHES = [')', ']', ';', ' as $_', ' => 0', ': 0', '}', '{}', ' _'];

/** As a last resort, the lines after the cursor's are dropped. Returns undefined if the rest still does not parse. */
export function repair({ bytes, offset }: Draft, phpVersion: number): Draft | undefined {
  const lineEnd = `${bytes}\n`.indexOf('\n', offset);
  const [before, after] = [bytes.slice(0, lineEnd), bytes.slice(lineEnd)];
  // A missing opening brace is tried on the cursor's line first, because the parser notices it only much later.
  const lacksBrace =
    bytes.split('}').length > bytes.split('{').length && parsePhp('', bytes, phpVersion).fault !== undefined;
  for (const text of [...(lacksBrace ? [`${before}\n{${after}`] : []), bytes, before]) {
    const draft = repaired({ bytes: text, offset }, phpVersion);
    if (draft) return draft;
  }
  return undefined;
}

function repaired(original: Draft, phpVersion: number): Draft | undefined {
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
  // Between statements these patches are statements themselves, so they would parse without repairing anything.
  const isUseless = (patch: string): boolean =>
    [';', '{}', ' _'].includes(patch) && /[;{}]/.test(before.trimEnd().slice(-1));
  for (const patch of PATCHES) {
    // The line break ends a comment on the last line.
    const added = `\n${patch} `;
    const draft = { bytes: before + added + bytes.slice(at), offset: offset >= at ? offset + added.length : offset };
    const next = faultOf(draft);
    if (!next || (placeOf(next, draft.bytes) >= at + added.length && !isUseless(patch))) return draft;
  }
  return undefined;
}

/** Where a patch goes. An unexpected end of file is reported at the last token, but is repaired after it. */
function placeOf({ message, start }: SyntaxFault, bytes: string): number {
  return message.startsWith('Syntax error, unexpected end of file') ? bytes.length : start;
}

/** Blanks the line of a fault that no patch repairs, except its braces. On the cursor's line, blanks only the token. */
function withoutLine({ bytes, offset }: Draft, fault: SyntaxFault): Draft | undefined {
  const line = { start: bytes.lastIndexOf('\n', fault.start) + 1, end: `${bytes}\n`.indexOf('\n', fault.start) };
  const { start, end } = line.start <= offset && offset <= line.end ? fault : line;
  const blanked = bytes.slice(0, start) + bytes.slice(start, end).replace(/[^{}]/g, ' ') + bytes.slice(end);
  return blanked === bytes ? undefined : { bytes: blanked, offset };
}
