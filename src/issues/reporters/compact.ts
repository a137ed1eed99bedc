// A table of issues for each file.
import { groupBy } from '../group.js';
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { escapeControls } from '../text.js';
import { width } from './console.js';
import { joinLines, type Presentation, shownIssues } from './reporter.js';

const HEADINGS = ['SEVERITY', 'LINE', 'ISSUE', 'DESCRIPTION'];
const DESCRIPTION_LINE = /\S.{0,69}(?= |$)|\S{1,70}/gu;

export function compactReport(report: Report, presentation: Presentation): string {
  return [...groupBy(shownIssues(report, presentation), ({ file_name }) => file_name)]
    .map(([name, issues]) => joinLines([`FILE: ${escapeControls(name)}`, '', ...table(issues.flatMap(rowsOf))]))
    .join('\n');
}

function rowsOf({ severity, line_from, type, message }: Issue): string[][] {
  const [first = '', ...rest] = escapeControls(message).match(DESCRIPTION_LINE) ?? [];
  return [[severity.toUpperCase(), String(line_from), type, first], ...rest.map((line) => ['', '', '', line])];
}

function table(rows: readonly string[][]): string[] {
  const widths = HEADINGS.map((heading, column) =>
    rows.reduce((most, row) => Math.max(most, width(row[column] ?? '')), heading.length),
  );
  const rule = `+${widths.map((cells) => '-'.repeat(cells + 2)).join('+')}+`;
  const draw = (row: readonly string[]): string =>
    `| ${row.map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - width(cell))).join(' | ')} |`;
  return [rule, draw(HEADINGS), rule, ...rows.map(draw), rule];
}
