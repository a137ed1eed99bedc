import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SHAPES } from '../../scripts/bench/shapes.mjs';
import { mutate, seededRandom } from '../../scripts/fuzz/mutate.mjs';
import { check } from '../support/command.js';

const FIXTURES = new URL('../fixtures/', import.meta.url);
const times = (size, part) => Array.from({ length: size }, (_, index) => part(index + 1)).join('\n');
const typesOf = (code) => [...new Set(check({ 'a.php': `<?php ${code}` }, 'a.php').issues.map(({ type }) => type))];

test.each(SHAPES)('$name: $size are checked', ({ code, size }) => {
  expect(check({ 'a.php': `<?php ${code(size)}` }, 'a.php')).toMatchObject({ status: 0, stderr: '' });
});

test('aliases that double stop at a limit', () => {
  const aliases = times(60, (n) => ` * @psalm-type A${n} = array{a: A${n - 1}, b: A${n - 1}}`);
  expect(
    typesOf(
      `/**\n * @psalm-type A0 = int\n${aliases}\n */ final class K { /** @param A60 $a */ function f(array $a): void {} }`,
    ),
  ).toEqual(['InvalidDocblock']);
});

test('an array that doubles is widened', () => {
  expect(typesOf(`$a = [1]; ${'$a = [$a, $a];'.repeat(60)} strlen($a);`)).toEqual(['InvalidArgument']);
});

test('a ladder of interfaces is searched once', () => {
  const ladder = times(40, (n) =>
    ['I', 'J'].map((name) => `interface ${name}${n} extends I${n - 1}, J${n - 1} {}`).join(''),
  );
  expect(typesOf(`interface I0 {} interface J0 {} ${ladder} function f(I40 $a): void { $a->gone(); }`)).toEqual([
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
])('cyclic %s end', (_, code, type) => {
  const types = typesOf(code);
  expect(types).toContain(type);
  expect(types).not.toContain('InternalError');
});

test('damaged files give no InternalError', () => {
  const random = seededRandom(1);
  const sources = readdirSync(FIXTURES)
    .filter((name) => name.endsWith('.php'))
    .sort()
    .map((name) => readFileSync(new URL(name, FIXTURES), 'utf8'));
  const mutants = Array.from({ length: 300 }, (_, index) => [
    `${index}.php`,
    mutate(sources[index % sources.length], random),
  ]);
  const { status, issues } = check(Object.fromEntries(mutants), '.');
  expect([status, issues.filter(({ type }) => type === 'InternalError')]).toEqual([2, []]);
}, 120_000);
