// One line for each issue, in the form that editors and grep read.
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { escapeControls } from '../text.js';
import { joinLines, linkNote, type Presentation, shownIssues } from './reporter.js';

export function textReport(report: Report, presentation: Presentation): string {
  return joinLines(shownIssues(report, presentation).map(describe));
}

export function emacsReport(report: Report, presentation: Presentation): string {
  return joinLines(shownIssues(report, presentation).map((issue) => describe(issue) + linkNote(issue)));
}

function describe({ file_path, line_from, column_from, severity, type, message }: Issue): string {
  return escapeControls(
    `${file_path}:${line_from}:${column_from}:${severity === 'error' ? 'error' : 'warning'} - ${type}: ${message}`,
  );
}
