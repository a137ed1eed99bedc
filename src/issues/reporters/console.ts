// The report for people: each issue with its line of code and its reasons, then a summary.
import { Buffer } from 'node:buffer';
import { Chalk, type ChalkInstance } from 'chalk';
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { escapeControls } from '../text.js';
import { type Presentation, shownIssues } from './reporter.js';

const RULE = '-'.repeat(30);
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH = /[\p{Emoji_Presentation}\p{Ideographic}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;

export function consoleReport(report: Report, presentation: Presentation): string {
  const paint = new Chalk({ level: presentation.color ? 1 : 0 });
  const blocks = shownIssues(report, presentation).map((issue) => describe(issue, paint));
  return `${[...blocks, summarize(report, presentation, paint)].join('\n\n')}\n`;
}

function describe(issue: Issue, paint: ChalkInstance): string {
  const accent = issue.severity === 'error' ? paint.red : paint.cyan;
  const place = `${escapeControls(issue.file_name)}:${issue.line_from}:${issue.column_from}`;
  const lineNumber = `  ${issue.line_from}`;
  const margin = ' '.repeat(lineNumber.length);
  const { before, selected, line } = firstLineOf(issue);
  return [
    `${accent.bold(issue.severity.toUpperCase())}: ${paint.bold(issue.type)} - ${place} - ${escapeControls(issue.message)}`,
    `${paint.dim(`${lineNumber} │`)} ${line}`,
    `${paint.dim(`${margin} │`)} ${' '.repeat(width(before))}${accent('^'.repeat(Math.max(1, width(selected))))}`,
    ...issue.reasons.map((reason) => `${margin} ${paint.dim('=')} ${escapeControls(reason)}`),
  ].join('\n');
}

/** The snippet's first line as it is shown, and its parts before and inside the selection. */
function firstLineOf(issue: Issue): Record<'before' | 'selected' | 'line', string> {
  const { snippet, selected_text, from, snippet_from, snippet_to } = issue;
  const show = (text: string): string => escapeControls(text.replace(/[\r\n][^]*/, '').replaceAll('\t', '    '));
  const encoded = Buffer.from(snippet);
  const wasUtf8 = encoded.length === snippet_to - snippet_from;
  const before = wasUtf8 ? encoded.toString('utf8', 0, from - snippet_from) : snippet.slice(0, from - snippet_from);
  return { before: show(before), selected: show(selected_text), line: show(snippet) };
}

/** The number of terminal cells that the text fills. */
function width(text: string): number {
  return [...text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')].length;
}

function summarize({ issues, summary }: Report, { showInfo }: Presentation, paint: ChalkInstance): string {
  const errors = issues.filter(({ severity }) => severity === 'error').length;
  const others = issues.length - errors;
  const lines = [RULE, errors ? paint.red(`${count(errors, 'error')} found`) : paint.green('No errors found')];
  if (others) lines.push(`${count(others, 'other issue')} found${showInfo ? '' : ' (see them with --show-info)'}`);
  lines.push(RULE, `Checked ${count(summary.files, 'file')}${inferredShare(summary)}`);
  return lines.join('\n');
}

function inferredShare({ expressions, mixedExpressions }: Report['summary']): string {
  if (expressions === 0) return '';
  // Rounded down, so that 100% means all.
  const percent = Math.floor((1000 * (expressions - mixedExpressions)) / expressions) / 10;
  return ` and inferred types for ${percent}% of the expressions`;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
