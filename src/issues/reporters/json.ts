// The report for programs: an array of issues, as in Psalm's JSON format.
import type { Report } from '../report.js';
import { escapeControls } from '../text.js';
import { type Presentation, shownIssues } from './reporter.js';

export function jsonReport(report: Report, presentation: Presentation): string {
  return `${escapeControls(JSON.stringify(shownIssues(report, presentation)))}\n`;
}
