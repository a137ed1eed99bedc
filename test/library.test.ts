// PHP's own library: lookup by version, the soundness of every merged declaration, and the build's checks on stubs.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { buildLibrary } from '../scripts/build-library.mjs';
import { docblockOf } from '../src/parser/docblock/parse.js';
import { parsePhp } from '../src/parser/php/parse.js';
import { nodePlatform } from '../src/host/platform.js';

const readLibrary = (path) =>
  new Map([...readFileSync(path, 'utf8').matchAll(/^(.*)\t(.*)$/gm)].map(([, key, json]) => [key, JSON.parse(json)]));

const library = readLibrary(new URL('../dist/php-library.txt', import.meta.url));
const variants = [...library].flatMap(([key, runs]) => runs.map(([first, , source]) => ({ key, first, source })));
const sourceOf = (key, version, from = library) =>
  from.get(key)?.find(([first, last]) => first <= version && version <= last)?.[2];
const lookUp = (kind, name, version) => [nodePlatform().library.builtinsOf(version)(kind, name)?.tree].filter(Boolean);

describe('builtinsOf', () => {
  it.each([
    ['function', 'str_contains', 70400, false],
    ['function', 'str_contains', 80000, true],
    ['function', 'array_find', 80399, false],
    ['function', 'array_find', 80400, true],
    ['function', 'create_function', 50600, true],
    ['function', 'create_function', 80000, false],
    ['function', 'array_first', 90000, true],
    ['function', 'STRLEN', 80300, true],
    ['function', 'gmp_add', 80500, true],
    ['function', 'fastcgi_finish_request', 80300, true],
    ['function', 'ArrayObject', 80300, false],
    ['class', 'random\\RANDOMIZER', 80200, true],
    ['class', 'Socket', 70400, false],
    ['class', '', 80300, false],
    ['class', 'Café', 80300, false],
    ['constant', 'E_ALL', 80300, true],
    ['constant', 'e_all', 80300, false],
  ])('%s %s in %i exists: %s', (kind, name, version, exists) => {
    expect(lookUp(kind, name, version)).toHaveLength(exists ? 1 : 0);
  });

  it('parses a symbol once', () => {
    expect(lookUp('class', 'ArrayObject', 80300)[0]).toBe(lookUp('class', 'arrayobject', 80312)[0]);
  });

  it('finds every symbol, alone in its file and under its own name', () => {
    const lost = variants.filter(({ key, first }) => {
      const [kind, name] = key.split(':');
      const declared = lookUp(kind, name, first).flatMap((file) => [
        ...file.classes,
        ...file.functions,
        ...file.constants,
      ]);
      return declared.length !== 1 || declared[0].name.name.toLowerCase() !== name.toLowerCase();
    });
    expect(lost.map(({ key }) => key)).toEqual([]);
  });
});

describe('the merged declarations', () => {
  it('are valid PHP with valid docblocks', () => {
    const faults = variants.flatMap(({ key, source }) => {
      const file = parsePhp(key, source, 80500);
      const found = [file.fault ?? [], ...file.comments.map((comment) => docblockOf(comment).faults)].flat();
      return found.map(({ message }) => `${key}: ${message}`);
    });
    expect(faults).toEqual([]);
  });

  it('give type arguments to every generic parent and interface', () => {
    const classDocblock = (source = '') => source.split(/^[^ /<n].*\{$/m)[0];
    const missing = variants.flatMap(({ key, first, source }) => {
      const ancestors = /^[^ /].* \{$/m.exec(source)?.[0].match(/(?<= \\)[\w\\]+/g) ?? [];
      return ancestors
        .filter((name) => classDocblock(sourceOf(`class:${name.toLowerCase()}`, first)).includes('@template'))
        .filter((name) => !new RegExp(`@(extends|implements) \\\\?${name.split('\\').at(-1)}<`).test(source))
        .map((name) => `${key} ${name}`);
    });
    expect(missing).toEqual([]);
  });

  it('hold no path of the machine that generated them', () => {
    expect(variants.filter(({ source }) => /['"](\.:)?\/\w+\//.test(source)).map(({ key }) => key)).toEqual([]);
  });

  it.each([
    ['function:curl_init', 70400, '@return resource|false'],
    ['function:curl_init', 80000, '): \\CurlHandle|false'],
    ['function:substr', 70400, '): string|false'],
    ['function:substr', 80000, '): string {}'],
    ['function:fread', 80300, '@param resource $stream'],
    ['function:utf8_encode', 80200, '@deprecated'],
    ['function:array_multisort', 80300, '@prefer-ref'],
    ['function:strpos', 80300, '@falsable-result'],
    ['function:array_pop', 80300, '@nullable-result'],
    ['function:sort', 80300, '@psalm-pure'],
    ['function:array_keys', 80300, '$filter_value = UNKNOWN'],
    ['class:countable', 70400, '@tentative-return-type'],
    ['class:splfixedarray', 70400, '@implements \\Iterator<int, TValue>'],
    ['class:splfixedarray', 80000, '@implements IteratorAggregate<int, TValue>'],
    ['constant:PHP_VERSION', 80300, '= UNKNOWN;'],
    ['constant:JSON_THROW_ON_ERROR', 80300, '= 4194304;'],
  ])('%s in %i has %s', (key, version, text) => {
    expect(sourceOf(key, version)).toContain(text);
  });

  it.each(['array_rand', 'str_shuffle', 'time', 'printf', 'file_get_contents'])('%s is not pure', (name) => {
    expect(sourceOf(`function:${name}`, 80300)).not.toContain('@psalm-pure');
  });
});

describe('buildLibrary', () => {
  const SIGNATURES =
    '-8.0\tfunction pick($a)\n8.1-\tfunction pick($a, $b)\n*\tclass Box\n*\t  public function open()\n';

  async function build(name, text) {
    const folder = mkdtempSync(join(tmpdir(), 'canticle-stubs-'));
    try {
      mkdirSync(join(folder, 'signatures'));
      writeFileSync(join(folder, 'signatures/core.txt'), SIGNATURES);
      mkdirSync(join(folder, 'tags'));
      writeFileSync(join(folder, name.endsWith('.txt') ? 'tags' : '', name), text);
      await buildLibrary(folder, folder);
      return readLibrary(join(folder, 'php-library.txt'));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  it('documents a parameter only in the versions that have it', async () => {
    const built = await build('a.php', '/** @param int $b */\nfunction pick() {}');
    expect(sourceOf('function:pick', 80000, built)).toBe('<?php\nfunction pick($a) {}\n');
    expect(sourceOf('function:pick', 80100, built)).toContain('@param int $b');
  });

  it.each([
    ['a.php', 'function pack() {}', 'a.php: PHP has no function pack'],
    ['a.php', 'class Box\n{\n    public function close() {}\n}', 'a.php: PHP has no function Box::close'],
    ['a.php', '/** @param int $c */\nfunction pick() {}', 'a.php: pick has no parameter $c'],
    ['a.php', '/** @return ($b is int ? 1 : 2) */\nfunction pick() {}', 'a.php: pick has no parameter $b in PHP 7.4'],
    ['a.php', '/** @since 9.9 */\nfunction pick() {}', 'a.php: pick names a version other than'],
    ['a.php', '/** @extends Crate<int> */\nclass Box {}', 'but PHP declares "class Box"'],
    ['a.txt', '@psalm-pure\npick Box::get*', 'a.txt: nothing in PHP matches Box::get*'],
  ])('rejects %s holding %j', async (name, text, message) => {
    await expect(build(name, text)).rejects.toThrow(message);
  });
});
