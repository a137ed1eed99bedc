// The reports in plain lines, in the forms that editors and grep read.
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { escapeControls } from '../text.js';
import { summarize } from './console.js';
import { countsByType, joinLines, linkNote, type Presentation, shownIssues } from './reporter.js';

export function textReport(report: Report, presentation: Presentation): string {
  return joinLines(shownIssues(report, presentation).map(describe));
}

export function emacsReport(report: Report, presentation: Presentation): string {
  return joinLines(shownIssues(report, presentation).map((issue) => describe(issue) + linkNote(issue)));
}

export function pylintReport(report: Report, presentation: Presentation): string {
  const lines = shownIssues(report, presentation).map(
    ({ file_name, line_from, column_from, severity, type, message }) =>
      `${file_name}:${line_from}: [${severity === 'error' ? 'E' : 'W'}0001] ${type}: ${message} (column ${column_from})`,
  );
  return joinLines(lines.map(escapeControls));
}

/** PhpStorm's console turns a line that starts with `at` into a link. */
export function phpStormReport(report: Report, presentation: Presentation): string {
  const lines = shownIssues(report, presentation).flatMap((issue) => [
    `${issue.severity.toUpperCase()}: ${issue.type}`,
    `at ${issue.file_path}:${issue.line_from}:${issue.column_from}`,
    issue.message + linkNote(issue),
    ...issue.reasons,
    '',
  ]);
  return joinLines([...lines.map(escapeControls), summarize(report, presentation)]);
}

export function countReport(report: Report, presentation: Presentation): string {
  const mostFirst = countsByType(report, presentation).sort(([, a], [, b]) => b - a);
  return joinLines(mostFirst.map(([type, count]) => `${type}: ${count}`));
}

function describe({ file_path, line_from, column_from, severity, type, message }: Issue): string {
  return escapeControls(
    `${file_path}:${line_from}:${column_from}:${severity === 'error' ? 'error' : 'warning'} - ${type}: ${message}`,
  );
}
