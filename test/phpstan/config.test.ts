// How phpstan.neon is found and read.
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { psalmXml } from '../support/command.js';
import { analyzeFiles, analyzeIn, analyzeRequest, requestIn, runMain } from '../support/in-process.js';
import { temporaryProject, writeFiles } from '../support/temporary-project.js';
import { BAD, errorsIn, errorsOf, neon } from './support.js';

const bad = (...names) => Object.fromEntries(names.map((name) => [name, BAD]));
const checked = async (files, ...args) => (await errorsIn(files, ...args)).map((place) => place.slice(0, -2));
const TWO = bad('a/a.php', 'b/b.php');
const [A, B] = [neon('paths: [a]'), neon('paths: [b]')];

describe('finding it', () => {
  test.each([
    [{ 'phpstan.neon': A, 'phpstan.neon.dist': B }],
    [{ 'phpstan.neon.dist': A, 'phpstan.dist.neon': B }],
    [{ 'phpstan.dist.neon': A }],
    [{ '.phpstan.neon': A, 'phpstan.neon': B }],
  ])('among %j', async (files) => expect(await checked({ ...TWO, ...files })).toEqual(['a/a.php']));

  test('a psalm.xml comes first, even from above', async () => {
    const root = temporaryProject({
      'psalm.xml': psalmXml(),
      'src/phpstan.neon': A,
      ...bad('src/b.php', 'src/a/a.php'),
    });
    expect(errorsOf(await analyzeIn(join(root, 'src')))).toEqual(['src/a/a.php:1', 'src/b.php:1']);
  });

  test('from a folder below it, which is not the working directory of its parameters', async () => {
    const root = temporaryProject({ ...TWO, 'phpstan.neon': neon('paths: [%currentWorkingDirectory%/a]') });
    expect(errorsOf(await analyzeIn(join(root, 'b')))).toEqual(['a/a.php:1']);
  });

  test('by -c', async () => {
    const files = {
      ...TWO,
      'psalm.xml': psalmXml(),
      'ci/x.neon.dist': neon('paths: [../a, %currentWorkingDirectory%/b]'),
    };
    expect(await checked(files, '-c', 'ci/x.neon.dist')).toEqual(['a/a.php', 'b/b.php']);
  });

  test('--init says that psalm.xml now hides it', async () => {
    const root = temporaryProject({ ...TWO, 'phpstan.neon': A });
    expect((await runMain(root, ['--init', 'a'])).stderr).toContain('reads it instead of phpstan.neon');
  });
});

describe('includes', () => {
  const including = (own, other) => ({ ...TWO, 'phpstan.neon': `includes: [b/c.neon]\n${own}`, 'b/c.neon': other });

  test.each([
    ['lists are joined, each relative to its file', A, ['a/a.php', 'b/b.php']],
    ['a key with ! replaces', neon('paths!: [a]'), ['a/a.php']],
    ['an empty value replaces nothing', neon('paths:'), ['b/b.php']],
  ])('%s', async (_, own, expected) => expect(await checked(including(own, neon('paths: [.]')))).toEqual(expected));

  test('the including file sets the level', async () => {
    const files = { ...including(neon('level: 4'), neon('level: 5', 'paths: [../c]')), 'c/c.php': '<?php strlen([]);' };
    expect(await checked(files)).toEqual([]);
  });

  test('a file that is included twice counts once', async () => {
    const entry = neon('ignoreErrors: [{identifier: function.notFound, path: a/a.php, count: 1}]');
    const files = { 'phpstan.neon': `includes: [x.neon, ./x.neon]\n${A}`, 'x.neon': entry };
    expect(await errorsIn({ ...files, 'a/a.php': `${BAD}\nmissing();` })).toEqual(['a/a.php:2']);
  });

  test("extensions are not opened, but a package's shared config is", async () => {
    const names = ['larastan/larastan/extension.neon', 'phpstan/phpstan-strict-rules/x.neon', 'acme/a/extension.neon'];
    const includes = [...names, 'acme/gone/x.neon', 'acme/style/x.neon'].map((name) => `vendor/${name}`);
    const result = await analyzeFiles({
      ...TWO,
      ...Object.fromEntries(names.map((name) => [`vendor/${name}`, '[broken'])),
      'vendor/acme/style/x.neon': neon('paths: [%rootDir%/../../../a]'),
      'phpstan.neon': `includes: [${includes}, tools/vendor/a/b/c.neon, 'phar://phpstan.phar/conf/bleedingEdge.neon']`,
    });
    expect(errorsOf(result)).toEqual(['a/a.php:1']);
    expect(result.warnings.map((warning) => warning.split('Canticle: ')[1].split(', '))).toEqual([
      [...includes.slice(1, 4), 'tools/vendor/a/b/c.neon', 'phar://phpstan.phar/conf/bleedingEdge.neon'],
    ]);
  });

  test("the vendor folder is Composer's", async () => {
    const files = { ...TWO, 'composer.json': { config: { 'vendor-dir': 'lib' } }, 'lib/a/b/extension.neon': '[broken' };
    expect(await checked({ ...files, 'phpstan.neon': `includes: [lib/a/b/extension.neon]\n${A}` })).toEqual([
      'a/a.php',
    ]);
  });

  test('an edit to one is seen through the cache', async () => {
    const root = temporaryProject({ ...including(A, neon('level: 4')), 'a/a.php': '<?php strlen([]);' });
    vi.stubEnv('XDG_CACHE_HOME', join(root, 'cache'));
    const run = async () => errorsOf(await analyzeRequest({ ...requestIn(root), useCache: true }));
    expect(await run()).toEqual([]);
    writeFiles(root, { 'b/c.neon': neon('level: 5') });
    expect(await run()).toEqual(['a/a.php:1']);
    writeFiles(root, { 'b/c.neon': neon('level: 5', 'ignoreErrors: [{identifier: argument.type}]') });
    expect(await run()).toEqual([]);
    vi.unstubAllEnvs();
  });
});

