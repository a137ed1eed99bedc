// Checkstyle's XML, which many CI servers read.
import type { Report } from '../report.js';
import { escapeXml } from '../text.js';
import { joinLines, type Presentation, shownIssues } from './reporter.js';

export function checkstyleReport(report: Report, presentation: Presentation): string {
  const files = shownIssues(report, presentation).flatMap(
    ({ file_name, line_from, column_from, severity, type, message }) => [
      `<file name="${escapeXml(file_name)}">`,
      ` <error line="${line_from}" column="${column_from}" severity="${severity}" message="${escapeXml(`${type}: ${message}`)}"/>`,
      '</file>',
    ],
  );
  return joinLines(['<?xml version="1.0" encoding="UTF-8"?>', '<checkstyle>', ...files, '</checkstyle>']);
}
