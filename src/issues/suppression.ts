// Works out which findings the comments of a file silence.
import { parentOf } from './families.js';
import type { Finding } from './finding.js';
import type { Lines } from './lines.js';
import { isOtherName } from './other-names.js';
import { withoutRepeats, withoutSummaries } from './repeats.js';

export interface SuppressingComment {
  start: number;
  end: number;
  /** The end of the code that the comment belongs to. */
  ownerEnd: number;
  text: string;
  /** The names in its `@psalm-suppress` tags. */
  suppressed: readonly SuppressedName[];
}

export interface SuppressedName {
  start: number;
  end: number;
  name: string;
}

export interface Suppression {
  /** The findings that nothing silences. */
  kept: Finding[];
  /** The names in `@psalm-suppress` tags that silenced nothing. */
  unused: SuppressedName[];
}

interface Region {
  start: number;
  end: number;
  covers: (finding: Finding) => boolean;
  tag?: SuppressedName;
}

/** `all` and PHPStan's comments do not hide these issues, because they mean that code went unchecked. */
export const UNCHECKED_CODE = new Set(['ParseError', 'InternalError']);
const PHPSTAN_IGNORE = /@phpstan-ignore(?:-(line|next-line)\b|(?=\s+[a-z]))/gi;
const OPENING_TAG = /^(?:\xef\xbb\xbf)?(?:#!.*\s+)?<\?php/i;
const SPACE_OR_COMMENT = /\s+|\/\*[^]*?\*\/|(?:\/\/|#(?!\[)).*/y;
const FILE_HEADER = /(?:namespace|declare)\b(?!\\)/iy;

export function suppress(
  findings: readonly Finding[],
  comments: readonly SuppressingComment[],
  lines: Lines,
): Suppression {
  const regions = comments.flatMap((comment) => psalmRegions(comment, lines.source));
  const unused = new Set(comments.flatMap(({ suppressed }) => suppressed));
  const kept = sweep(
    findings.toSorted((a, b) => a.start - b.start),
    regions,
    unused,
  );
  // A tag that has silenced nothing was most likely written for Psalm's name of a fault that is still there.
  const leftOver = regions.flatMap(({ tag, ...region }): Region[] =>
    tag && unused.has(tag)
      ? [{ ...region, tag, covers: ({ type, hasOneName }) => !hasOneName && isOtherName(tag.name, type) }]
      : [],
  );
  const left = sweep(kept, [...leftOver, ...comments.flatMap((comment) => phpstanRegions(comment, lines))], unused);
  return { kept: withoutRepeats(withoutSummaries(left, kept)), unused: [...unused] };
}

/** Goes through the file once, so that thousands of findings under thousands of comments stay cheap. */
function sweep(sorted: readonly Finding[], regions: readonly Region[], unused: Set<SuppressedName>): Finding[] {
  const waiting = regions.toSorted((a, b) => b.start - a.start);
  let open: Region[] = [];
  return sorted.filter((finding) => {
    while ((waiting.at(-1)?.start ?? Infinity) <= finding.start) open.push(...waiting.splice(-1));
    open = open.filter(({ end }) => finding.start < end);
    const covering = open.filter(({ covers }) => covers(finding));
    for (const { tag } of covering) if (tag) unused.delete(tag);
    return covering.length === 0;
  });
}

function psalmRegions(comment: SuppressingComment, source: string): Region[] {
  if (comment.suppressed.length === 0) return [];
  const [start, end] = describesFile(comment, source)
    ? [0, Infinity]
    : [comment.start, Math.max(comment.end, comment.ownerEnd)];
  return comment.suppressed.map((tag) => ({
    start,
    end,
    tag,
    covers: ({ type: issue }) =>
      tag.name === issue || tag.name === parentOf(issue) || (tag.name === 'all' && !UNCHECKED_CODE.has(issue)),
  }));
}

/** Whether the comment comes before all code, and the code starts with `namespace` or `declare`. */
function describesFile(comment: SuppressingComment, source: string): boolean {
  const firstCode = nextCode(source, OPENING_TAG.exec(source)?.[0].length ?? 0);
  FILE_HEADER.lastIndex = firstCode;
  return comment.end <= firstCode && FILE_HEADER.test(source);
}

/** PHPStan's comments silence a whole line, because its identifiers do not map to our names. */
function phpstanRegions(comment: SuppressingComment, lines: Lines): Region[] {
  if (!/-ignore/i.test(comment.text)) return [];
  const covers = ({ type }: Finding): boolean => type !== 'Trace' && !UNCHECKED_CODE.has(type);
  return [...comment.text.matchAll(PHPSTAN_IGNORE)].flatMap(({ index, 1: form }) => {
    const line = ignoredLine(form?.toLowerCase(), comment.start + index, comment, lines);
    // The comment itself is covered too: we report a docblock's faults inside it, and PHPStan on its declaration.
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
