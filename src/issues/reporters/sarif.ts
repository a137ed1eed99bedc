// SARIF 2.1.0, which GitHub's code scanning and many editors read.
import { CATALOGUE, isIssueName } from '../catalogue.js';
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { characterColumns, type Presentation, printJson, shownIssues } from './reporter.js';

export function sarifReport(report: Report, presentation: Presentation): string {
  const issues = shownIssues(report, presentation);
  const rules = [...new Map(issues.map((issue) => [issue.type, issue])).values()]
    .sort((a, b) => a.shortcode - b.shortcode)
    .map(ruleOf);
  const log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Canticle', version: presentation.version, rules } },
        columnKind: 'utf16CodeUnits',
        results: issues.map(resultOf),
      },
    ],
  };
  return printJson(log, presentation);
}

function ruleOf({ type, shortcode, link }: Issue): object {
  return {
    id: String(shortcode),
    name: type,
    shortDescription: { text: type },
    fullDescription: messageOf(isIssueName(type) ? CATALOGUE[type].explanation : type),
    helpUri: link || undefined,
  };
}

function resultOf(issue: Issue): object {
  const uri = issue.file_name.split('/').map(encodeURIComponent).join('/');
  const region = { startLine: issue.line_from, endLine: issue.line_to, ...characterColumns(issue) };
  return {
    ruleId: String(issue.shortcode),
    level: issue.severity === 'error' ? 'error' : 'note',
    message: messageOf([issue.message, ...issue.reasons].join('\n')),
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
  };
}

/** SARIF reads `{0}` in a message as a placeholder, so a literal brace is written twice. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&') };
}
