// The reports for programs, in Psalm's JSON formats: an array of issues, and their counts.
import { groupBy } from '../group.js';
import { compareText } from '../locate.js';
import type { Report } from '../report.js';
import { type Presentation, printJson, shownIssues } from './reporter.js';

export function jsonReport(report: Report, presentation: Presentation): string {
  return printJson(shownIssues(report, presentation));
}

export function jsonSummaryReport(report: Report, presentation: Presentation): string {
  const byType = [...groupBy(shownIssues(report, presentation), ({ type }) => type)].sort(([a], [b]) =>
    compareText(a, b),
  );
  return printJson({
    issue_counts: Object.fromEntries(byType.map(([type, issues]) => [type, issues.length])),
    mixed_expression_count: report.summary.mixedExpressions,
    total_expression_count: report.summary.expressions,
  });
}
