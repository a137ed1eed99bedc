// Runs both examples of every issue in the catalogue, and holds the issue reference to the catalogue.
import { readFileSync } from 'node:fs';
import { analyze } from 'canticle';
import { expect, test } from 'vitest';
import { issueReference } from '../scripts/issue-reference.mjs';
import { CATALOGUE } from '../src/issues/catalogue.js';
import { PSALM_ONLY } from '../src/issues/names.js';

async function issuesOf(code, options) {
  const { issues } = await analyze({ sources: { 'example.php': code }, options: { errorLevel: 1, ...options } });
  return issues;
}

for (const [name, { failing, passing, options }] of Object.entries(CATALOGUE)) {
  if (failing === '') continue;
  test(name, async () => {
    expect
      .soft(
        (await issuesOf(failing, options)).map(({ type }) => type),
        'the failing example',
      )
      .toContain(name);
    const left = (await issuesOf(passing, options)).filter(
      ({ type, severity }) => severity === 'error' || type === name,
    );
    expect(
      left.map(({ type, message }) => `${type}: ${message}`),
      'the passing example',
    ).toEqual([]);
  });
}

test('docs/issues.md is what "npm run docs" writes', () => {
  expect(readFileSync(new URL('../docs/issues.md', import.meta.url), 'utf8')).toBe(
    issueReference(CATALOGUE, PSALM_ONLY),
  );
});
