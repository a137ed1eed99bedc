// Code Climate's JSON, which GitLab shows as code quality findings.
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import { baselineCode } from '../baseline.js';
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';
import { type Presentation, printJson, shownIssues } from './reporter.js';

export function codeClimateReport(report: Report, presentation: Presentation): string {
  const seen = new Map<string, number>();
  // The fingerprint leaves out the line, so that it stays the same when code is added above the issue.
  const fingerprint = ({ file_name, type, selected_text }: Issue): string => {
    const key = [file_name, type, baselineCode(selected_text)].join('\0');
    const occurrence = seen.get(key) ?? 0;
    seen.set(key, occurrence + 1);
    return bytesToHex(sha256(`${key}\0${occurrence}`)).slice(0, 32);
  };
  return printJson(
    shownIssues(report, presentation).map((issue) => ({
      type: 'issue',
      check_name: issue.type,
      description: issue.message,
      categories: ['Bug Risk'],
      severity: issue.severity === 'error' ? 'critical' : 'info',
      fingerprint: fingerprint(issue),
      location: { path: issue.file_name, lines: { begin: issue.line_from, end: issue.line_to } },
    })),
    presentation,
  );
}
