// What every output format implements, and what several of them share.
import { groupBy } from '../group.js';
import type { Issue } from '../issue.js';
import { compareText } from '../locate.js';
import type { Report } from '../report.js';
import { escapeControls, toBytes, toText } from '../text.js';

export interface Presentation {
  readonly showInfo: boolean;
  readonly color: boolean;
  readonly showSnippet?: boolean;
  /** Indents JSON. */
  readonly pretty?: boolean;
  /** Canticle's version, for the formats that name their tool. */
  readonly version?: string;
}

export type Reporter = (report: Report, presentation: Presentation) => string;

export function shownIssues({ issues }: Report, { showInfo }: Presentation): Issue[] {
  return issues.filter(({ severity }) => showInfo || severity === 'error');
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}

export function printJson(value: unknown, presentation?: Presentation): string {
  const json = JSON.stringify(value, undefined, presentation?.pretty ? 4 : 0);
  return joinLines(json.split('\n').map(escapeControls));
}

export function linkNote({ link }: Issue): string {
  return link === '' ? '' : ` (see ${link})`;
}

/** The part of the snippet that comes before the selection. */
export function textBefore({ snippet, from, snippet_from, snippet_to }: Issue): string {
  const encoded = toBytes(snippet);
  const wasUtf8 = encoded.length === snippet_to - snippet_from;
  return wasUtf8 ? toText(encoded.slice(0, from - snippet_from)) : snippet.slice(0, from - snippet_from);
}

/** A percentage, rounded down so that 100 means all. */
export function inferredShare({ expressions, mixedExpressions }: Omit<Report['summary'], 'files'>): number {
  return expressions === 0 ? 100 : Math.floor((1000 * (expressions - mixedExpressions)) / expressions) / 10;
}

/** An issue's columns count bytes. These count UTF-16 code units, from 1, and the end is exclusive. */
export function characterColumns(issue: Issue): { startColumn: number; endColumn: number } {
  const { line_from, line_to, column_from, from, snippet_from, selected_text } = issue;
  const startColumn = column_from - (from - snippet_from) + textBefore(issue).length;
  const lastLine = selected_text.split(/\r\n?|\n/)[line_to - line_from] ?? '';
  return { startColumn, endColumn: (line_to > line_from ? 1 : startColumn) + lastLine.length };
}

/** How many of the shown issues have each name, in the order of the names. */
export function countsByType(report: Report, presentation: Presentation): [type: string, count: number][] {
  return [...groupBy(shownIssues(report, presentation), ({ type }) => type)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([type, issues]) => [type, issues.length]);
}
