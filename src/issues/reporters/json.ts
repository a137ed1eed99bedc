// The reports for programs, in Psalm's JSON formats: an array of issues, and their counts.
import type { Report } from '../report.js';
import { countsByType, type Presentation, printJson, shownIssues } from './reporter.js';

export function jsonReport(report: Report, presentation: Presentation): string {
  return printJson(shownIssues(report, presentation), presentation);
}

export function jsonSummaryReport(report: Report, presentation: Presentation): string {
  const summary = {
    issue_counts: Object.fromEntries(countsByType(report, presentation)),
    mixed_expression_count: report.summary.mixedExpressions,
    total_expression_count: report.summary.expressions,
  };
  return printJson(summary, presentation);
}
