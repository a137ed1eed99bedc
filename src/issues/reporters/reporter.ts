// What every output format implements, and what several of them share.
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { escapeControls, toBytes, toText } from '../text.js';

export interface Presentation {
  readonly showInfo: boolean;
  readonly color: boolean;
  readonly showSnippet?: boolean;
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

export function printJson(value: unknown): string {
  return `${escapeControls(JSON.stringify(value))}\n`;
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
