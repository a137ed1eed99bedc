// Compares what the parser refuses in each version with what that version of PHP refuses.
import { readFileSync } from 'node:fs';
import { analyze } from 'canticle';
import { expect, it } from 'vitest';
import { parsePhp } from '../../src/parser/php/parse.js';
import { parse, textOf } from './php-support.js';

const VERSIONS = [70400, 80000, 80100, 80200, 80300, 80400, 80500];

function isRefused(source, version) {
  const { fault, compileErrors } = parsePhp('a.php', source, version);
  return fault !== undefined || compileErrors.length > 0;
}

it('agrees with PHP on every program and version', () => {
  const rows = readFileSync(new URL('php-verdicts.txt', import.meta.url), 'utf8').match(/^[x.]{7} .*/gm);
  const judged = rows.map((row) => {
    const code = row.slice(VERSIONS.length + 1);
    const source = `<?php ${code.replaceAll('\\n', '\n')}`;
    return `${VERSIONS.map((version) => (isRefused(source, version) ? 'x' : '.')).join('')} ${code}`;
  });
  expect(rows.length).toBeGreaterThan(800);
  expect(judged).toEqual(rows);
});

it.each([
  ['#!/usr/bin/env php\n', false],
  ['#!/usr/bin/env php\n\n', true],
  ['\n', true],
  ['\xef\xbb\xbf', true],
])('with %j before the opening tag, refuses a namespace and strict_types: %s', (text, refused) => {
  expect(isRefused(`${text}<?php namespace A;`, 80300)).toBe(refused);
  expect(isRefused(`${text}<?php declare(strict_types=1);`, 80300)).toBe(refused);
});

it.each([
  [70400, 'echo $a?->b;', '?->', 'The nullsafe operator ?-> needs PHP 8.0, but the target is 7.4'],
  [70400, 'function f(#[A] $a) {}', '#[A]', 'needs PHP 8.0'],
  [80100, 'function f((A&B)|C $a) {}', '(A&B)|C', 'An intersection inside a union type needs PHP 8.2'],
  [80000, 'function f(A&int $a) {}', 'A&int', 'An intersection type needs PHP 8.1'],
  [70400, 'function f(int|int $a) {}', 'int|int', 'A union type needs PHP 8.0'],
  [80200, 'static $a = (int) B;', '(int) B', 'not constant needs PHP 8.3'],
  [80000, 'const A = new B(new C);', 'new B(new C)', 'new in an initializer needs PHP 8.1'],
  [80000, 'echo (unset) $a;', '(unset)', 'The (unset) cast is not allowed from PHP 8.0'],
  [80300, '#[A(f())] class B {}', 'f()', 'A constant expression cannot hold a call'],
  [80300, 'const A = @B;', '@B', 'cannot hold this operation'],
  [80300, 'use A\\Item; use B\\Item;', 'Item', 'The name Item is already in use'],
  [80300, '[&$a?->b] = $c;', '$a?->b', 'A chain with ?-> cannot be written to'],
  [80300, 'class A { static function __get($a) {} }', '__get', '__get cannot be static'],
  [80300, 'class A { function __callStatic($a, $b) {} }', '__callStatic', 'must be static'],
  [80400, 'class A { public $a { get; } }', '$a', 'Only an abstract hook may lack a body'],
  [80400, 'class A { public $a { get($b) => 1; } }', 'get', 'cannot have a list of parameters'],
  [80400, 'abstract class A { abstract public $a; }', '$a', 'needs a hook without a body'],
])('gives one error in %i for %j', (version, code, place, message) => {
  const errors = parse(code, version).compileErrors.map((error) => [textOf(code, error), error.message]);
  expect(errors).toEqual([[place, expect.stringContaining(message)]]);
});

it('reads a line that starts with an attribute as a comment in PHP 7.4', () => {
  expect(parse('#[A] function f() {}\n#[A]\nfunction g() {}', 70400).functions.map(({ name }) => name.name)).toEqual([
    'g',
  ]);
});

it('reads `?->` in a string as text in PHP 7.4', () => {
  expect(parse('"$a?->b";', 70400).statements[0].value.parts.map(({ kind }) => kind)).toEqual(['variable', 'string']);
});

it('checks a constant expression of any length', () => {
  expect(parse(`const A = f()${' . B'.repeat(100_000)};`).compileErrors).toHaveLength(1);
});

it('goes on checking a file that the target cannot compile', async () => {
  const { issues } = await analyze({
    sources: { 'a.php': '<?php\necho 0o17;\necho strlen([]);' },
    options: { phpVersion: '8.0' },
  });
  expect(issues.map(({ line_from, type }) => `${line_from} ${type}`)).toEqual(['2 ParseError', '3 InvalidArgument']);
});
