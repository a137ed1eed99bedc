// SonarQube's generic issue format.
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { characterColumns, type Presentation, printJson, shownIssues } from './reporter.js';

export function sonarQubeReport(report: Report, presentation: Presentation): string {
  const issues = shownIssues(report, presentation).map((issue) => ({
    engineId: 'Canticle',
    ruleId: issue.type,
    primaryLocation: { message: issue.message, filePath: issue.file_name, textRange: rangeOf(issue) },
    type: 'CODE_SMELL',
    severity: issue.severity === 'error' ? 'CRITICAL' : 'MINOR',
  }));
  return printJson({ issues }, presentation);
}

/** Columns count from 0. An issue that selects nothing gets its whole line, since a range cannot be empty. */
function rangeOf(issue: Issue): object {
  const { startColumn, endColumn } = characterColumns(issue);
  const lines = { startLine: issue.line_from, endLine: issue.line_to };
  return issue.from === issue.to ? lines : { ...lines, startColumn: startColumn - 1, endColumn: endColumn - 1 };
}
