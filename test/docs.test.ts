// Runs every PHP example in the documentation against the expectations in its comments.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unmetExpectations } from './support/expectations.js';

const ROOT = new URL('..', import.meta.url);
// The examples in php-library.md are fragments of stubs, not programs.
const NAMES = readdirSync(new URL('docs', ROOT)).filter((name) => name.endsWith('.md') && name !== 'php-library.md');
const PAGES = ['README.md', 'CONTRIBUTING.md', ...NAMES.map((name) => `docs/${name}`)];

for (const page of PAGES) {
  const text = readFileSync(new URL(page, ROOT), 'utf8');
  for (const { 1: example, index } of text.matchAll(/^```php\r?\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length;
    test(`${page}:${line}`, async () => {
      // Blank lines before the example make a failure name its line in the page.
      const code = `<?php${'\n'.repeat(line)}${example.replace(/^<\?php/, '')}`;
      expect(await unmetExpectations('example.php', code)).toEqual([]);
    });
  }
}
