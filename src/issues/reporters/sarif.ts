// SARIF 2.1.0, which GitHub's code scanning and many editors read.
import { CATALOGUE, isIssueName } from '../catalogue.js';
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { type Presentation, printJson, shownIssues, textBefore } from './reporter.js';

export function sarifReport(report: Report, presentation: Presentation): string {
  const issues = shownIssues(report, presentation);
  const rules = [...new Map(issues.map((issue) => [issue.type, issue])).values()]
    .sort((a, b) => a.shortcode - b.shortcode)
    .map(ruleOf);
  return printJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Canticle', version: presentation.version, rules } },
        columnKind: 'utf16CodeUnits',
        results: issues.map(resultOf),
      },
    ],
  });
}

function ruleOf({ type, shortcode, link }: Issue): object {
  return {
    id: String(shortcode),
    name: type,
    shortDescription: { text: type },
    fullDescription: { text: isIssueName(type) ? CATALOGUE[type].explanation : type },
    helpUri: link || undefined,
  };
}

function resultOf(issue: Issue): object {
  const uri = issue.file_name.split('/').map(encodeURIComponent).join('/');
  return {
    ruleId: String(issue.shortcode),
    level: issue.severity === 'error' ? 'error' : 'note',
    message: { text: [issue.message, ...issue.reasons].join('\n') },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: regionOf(issue) } }],
  };
}

/** Our columns count bytes, and SARIF's count characters. */
function regionOf(issue: Issue): object {
  const { line_from, line_to, column_from, from, snippet_from, selected_text } = issue;
  const startColumn = column_from - (from - snippet_from) + textBefore(issue).length;
  const lastLine = selected_text.split(/\r\n?|\n/)[line_to - line_from] ?? '';
  return {
    startLine: line_from,
    startColumn,
    endLine: line_to,
    endColumn: (line_to > line_from ? 1 : startColumn) + lastLine.length,
  };
}
