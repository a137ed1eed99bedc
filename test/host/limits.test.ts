// Extreme, cyclic and damaged code is checked to the end.
import { readdirSync, readFileSync } from 'node:fs';
import { analyze } from 'canticle';
import { expect, test } from 'vitest';
import { SHAPES } from '../../scripts/bench/shapes.mjs';
import { mutate, seededRandom } from '../../scripts/fuzz/mutate.mjs';
import { temporaryProject } from '../support/temporary-project.js';

const FIXTURES = new URL('../fixtures/', import.meta.url);
const times = (size, part) => Array.from({ length: size }, (_, index) => part(index + 1)).join('\n');
/** A project on disk is checked on a thread with a large stack. */
const analyzeOnDisk = (files) => analyze({ root: temporaryProject(files), paths: ['.'] });

async function typesOf(code) {
  const { issues } = await analyze({ sources: { 'a.php': `<?php ${code}` } });
  return [...new Set(issues.map(({ type }) => type))];
}

test('generated code of extreme size has no errors', async () => {
  const files = SHAPES.map(({ name, code, size }, index) => [
    `${name}.php`,
    `<?php namespace N${index}; ${code(size)}`,
  ]);
  const { issues, warnings, summary } = await analyzeOnDisk(Object.fromEntries(files));
  expect([issues.filter(({ severity }) => severity === 'error'), warnings]).toEqual([[], []]);
  expect(summary.files).toBe(SHAPES.length);
});

test('deeply nested code is checked, and code beyond the limit is an error', async () => {
  const { issues } = await analyzeOnDisk({
    'deep.php': `<?php function f(int $a): int { return ${'-('.repeat(5000)}$a${')'.repeat(5000)}; }`,
    'deeper.php': `<?php $a = ${'('.repeat(30_000)}1${')'.repeat(30_000)};`,
  });
  expect(issues).toMatchObject([
    { file_name: 'deeper.php', severity: 'error', message: expect.stringContaining('nested too deeply') },
  ]);
});

test('aliases that double stop at a limit', async () => {
  const aliases = times(60, (n) => ` * @psalm-type A${n} = array{a: A${n - 1}, b: A${n - 1}}`);
  expect(
    await typesOf(
      `/**\n * @psalm-type A0 = int\n${aliases}\n */ final class K { /** @param A60 $a */ function f(array $a): void {} }`,
    ),
  ).toEqual(['InvalidDocblock']);
});

test('an array that doubles is widened', async () => {
  expect(await typesOf(`$a = [1]; ${'$a = [$a, $a];'.repeat(60)} strlen($a);`)).toEqual(['InvalidArgument']);
});

test('a ladder of interfaces is searched once', async () => {
  const ladder = times(40, (n) =>
    ['I', 'J'].map((name) => `interface ${name}${n} extends I${n - 1}, J${n - 1} {}`).join(''),
  );
  expect(await typesOf(`interface I0 {} interface J0 {} ${ladder} function f(I40 $a): void { $a->gone(); }`)).toEqual([
    'UndefinedInterfaceMethod',
  ]);
});

test.each([
  ['inheritance', 'class A extends B {} class B extends A {} (new A())->gone();', 'CircularReference'],
  [
    'aliases',
    '/** @psalm-type A = B\n * @psalm-type B = A */ final class K { /** @param A $a */ function f($a): void {} }',
    'InvalidDocblock',
  ],
  [
    'bounds',
    '/** @template T of U\n * @template U of T\n * @param T $a */ function f($a): void { gone($a); }',
    'UndefinedFunction',
  ],
  ['mixins', '/** @mixin B */ final class A {} /** @mixin A */ final class B {} (new A())->gone();', 'UndefinedMethod'],
])('cyclic %s end', async (_, code, type) => {
  const types = await typesOf(code);
  expect(types).toContain(type);
  expect(types).not.toContain('InternalError');
});

test('damaged files give no InternalError', async () => {
  const random = seededRandom(1);
  const sources = readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.php'))
    .sort()
    .map((name) => readFileSync(new URL(name, FIXTURES), 'utf8'));
  const damaged = Array.from({ length: 300 }, (_, index) => [
    `${index}.php`,
    mutate(sources[Math.floor((index * sources.length) / 300)], random),
  ]);
  const { issues } = await analyzeOnDisk(Object.fromEntries(damaged));
  expect(issues.map(({ type }) => type)).toContain('ParseError');
  expect(issues.filter(({ type }) => type === 'InternalError')).toEqual([]);
}, 120_000);
