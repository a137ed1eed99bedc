// Applies a file's suppressions, and finds the annotations in it that do nothing: misspelt or needless ones.
import type { Finding } from '../issues/finding.js';
import type { Lines } from '../issues/lines.js';
import { isChecked, KNOWN_ISSUE_NAMES } from '../issues/names.js';
import { nearest } from '../issues/spelling.js';
import { suppress, type SuppressedName, type SuppressingComment, UNCHECKED_CODE } from '../issues/suppression.js';
import { docblockOf } from '../parser/docblock/parse.js';
import { TAGS } from '../parser/docblock/tags.js';
import type { Comment } from '../parser/php/ast.js';
import type { RunOptions } from './options.js';

/** The tags that are only present or absent, and so have no reader in `TAGS`. */
const FLAG_TAGS = `allow-private-mutation consistent-constructor consistent-templates deprecated external-mutation-free
  ignore-falsable-return ignore-nullable-return ignore-var immutable impure mutation-free no-named-arguments
  no-seal-methods no-seal-properties pure readonly readonly-allow-private-mutation seal-methods
  seal-properties`.split(/\s+/);
const KNOWN_TAGS = new Set([...TAGS.keys(), ...FLAG_TAGS]);
/** A tag without a prefix counts as misspelt only if it is near one of these, because other tools have many tags. */
const UNPREFIXED_TAGS = [
  'param',
  'return',
  'extends',
  'implements',
  'property',
  'method',
  ...[...KNOWN_TAGS].filter((tag) => tag.length > 7),
];
/** Tags of other tools that differ from one of ours by one letter. */
const FOREIGN_TAGS = new Set(['methods', 'internals']);
const UNUSUAL_TAG = /@(?!(?:param|return|var|throws|template|method)\s)/;
const TAG = /(?:^\/|[\r\n])[ \t*]*(@(psalm-|phpstan-)?([a-z][a-z-]*))(?=\s)/dg;

export function applyAnnotations(
  found: readonly Finding[],
  comments: readonly Comment[],
  lines: Lines,
  options: RunOptions,
): Finding[] {
  const suppressing = comments.map((comment) => withSuppressedNames(comment, options));
  const misspellings = [
    ...comments.flatMap(misspeltTags),
    ...suppressing.flatMap(({ suppressed }) => suppressed.flatMap(misspeltIssue)),
  ];
  const { kept, unused } = suppress([...found, ...misspellings], suppressing, lines);
  if (!options.findUnusedPsalmSuppress || found.some(({ type }) => UNCHECKED_CODE.has(type))) return kept;
  // `all` is never reported, because it may suppress an issue that only Psalm looks for.
  const unusedFindings = unused
    .filter(({ name }) => name !== 'UnusedPsalmSuppress' && isChecked(name, options))
    .map(({ name, start, end }): Finding => ({
      type: 'UnusedPsalmSuppress',
      message: `There is no ${name} here to suppress`,
      start,
      end,
    }));
  return [...kept, ...suppress(unusedFindings, suppressing, lines).kept];
}

function withSuppressedNames(comment: Comment, { disableSuppressAll }: RunOptions): SuppressingComment {
  const { start, end, ownerEnd, text } = comment;
  const tags = comment.isDoc && text.includes('suppress') ? docblockOf(comment).suppressed : [];
  return {
    start,
    end,
    ownerEnd,
    text,
    suppressed: disableSuppressAll ? tags.filter(({ name }) => name !== 'all') : tags,
  };
}

function misspeltIssue({ name, start, end }: SuppressedName): Finding[] {
  const meant = KNOWN_ISSUE_NAMES.has(name) ? undefined : nearest(name, KNOWN_ISSUE_NAMES);
  return meant === undefined ? [] : [misspelling(`There is no issue ${name}`, meant, start, end)];
}

function misspeltTags(comment: Comment): Finding[] {
  if (!comment.isDoc || !UNUSUAL_TAG.test(comment.text)) return [];
  return [...comment.text.matchAll(TAG)].flatMap((match) => {
    const [, written = '', prefix = '', name = ''] = match;
    if (KNOWN_TAGS.has(name) || FOREIGN_TAGS.has(name)) return [];
    const meant = nearest(name, prefix ? KNOWN_TAGS : UNPREFIXED_TAGS, 1);
    if (meant === undefined) return [];
    const start = comment.start + (match.indices?.[1]?.[0] ?? 0);
    return [misspelling(`The tag ${written} has no effect`, `@${prefix}${meant}`, start, start + written.length)];
  });
}

function misspelling(message: string, meant: string, start: number, end: number): Finding {
  return { type: 'MisspeltAnnotation', message, reasons: [`did you mean ${meant}?`], start, end };
}
