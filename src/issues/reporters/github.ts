// Workflow commands that GitHub Actions turns into annotations, then the summary.
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { escapeControls } from '../text.js';
import { summarize } from './console.js';
import { joinLines, linkNote, type Presentation, shownIssues } from './reporter.js';

export function githubReport(report: Report, presentation: Presentation): string {
  return joinLines([...shownIssues(report, presentation).map(command), summarize(report, presentation)]);
}

function command(issue: Issue): string {
  const { file_name, line_from, column_from, severity, type, message, reasons } = issue;
  const file = escapeData(file_name).replace(/[:,]/g, encodeURIComponent);
  const properties = `file=${file},line=${line_from},col=${column_from},title=${type}`;
  const text = [`${file_name}:${line_from}:${column_from}: ${type}: ${message}${linkNote(issue)}`, ...reasons];
  return `::${severity === 'error' ? 'error' : 'warning'} ${properties}::${text.map(escapeData).join('%0A')}`;
}

function escapeData(text: string): string {
  return escapeControls(text).replaceAll('%', '%25');
}
