// Turns one file's findings into issues: sorts them, drops duplicates, applies the policy and adds places and snippets.
import { CATALOGUE } from './catalogue.js';
import type { Finding } from './finding.js';
import type { Issue } from './issue.js';
import type { Lines } from './lines.js';
import { type Policy, verdictOf } from './policy.js';
import { toText } from './text.js';

export interface FileNames {
  /** Relative to the project's root. */
  readonly name: string;
  readonly path: string;
}

/** The bytes kept on each side of the selection, so that a generated one-line file does not flood the report. */
const SNIPPET_MARGIN = 400;
/** Shortcodes from here on are Canticle's own, and have no page in Psalm's manual. */
const FIRST_OWN_SHORTCODE = 1000;
/** These issues select only their first line, as in Psalm, so that a baseline's entry survives edits to the body. */
const FIRST_LINE_ONLY = new Set(['MissingClosureReturnType']);

export function locate(findings: readonly Finding[], file: FileNames, lines: Lines, policy: Policy): Issue[] {
  let last: Finding | undefined;
  return findings.toSorted(compareFindings).flatMap((finding) => {
    const verdict = verdictOf(finding, file.path, policy, lines.source);
    if (verdict === 'suppress' || (last && isRepeat(last, finding))) return [];
    last = finding;
    return [toIssue(finding, file, lines, verdict)];
  });
}

/** An argument of unknown type is one fault, however many parameters or methods it goes to. */
function isRepeat(a: Finding, b: Finding): boolean {
  return compareFindings(a, a.type === 'MixedArgument' ? { ...b, message: a.message } : b) === 0;
}

/** By code unit, so that the order does not depend on the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function compareFindings(a: Finding, b: Finding): number {
  return a.start - b.start || a.end - b.end || compareText(a.type, b.type) || compareText(a.message, b.message);
}

function toIssue(finding: Finding, file: FileNames, lines: Lines, severity: Issue['severity']): Issue {
  const { source } = lines;
  const { level, shortcode } = CATALOGUE[finding.type];
  const from = Math.min(finding.start, source.length);
  const limit = FIRST_LINE_ONLY.has(finding.type) ? lines.endOf(lines.lineAt(from)) : source.length;
  const to = Math.max(from, Math.min(finding.end, limit));
  const [firstLine, lastLine] = [lines.lineAt(from), lines.lineAt(Math.max(from, to - 1))];
  const snippetFrom = Math.max(lines.startOf(firstLine), characterStart(source, from - SNIPPET_MARGIN));
  const snippetTo = Math.max(to, Math.min(lines.endOf(lastLine), characterStart(source, to + SNIPPET_MARGIN)));
  const related = (finding.related ?? []).map(({ offset, text }) => `on line ${lines.lineAt(offset)}, ${text}`);
  return {
    link:
      shortcode > 0 && shortcode < FIRST_OWN_SHORTCODE ? `https://psalm.dev/${String(shortcode).padStart(3, '0')}` : '',
    severity,
    line_from: firstLine,
    line_to: lastLine,
    type: finding.type,
    message: toText(finding.message),
    file_name: file.name,
    file_path: file.path,
    snippet: toText(source.slice(snippetFrom, snippetTo)),
    selected_text: toText(source.slice(from, to)),
    from,
    to,
    snippet_from: snippetFrom,
    snippet_to: snippetTo,
    column_from: from - lines.startOf(firstLine) + 1,
    column_to: to - lines.startOf(lastLine) + 1,
    shortcode,
    error_level: level,
    taint_trace: null,
    other_references: null,
    reasons: [...(finding.reasons ?? []), ...related].map(toText),
  };
}

/** Steps back over UTF-8's continuation bytes, of which a character has at most three. */
function characterStart(source: string, offset: number): number {
  let start = offset;
  while (start > offset - 3 && (source.charCodeAt(start) & 0xc0) === 0x80) start--;
  return start;
}
