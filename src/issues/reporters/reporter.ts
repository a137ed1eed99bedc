// What every output format implements.
import type { Issue } from '../issue.js';
import type { Report } from '../report.js';

export interface Presentation {
  readonly showInfo: boolean;
  readonly color: boolean;
}

export type Reporter = (report: Report, presentation: Presentation) => string;

export function shownIssues({ issues }: Report, { showInfo }: Presentation): Issue[] {
  return issues.filter(({ severity }) => showInfo || severity === 'error');
}
