// Checks every PHP file in test/fixtures against the expectations in its comments, which support/expectations.ts describes.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unmetExpectations } from './support/expectations.js';

const FOLDER = new URL('fixtures/', import.meta.url);
const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.php'))
  .sort();

for (const name of names) {
  test(name, async () => {
    expect(await unmetExpectations(name, readFileSync(new URL(name, FOLDER), 'utf8'))).toEqual([]);
  });
}
