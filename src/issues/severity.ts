// Decides whether an issue is an error or only information at a project's error level.
import { CATALOGUE, type IssueName } from './catalogue.js';
import type { Issue } from './issue.js';

export function severityOf(name: IssueName, errorLevel: number): Issue['severity'] {
  if (name === 'Trace') return 'info';
  const { level } = CATALOGUE[name];
  return level < 0 || errorLevel <= level ? 'error' : 'info';
}
