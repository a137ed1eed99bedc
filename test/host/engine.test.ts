// File summaries, the result cache and the engine's own failures.
import { describe, expect, test, vi } from 'vitest';
import { Engine } from '../../src/engine/engine.js';
import { withDefaults } from '../../src/engine/options.js';
import { PhpLibrary } from '../../src/engine/php-library.js';
import { nodePlatform } from '../../src/host/platform.js';

// No real source is known to make the parser throw.
vi.mock('../../src/parser/php/parse.js', async (importOriginal) => {
  const original = await importOriginal();
  const parsePhp = (name, bytes, version) => {
    if (bytes === 'crash') throw new RangeError('out of range');
    return original.parsePhp(name, bytes, version);
  };
  return { ...original, parsePhp };
});

const sourcesOf = (files) => Object.entries(files).map(([name, bytes]) => ({ name, path: name, bytes }));
const engineOf = (files, more = {}) =>
  Engine.of({ platform: nodePlatform(), options: withDefaults({}), files: sourcesOf(files), ...more }, true);
const staleIn = (engine) => engine.staleAmong(engine.files.checked).map(({ source }) => source.name);

describe("a summary's digest", () => {
  /** `#` is replaced by two different digits. */
  const changes = (code) => {
    const [a, b] = ['1', '2'].map((digit) => engineOf({ 'a.php': `<?php ${code.replace('#', digit)}` }));
    return a.files.checked[0].summary.digest !== b.files.checked[0].summary.digest;
  };

  test.each([
    'function f(): void { echo #; }',
    'const A = 1; final class B { function f(int $a) { /* # */ echo 1; } }',
    'interface I { function f(): void; } function g(): void { echo #; }',
  ])('ignores the body in %s', (code) => {
    expect(changes(code)).toBe(false);
  });

  test.each([
    'function f(int $a = #): void { echo 1; }',
    'function f(): void { echo 1; function g(int $a = #): void {} }',
    "function f(): void { echo 1; define('A', #); }",
    'function f(): void { /** @psalm-type A = # */ echo 1; }',
    'final class A { function __construct() { echo #; } }',
    'function f(): void { echo #; } }',
  ])('follows %s', (code) => {
    expect(changes(code)).toBe(true);
  });
});

describe('results that are merged', () => {
  const files = (type) => ({
    'a.php': '<?php one();',
    'b.php': '<?php two();',
    'one.php': '<?php function one(): void {}',
    'two.php': `<?php function two(): ${type} { exit; }`,
  });

  function resultsOf(name, type) {
    const engine = engineOf(files(type));
    engine.check(engine.files.checked.filter(({ source }) => source.name === name));
    return engine.snapshot().results;
  }

  test('each keep their own queries', () => {
    const engine = engineOf(files('bool'));
    for (const name of ['a.php', 'b.php']) engine.results.merge(resultsOf(name, 'int'));
    expect(staleIn(engine)).toEqual(['b.php', 'one.php', 'two.php']);
  });

  test('are stale if they were made from different versions of a file', () => {
    const engine = engineOf(files('int'));
    for (const type of ['int', 'bool']) engine.results.merge(resultsOf('b.php', type));
    expect(staleIn(engine)).toContain('b.php');
  });
});

test('a file that was not checked has no result', () => {
  const engine = engineOf({ 'a.php': '' });
  expect(() => engine.resultsOf(engine.files.checked)).toThrow('a.php was not checked');
});

test("an exception in the parser is a checked file's InternalError, but stops the run for a stub", () => {
  expect(engineOf({ 'a.php': 'crash', 'b.php': '<?php gone();' }).check()).toMatchObject([
    { issues: [{ type: 'InternalError', message: 'Canticle failed to read this file: out of range' }] },
    { issues: [{ type: 'UndefinedFunction' }] },
  ]);
  expect(() => engineOf({}, { stubs: sourcesOf({ 'a.phpstub': 'crash' }) })).toThrow('out of range');
});

test('a library that is cut short is named', () => {
  expect(() => new PhpLibrary('function:abs\t[[704').builtinsOf(80300)('function', 'abs')).toThrow('is cut short');
});
