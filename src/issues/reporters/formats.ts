// The report formats by name, and the file name endings that select each.
import { checkstyleReport } from './checkstyle.js';
import { codeClimateReport } from './codeclimate.js';
import { compactReport } from './compact.js';
import { byLevelReport, consoleReport } from './console.js';
import { githubReport } from './github.js';
import { jsonReport, jsonSummaryReport } from './json.js';
import { junitReport } from './junit.js';
import type { Reporter } from './reporter.js';
import { sarifReport } from './sarif.js';
import { sonarQubeReport } from './sonarqube.js';
import { countReport, emacsReport, phpStormReport, pylintReport, textReport } from './text.js';
import { xmlReport } from './xml.js';

export const REPORTERS = {
  console: consoleReport,
  compact: compactReport,
  text: textReport,
  emacs: emacsReport,
  json: jsonReport,
  'json-summary': jsonSummaryReport,
  checkstyle: checkstyleReport,
  junit: junitReport,
  github: githubReport,
  sarif: sarifReport,
  codeclimate: codeClimateReport,
  sonarqube: sonarQubeReport,
  xml: xmlReport,
  pylint: pylintReport,
  count: countReport,
  phpstorm: phpStormReport,
  'by-issue-level': byLevelReport,
} satisfies Record<string, Reporter>;

export type Format = keyof typeof REPORTERS;

/** The first ending that matches decides. */
export const FILE_ENDINGS: readonly (readonly [ending: string, format: Format])[] = [
  ['checkstyle.xml', 'checkstyle'],
  ['junit.xml', 'junit'],
  ['codeclimate.json', 'codeclimate'],
  ['summary.json', 'json-summary'],
  ['sonarqube.json', 'sonarqube'],
  ['count.txt', 'count'],
  ['.sarif.json', 'sarif'],
  ['.sarif', 'sarif'],
  ['.json', 'json'],
  ['.xml', 'xml'],
  ['.pylint', 'pylint'],
  ['.txt', 'text'],
  ['.emacs', 'emacs'],
  ['.console', 'console'],
];
