// Works out which findings the comments of a file silence.
import { parentOf } from './families.js';
import type { Finding } from './finding.js';
import type { Lines } from './lines.js';

export interface SuppressingComment {
  start: number;
  end: number;
  /** The end of the code that the comment belongs to. */
  ownerEnd: number;
  text: string;
  /** The names in its `@psalm-suppress` tags. */
  suppressed: readonly string[];
}

interface Region {
  start: number;
  end: number;
  covers: (issue: string) => boolean;
}

/** These mean that code went unchecked, so no blanket suppression hides them. */
const UNCHECKED_CODE = new Set(['ParseError', 'InternalError']);
const PHPSTAN_IGNORE = /@phpstan-ignore(?:-(line|next-line)\b|(?=\s+[a-z]))/gi;
const OPENING_TAG = /^(?:\xef\xbb\xbf)?(?:#!.*\s+)?<\?php/i;
const SPACE_OR_COMMENT = /\s+|\/\*[^]*?\*\/|(?:\/\/|#(?!\[)).*/y;
const FILE_HEADER = /(?:namespace|declare)\b(?!\\)/iy;

export function withoutSuppressed(
  findings: readonly Finding[],
  comments: readonly SuppressingComment[],
  lines: Lines,
): Finding[] {
  const regions = comments.flatMap((comment) => [...psalmRegions(comment, lines.source), ...phpstanRegions(comment, lines)]);
  return findings.filter(({ type, start }) =>
    !regions.some((region) => region.start <= start && start < region.end && region.covers(type)));
}

function psalmRegions(comment: SuppressingComment, source: string): Region[] {
  const names = comment.suppressed;
  if (names.length === 0) return [];
  const covers = (issue: string): boolean =>
    names.includes(issue) || names.includes(parentOf(issue) ?? issue) || (names.includes('all') && !UNCHECKED_CODE.has(issue));
  if (describesFile(comment, source)) return [{ start: 0, end: Infinity, covers }];
  return [{ start: comment.start, end: Math.max(comment.end, comment.ownerEnd), covers }];
}

/** Whether the comment comes before all code, and the code starts with `namespace` or `declare`. */
function describesFile(comment: SuppressingComment, source: string): boolean {
  const firstCode = nextCode(source, OPENING_TAG.exec(source)?.[0].length ?? 0);
  FILE_HEADER.lastIndex = firstCode;
  return comment.end <= firstCode && FILE_HEADER.test(source);
}

/** PHPStan's identifiers do not map to our names, so its comments silence a whole line. */
function phpstanRegions(comment: SuppressingComment, lines: Lines): Region[] {
  const covers = (issue: string): boolean => issue !== 'Trace' && !UNCHECKED_CODE.has(issue);
  return [...comment.text.matchAll(PHPSTAN_IGNORE)].flatMap(({ index, 1: form }) => {
    const line = ignoredLine(form?.toLowerCase(), comment.start + index, comment, lines);
    // PHPStan reports a docblock's faults on the line of its declaration; we point into the docblock.
    const docblock = { start: comment.start, end: comment.end, covers };
    return [docblock, { start: lines.startOf(line), end: lines.startOf(line + 1), covers }];
  });
}

function ignoredLine(form: string | undefined, tagOffset: number, comment: SuppressingComment, lines: Lines): number {
  if (form === 'line') return lines.lineAt(tagOffset);
  if (form === 'next-line') return lines.lineAt(comment.end - 1) + 1;
  const ownLine = lines.lineAt(comment.start);
  const followsCode = /\S/.test(lines.source.slice(lines.startOf(ownLine), comment.start));
  return followsCode ? ownLine : lines.lineAt(nextCode(lines.source, comment.end));
}

function nextCode(source: string, from: number): number {
  let offset = from;
  SPACE_OR_COMMENT.lastIndex = from;
  while (SPACE_OR_COMMENT.test(source)) offset = SPACE_OR_COMMENT.lastIndex;
  return offset;
}
