// Makes issues and reports from snippets, for the tests of this folder.
import { Lines } from '../../src/issues/lines.js';
import { locate } from '../../src/issues/locate.js';

export const FILE = { name: 'src/a.php', path: '/project/src/a.php' };
export const PLAIN = { showInfo: false, color: false };

/** A finding at the last place where `selected` occurs. */
export function finding(source, selected, fields = {}) {
  const start = source.lastIndexOf(selected);
  return { type: 'InvalidArgument', message: 'Wrong', start, end: start + selected.length, ...fields };
}

export function reportOf(source, ...findings) {
  return {
    issues: locate(findings, FILE, new Lines(source), { errorLevel: 2 }),
    summary: { files: 1, expressions: 3000, mixedExpressions: 1 },
  };
}
