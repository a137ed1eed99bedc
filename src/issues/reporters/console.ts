// The report for people: each issue with its line of code and its reasons, then a summary.
import { Chalk, type ChalkInstance } from 'chalk';
import type { Issue } from '../issue.js';
import { compareText } from '../locate.js';
import type { Report } from '../report.js';
import { count, escapeControls } from '../text.js';
import { inferredShare, type Presentation, shownIssues, textBefore } from './reporter.js';

const RULE = '-'.repeat(30);
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const DOUBLE_WIDTH = /[\p{Emoji_Presentation}\p{Ideographic}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;

/** Caches each issue's text, because `--watch` prints mostly the same issues in every round. */
const printed = new WeakMap<Issue, { style: string; block: string }>();

export function consoleReport(report: Report, presentation: Presentation): string {
  const paint = new Chalk({ level: presentation.color ? 1 : 0 });
  const style = `${presentation.color} ${presentation.showSnippet}`;
  const blocks = shownIssues(report, presentation).map((issue) => {
    let known = printed.get(issue);
    if (known?.style !== style) printed.set(issue, (known = { style, block: describe(issue, presentation, paint) }));
    return known.block;
  });
  return `${[...blocks, summarize(report, presentation)].join('\n\n')}\n`;
}

/** The gravest issues come first: those that are always errors, then those of the most lenient levels. */
export function byLevelReport(report: Report, presentation: Presentation): string {
  const gravity = ({ severity, error_level }: Issue): number =>
    severity === 'error' && error_level < 0 ? Number.MAX_SAFE_INTEGER : error_level;
  const issues = report.issues.toSorted((a, b) => gravity(b) - gravity(a) || compareText(a.type, b.type));
  return consoleReport({ ...report, issues }, presentation);
}

function describe(issue: Issue, { showSnippet = true }: Presentation, paint: ChalkInstance): string {
  const accent = issue.severity === 'error' ? paint.red : paint.cyan;
  const place = `${escapeControls(issue.file_name)}:${issue.line_from}:${issue.column_from}`;
  const lineNumber = `  ${issue.line_from}`;
  const margin = ' '.repeat(lineNumber.length);
  const { before, selected, line } = firstLineOf(issue);
  const snippet = [
    `${paint.dim(`${lineNumber} │`)} ${line}`,
    `${paint.dim(`${margin} │`)} ${' '.repeat(width(before))}${accent('^'.repeat(Math.max(1, width(selected))))}`,
  ];
  return [
    `${accent.bold(issue.severity.toUpperCase())}: ${paint.bold(issue.type)} - ${place} - ${escapeControls(issue.message)}`,
    ...(showSnippet && line !== '' ? snippet : []),
    ...issue.reasons.map((reason) => `${margin} ${paint.dim('=')} ${escapeControls(reason)}`),
  ].join('\n');
}

/** The snippet's first line as it is shown, and its parts before and inside the selection. */
function firstLineOf(issue: Issue): Record<'before' | 'selected' | 'line', string> {
  const show = (text: string): string => escapeControls(text.replace(/[\r\n][^]*/, '').replaceAll('\t', '    '));
  return { before: show(textBefore(issue)), selected: show(issue.selected_text), line: show(issue.snippet) };
}

/** The number of terminal cells that the text fills. */
export function width(text: string): number {
  return [...text.replace(ZERO_WIDTH, '').replace(DOUBLE_WIDTH, '  ')].length;
}

export function summarize({ issues, summary }: Report, { showInfo, color }: Presentation): string {
  const paint = new Chalk({ level: color ? 1 : 0 });
  const errors = issues.filter(({ severity }) => severity === 'error').length;
  const others = issues.length - errors;
  const lines = [RULE, errors ? paint.red(`${count(errors, 'error')} found`) : paint.green('No errors found')];
  if (others) lines.push(`${count(others, 'other issue')} found${showInfo ? '' : ' (see them with --show-info)'}`);
  const inferred =
    summary.expressions === 0 ? '' : ` and inferred types for ${inferredShare(summary)}% of the expressions`;
  lines.push(RULE, `Checked ${count(summary.files, 'file')}${inferred}`);
  return lines.join('\n');
}