describe('paths', () => {
  const FILES = bad('s/a.php', 's/b/c.php', 's/b/d/e.php', 's/bc/f.php', 's/.g.php', 's/.h/i.php');
  const left = async (exclusion, ...args) => {
    const result = await analyzeFiles({ ...FILES, 'phpstan.neon': neon('paths: [s]', exclusion) }, ...args);
    expect(result.warnings).toEqual([]);
    return errorsOf(result)
      .map((place) => place.at(-7))
      .join('');
  };

  test.each([
    ['excludePaths: []', 'acef'],
    ['excludePaths: [s/b]', 'af'],
    ['excludePaths: [./s/b/*.php]', 'af'],
    ['excludePaths: [s/b*]', 'a'],
    ['excludePaths: [*/d/*, s/?.php]', 'cf'],
    ['excludePaths: [*/d]', 'acef'],
    ['excludePaths: ["s/[!b]*"]', 'cef'],
    ['excludePaths: ["*/[a-c].php"]', 'ef'],
    ['excludePaths: ["*/[!a-cz-y].php"]', 'ac'],
    ['excludePaths: [s/b (?), gone (?)]', 'af'],
    ['excludePaths: {analyse: [s/a.php], analyseAndScan: [s/bc/]}', 'ce'],
    ['excludes_analyse: [s/b]', 'af'],
  ])('%s', async (exclusion, expected) => expect(await left(exclusion)).toBe(expected));

  test('named paths win, and exclusions still hold below them', async () => {
    expect(await left('excludePaths: [*/d/*]', 's/b')).toBe('c');
    expect(await left('excludePaths: [*/d/*]', 's/b/d')).toBe('e');
  });

  test('one that named paths replace need not exist', async () => {
    expect(await checked({ ...TWO, 'phpstan.neon': neon('paths: [gone]') }, 'a')).toEqual(['a/a.php']);
  });

  test("wildcards and percent signs in the project's own path are plain text", async () => {
    const config = neon('paths: [a, %currentWorkingDirectory%/b]', 'excludePaths: [a/c*]');
    const files = { '[x]%y%/phpstan.neon': config, ...bad('[x]%y%/a/a.php', '[x]%y%/a/c.php', '[x]%y%/b/b.php') };
    expect(errorsOf(await analyzeIn(join(temporaryProject(files), '[x]%y%')))).toEqual(['a/a.php:1', 'b/b.php:1']);
  });

  test('a hidden folder is checked if it is listed', async () => {
    expect(await checked({ ...bad('.h/i.php'), 'phpstan.neon': neon('paths: [., .h]') })).toEqual(['.h/i.php']);
  });

  test("without any, Composer's folders count", async () => {
    const composer = { autoload: { classmap: ['a', 'b'] } };
    expect(await checked({ ...TWO, 'composer.json': composer, 'phpstan.neon': neon('excludePaths: [b/*]') })).toEqual([
      'a/a.php',
    ]);
  });

  test('own parameters and the environment', async () => {
    vi.stubEnv('CODE', 'b');
    const files = { ...TWO, 'phpstan.neon': neon('own: {all: [a, %env.CODE%/]}', 'paths: %own.all%') };
    const result = await analyzeFiles(files);
    vi.unstubAllEnvs();
    expect([errorsOf(result), result.warnings]).toEqual([['a/a.php:1', 'b/b.php:1'], []]);
  });

  test('fileExtensions add to php', async () => {
    const files = {
      ...bad('a/a.php', 'a/b.inc', 'a/c.txt'),
      'phpstan.neon': neon('paths: [a]', 'fileExtensions: [inc]'),
    };
    expect(await checked(files)).toEqual(['a/a.php', 'a/b.inc']);
  });

  test.each([
    ['scanFiles: [x/x.php]', []],
    ['scanDirectories: [x]', []],
    ['bootstrapFiles: [boot.php]', []],
    ['stubFiles: [x/x.php]', []],
    ['paths: [x], excludePaths: {analyse: [x/*]}', []],
    ['paths: [x], excludePaths: [x/*]', ['a/a.php']],
    ['scanDirectories: [x], excludePaths: [x/x.php]', ['a/a.php']],
  ])('symbols under %s', async (setting, expected) => {
    const files = {
      'a/a.php': BAD,
      'x/x.php': '<?php function missing(): void { other(); }',
      'boot.php': "<?php require __DIR__ . '/x/x.php';",
      'phpstan.neon': `includes: [a.neon]\nparameters: {${setting}}`,
      'a.neon': A,
    };
    expect(await checked(files)).toEqual(expected);
  });
});

