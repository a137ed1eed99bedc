// Psalm's own XML: the fields of the JSON report, as elements.
import type { Report } from '../report.js';
import { escapeXml } from '../text.js';
import { joinLines, type Presentation, shownIssues } from './reporter.js';

export function xmlReport(report: Report, presentation: Presentation): string {
  const items = shownIssues(report, presentation).flatMap(({ reasons: _, ...fields }) => [
    '  <item>',
    ...Object.entries(fields).map(([name, value]) => `    <${name}>${escapeXml(String(value ?? ''))}</${name}>`),
    '  </item>',
  ]);
  return joinLines(['<?xml version="1.0" encoding="UTF-8"?>', '<report>', ...items, '</report>']);
}
