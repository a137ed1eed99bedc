// The list of leniencies, their fixtures, their page and the code that grants them name the same ones.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { CHECK_LENIENCIES, COMPARISON_LENIENCIES } from '../src/types/leniencies.js';

const REASONS = { ...COMPARISON_LENIENCIES, ...CHECK_LENIENCIES };
const NAMES = Object.keys(REASONS).sort();
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const list = (path) => readdirSync(new URL(path, import.meta.url), { recursive: true, encoding: 'utf8' });

test('each has a fixture that also shows what is still reported', () => {
  const fixtures = list('fixtures/leniencies/').filter((path) => path.endsWith('.php'));
  expect(fixtures.map((path) => basename(path, '.php')).sort()).toEqual(NAMES);
  expect(fixtures.filter((path) => !read(`fixtures/leniencies/${path}`).includes('// error:'))).toEqual([]);
});

test('each has a row in the docs, with its reason', () => {
  const rows = [...read('../docs/leniencies.md').matchAll(/^\| `([a-z-]+)` \|.*\| (.*) \|$/gm)];
  expect(Object.fromEntries(rows.map(([, name, reason]) => [name, reason]))).toEqual(REASONS);
});

test('the code grants each by name, and no other', () => {
  const source = list('../src/')
    .filter((path) => path.endsWith('.ts'))
    .map((path) => read(`../src/${path}`))
    .join('\n');
  const granted = [...source.matchAll(/(?:\(leniency: |allows\(')([a-z-]+)/g)].map(([, name]) => name);
  expect([...new Set(granted)].sort()).toEqual(NAMES);
});