test.each([
  ['phpVersion: 80100', [], []],
  ['phpVersion: 80099', [], ['a/a.php']],
  ['phpVersion: {min: 70100, max: 80400}', [], ['a/a.php']],
  ['phpVersion: 70400', ['--php-version=8.1'], []],
])('%s with %j', async (setting, args, expected) => {
  const files = { 'a/a.php': '<?php array_is_list([]);', 'phpstan.neon': neon('level: 0', 'paths: [a]', setting) };
  expect(await checked(files, ...args)).toEqual(expected);
});

test('one warning names all that has no effect', async () => {
  const patterns = [1, 2, 3, 4, 5].map((n) => `'#Rule ${n}#'`);
  const settings = [
    'paths: [a]',
    'tmpDir: %sysGetTempDir%',
    'checkOne: false',
    'checkTwo: true',
    'scanFiles: [gone.php]',
  ];
  const { warnings } = await analyzeFiles({
    ...TWO,
    'phpstan.neon': `includes: [x.php]\nrules: [A]\n${neon(...settings, `ignoreErrors: ['#undefined method a++#', ${patterns}]`)}`,
    'x.php': "<?php return ['parameters' => ['level' => PHP_VERSION_ID > 1 ? 1 : 2]];",
  });
  expect(warnings.map((warning) => warning.split('Canticle: ')[1])).toEqual([
    'rules, checkTwo, x.php (it would have to be run), gone.php (it does not exist), ' +
      '6 patterns of ignoreErrors (#undefined method a++#, #Rule 1#, #Rule 2#, #Rule 3#, #Rule 4# and 1 more)',
  ]);
});

test.each([
  ['parameters:\n\tlevel: 1\n\t\tpaths: [a]', /phpstan.neon is not valid NEON: wrong indentation on line 3/],
  ['words', /phpstan.neon must have sections/],
  ['parameters: 1', /parameters in .* must have names and values/],
  ['includes: x.neon', /includes in .* must be a list$/],
  ['includes: [1]', /includes in .* must be a list of paths/],
  ['includes: [gone.neon]', /gone.neon does not exist, but .*phpstan.neon includes it/],
  ['includes: [loop.neon]', /phpstan.neon includes itself, through .*loop.neon/],
  ['includes: [broken.php]', /broken.php is not valid PHP: .* on line 2/],
  [neon('level: 11'), /level in .* must be from 0 to 10, or max, but it is "11"/],
  [neon('level: [1]'), /or max$/],
  [neon('phpVersion: 8.3'), /phpVersion in .* must be a number up to 80599/],
  [neon('checkNullables: 1'), /checkNullables in .* must be true or false/],
  [neon('paths: [gone]'), /gone does not exist, but paths in/],
  [neon('paths: [1]'), /paths in .* must hold only strings/],
  [neon('paths: [%x%]'), /uses the parameter %x%, which is not defined/],
  [neon('paths: [%x%]', 'x: a/%x%'), /%x% in .* is defined by itself/],
  [
    neon('paths: [%0%]', ...Array.from({ length: 40 }, (_, n) => `${n}: %${n + 1}%%${n + 1}%`), '40: a'),
    /too many others/,
  ],
  [neon('paths: [a/%x%]', 'x: [b]'), /uses the list %x% as a part of a string/],
  [neon('ignoreErrors: [{identifier: a.b, pth: c}]'), /has the unknown key "pth"/],
  [neon('ignoreErrors: [{path: a}]'), /neither a message nor an identifier/],
  [neon('ignoreErrors: [{identifier: a.b, count: many}]'), /count of ignoreErrors in .* is not a whole number/],
])('refuses config %#', async (text, message) => {
  const files = { ...TWO, 'phpstan.neon': text, 'loop.neon': 'includes: [phpstan.neon]', 'broken.php': '<?php\n[;' };
  await expect(analyzeFiles(files)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});
