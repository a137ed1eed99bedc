// Tests the parts of the soundness check that need no PHP.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { analyze } from 'canticle';
import { expect, test } from 'vitest';
import { braces, orSimply, php } from '../scripts/soundness/code.mjs';
import { MISSES } from '../scripts/soundness/draft.mjs';
import { findingOf } from '../scripts/soundness/findings.mjs';
import { generate } from '../scripts/soundness/generate.mjs';
import { SHARED, batchSource, fileSource, usedSource } from '../scripts/soundness/program.mjs';
import { shrink } from '../scripts/soundness/shrink.mjs';

const programs = (seed: number, length: number, skipped: string[] = []) =>
  Array.from({ length }, (_, number) => generate(seed, number, skipped));

test('a seed always gives the same programs, and another seed gives others', () => {
  const sources = (seed: number) => programs(seed, 30).map((program) => usedSource(program));
  expect(sources(1)).toEqual(sources(1));
  expect(new Set([...sources(1), ...sources(2)]).size).toBe(60);
});

test('programs have up to two near misses, and none of a skipped kind', () => {
  expect(new Set(programs(1, 100).map(({ misses }) => misses.length))).toEqual(new Set([0, 1, 2]));
  const skipped = MISSES.filter((kind: string) => kind !== 'sink');
  expect(new Set(programs(1, 100, skipped).flatMap(({ misses }) => misses))).toEqual(new Set(['sink']));
});

test('programs parse, declare what they name, and write no generic class bare', async () => {
  const files = programs(3, 150).map((program, at) => [`${at}.php`, batchSource(program, `P${at}`)]);
  const sources = { ...SHARED, ...Object.fromEntries(files) };
  const { issues, summary } = await analyze({ sources, options: { errorLevel: 1, phpVersion: '8.2' } });
  const forbidden = /^(ParseError|InternalError|MissingGenericArguments|Undefined(Class|Function|Variable))$/;
  expect(summary.files).toBe(152);
  expect(issues.filter(({ type, file_name }) => forbidden.test(type) || file_name in SHARED)).toEqual([]);
});

test('a saved file holds all that its program needs', async () => {
  for (const program of programs(4, 15)) {
    const { issues } = await analyze({ sources: { 'saved.php': fileSource(program, ['A comment'], 5) } });
    expect(issues.filter(({ type }) => /^(ParseError|Undefined(Docblock)?(Class|Function))$/.test(type))).toEqual([]);
  }
});

test('shrinking drops statements and unused declarations, and simplifies expressions', async () => {
  const statements = ['noise();', 'one();', 'other();', php`fault(${orSimply('detour(1)', '1')});`];
  const declarations = [
    { name: 'noise', code: 'function noise() {}' },
    { name: 'main', code: php`function main() ${braces(statements)}` },
  ];
  // Either of two statements may go, but not both.
  const shows = (program: unknown) => /(one|other)\(\);\s+fault/.test(usedSource(program));
  const small = await shrink({ declarations, edits: new Map() }, (candidates: unknown[]) => candidates.map(shows));
  expect(usedSource(small).replace(/\s+/g, ' ')).toBe('function main() { other(); fault(1); }');
});

test.each([
  [['sink'], [], 'TypeError', 'unsound'],
  [['sink'], [], 'clean', undefined],
  [['sink'], ['InvalidArgument'], 'TypeError', undefined],
  [['sink'], ['InternalError'], 'clean', 'crash'],
  [['sink'], ['InvalidArgument'], 'fatal', 'bad-program'],
  [[], ['InvalidArgument'], 'clean', 'false-error'],
  [[], ['InvalidArgument'], 'TypeError', 'bad-program'],
])('near misses %j, errors %j and the outcome %s make the finding %s', (misses, types, kind, finding) => {
  expect(findingOf({ program: { misses }, errors: types.map((type) => ({ type })), outcome: { kind } })).toBe(finding);
});

test.each([
  [['--count', 'many'], '--count takes a whole number'],
  [['--skip', 'luck'], "--skip does not know 'luck'"],
  [['--fast'], 'Usage: npm run soundness'],
  [[], 'needs PHP 8.2'],
])('the command, with %j and no PHP, says why it cannot run', (flags, message) => {
  const script = fileURLToPath(new URL('../scripts/soundness/run.mjs', import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [script, ...flags], { encoding: 'utf8', env: { PATH: '' } });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
