// JUnit's XML: a suite for each file, in which an error is a failed test and information a skipped one.
import { groupBy } from '../group.js';
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { escapeXml } from '../text.js';
import { joinLines, type Presentation, shownIssues } from './reporter.js';

/** Stands in for the suites if there are no issues, because some CI servers fail a report that has no tests. */
const PASSED = [
  '  <testsuite name="canticle" failures="0" errors="0" tests="1">',
  '    <testcase name="canticle" classname="canticle" assertions="1"/>',
  '  </testsuite>',
];

export function junitReport(report: Report, presentation: Presentation): string {
  const issues = shownIssues(report, presentation);
  const suites = [...groupBy(issues, ({ file_name }) => file_name)].flatMap(([name, inFile]) => [
    `  <testsuite name="${escapeXml(name)}" ${totals(inFile)}>`,
    ...inFile.flatMap(testCase),
    '  </testsuite>',
  ]);
  return joinLines([
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="canticle" ${totals(issues)}>`,
    ...(issues.length > 0 ? suites : PASSED),
    '</testsuites>',
  ]);
}

function totals(issues: readonly Issue[]): string {
  return `failures="${issues.filter(({ severity }) => severity === 'error').length}" errors="0" tests="${issues.length || 1}"`;
}

function testCase({
  file_name,
  line_from: line,
  severity,
  type,
  message,
  snippet,
  selected_text,
  column_from,
  column_to,
}: Issue): string[] {
  const fields = { message, type, snippet: snippet.trim(), selected_text, line, column_from, column_to };
  const text = joinLines(Object.entries(fields).map(([name, value]) => `${name}: ${escapeXml(String(value))}`));
  return [
    `    <testcase name="${escapeXml(file_name)}:${line}" classname="${type}" assertions="1">`,
    severity === 'error' ? `      <failure type="${type}">${text}</failure>` : `      <skipped>${text}</skipped>`,
    '    </testcase>',
  ];
}
