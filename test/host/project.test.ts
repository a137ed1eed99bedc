// Which files a project checks, and where its other symbols are found.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { inputOf } from '../../src/host/analysis-plan.js';
import { loadProject } from '../../src/host/project.js';
import { FileSet } from '../../src/engine/file-set.js';
import { analyzeFiles, analyzeIn } from '../support/in-process.js';
import { temporaryProject } from '../support/temporary-project.js';

const EMPTY = '<?php';
const load = (files, paths = [], options = {}) => loadProject({ root: temporaryProject(files), paths, options });
const names = (files) => files.map(({ name }) => name);
const found = (project, kind, name) => {
  const file = new FileSet(inputOf(project), new Map()).buildIndex().find(kind, name);
  const isOnDemand = file && file.role !== 'builtin' && !project.files.some(({ name }) => name === file.tree.path);
  return isOnDemand ? file.tree.path : '';
};

describe('without psalm.xml', () => {
  const files = {
    'composer.json': {
      require: { php: '^8.1' },
      autoload: {
        'psr-4': { 'App\\': ['src/', 'gone/'] },
        files: ['helpers.php'],
        'exclude-from-classmap': ['/src/Tests/'],
      },
      'autoload-dev': { 'psr-4': { 'Spec\\': 'spec/' } },
    },
    'helpers.php': EMPTY,
    'src/A.php': EMPTY,
    'src/notes.txt': '',
    'src/Tests/T.php': EMPTY,
    'spec/S.php': '<?php namespace Spec; class S {}',
    'vendor/v/V.php': EMPTY,
  };

  test("Composer's autoload folders are checked, at its lowest PHP version", () => {
    const project = load(files);
    expect(names(project.files)).toEqual(['helpers.php', 'src/A.php']);
    expect(project.options.phpVersion).toBe(80100);
    expect(found(project, 'class', 'Spec\\S')).toBe('spec/S.php');
  });

  test('a vendor folder is checked only when named', () => {
    expect(names(load(files, ['.', 'src/A.php']).files)).toEqual([
      'helpers.php',
      'spec/S.php',
      'src/A.php',
      'src/Tests/T.php',
    ]);
    expect(names(load(files, ['vendor']).files)).toEqual(['vendor/v/V.php']);
  });

  test('a symlink loop ends', () => {
    const root = temporaryProject({ 'src/a/A.php': EMPTY });
    symlinkSync(join(root, 'src'), join(root, 'src/a/loop'), 'junction');
    expect(names(loadProject({ root, paths: ['src'], options: {} }).files)).toEqual(['src/a/A.php']);
  });
});

describe('psalm.xml', () => {
  const files = {
    'psalm.xml.dist': `<?xml version="1.0"?>
      <psalm xmlns="https://getpsalm.org/schema/config" errorLevel="4" phpVersion="8.2"
        sealAllMethods="false" findUnusedCode="true">
        <projectFiles>
          <directory name="modules/*/src"/><file name="R&amp;D.php"/>
          <ignoreFiles><directory name="modules/a/src/old"/><file name="gone.php"/></ignoreFiles>
        </projectFiles>
        <extraFiles><directory name="lib"/></extraFiles>
        <stubs><file name="redis.phpstub"/></stubs>
      </psalm>`,
    'composer.json': { require: { php: '^8.0' } },
    'R&D.php': '<?php function research() {}',
    'modules/a/src/A.php': EMPTY,
    'modules/a/src/old/Old.php': '<?php class Old {}',
    'modules/a/tests/T.php': EMPTY,
    'lib/L.php': EMPTY,
    'redis.phpstub': EMPTY,
  };

  test('gives the files and options', () => {
    const project = load(files);
    expect([project.files, project.extraFiles, project.stubs].map(names)).toEqual([
      ['R&D.php', 'modules/a/src/A.php'],
      ['lib/L.php'],
      ['redis.phpstub'],
    ]);
    expect(project.options).toMatchObject({ errorLevel: 4, phpVersion: 80200, sealAllMethods: false });
    expect(found(project, 'class', 'Old')).toBe('modules/a/src/old/Old.php');
  });

  test('yields to given paths and options, and its other files stay known', () => {
    const project = load(files, ['modules/a/src'], { errorLevel: 1 });
    expect(names(project.files)).toEqual(['modules/a/src/A.php']);
    expect(project.options.errorLevel).toBe(1);
    expect(found(project, 'function', 'research')).toBe('R&D.php');
  });
});

describe('vendor symbols', () => {
  const autoload = {
    'psr-4': { 'Acme\\': 'src' },
    'psr-0': { Legacy_: 'old' },
    classmap: ['misc'],
    files: ['boot.php'],
  };
  const acme = {
    'composer.json': { config: { 'vendor-dir': 'deps' } },
    'app.php': EMPTY,
    'deps/acme/kit/composer.json': { require: { php: '^8.2' }, autoload },
    'deps/acme/kit/src/Box/Lid.php': '<?php namespace Acme\\Box; class Lid {}',
    'deps/acme/kit/src/Box/open.php': '<?php namespace Acme\\Box; function open() {}',
    'deps/acme/kit/old/Legacy/Crate.php': '<?php class Legacy_Crate {}',
    'deps/acme/kit/misc/several.php': '<?php namespace Odd; interface One {}',
    'deps/acme/kit/boot.php': "<?php require __DIR__ . '/real.php'; class_alias(Odd\\One::class, 'Odd\\Uno');",
    'deps/acme/kit/real.php':
      "<?php namespace Acme; const A = 1, B = 2; define('DEPTH', 3); function &pack() {} class Loose {}",
  };
  const metadata = {
    'installed.json': { 'deps/composer/installed.json': { packages: [{ 'install-path': '../acme/kit', autoload }] } },
    "Composer 1's installed.json": { 'deps/composer/installed.json': [{ name: 'acme/kit', autoload }] },
    'the generated maps': Object.fromEntries(
      Object.entries({
        psr4: "'Acme\\\\' => array($baseDir . '/none', $vendorDir . '/acme/kit/src')",
        namespaces: "'Legacy_' => array($vendorDir . '/acme/kit/old')",
        classmap: "'Odd\\\\One' => $vendorDir . '/acme/kit/misc/several.php'",
        files: "'0e6d' => $baseDir . '/deps/acme/kit/boot.php'",
      }).map(([name, entry]) => [`deps/composer/autoload_${name}.php`, `<?php\nreturn array(\n    ${entry},\n);\n`]),
    ),
  };

  test.each(Object.keys(metadata))('are found through %s', (form) => {
    const project = load({ ...acme, ...metadata[form] }, ['.']);
    const fileOf = (kind, name) => found(project, kind, name).replace('deps/acme/kit/', '');
    expect(names(project.files)).toEqual(['app.php']);
    expect(fileOf('class', 'Acme\\Box\\Lid')).toBe('src/Box/Lid.php');
    expect(fileOf('class', 'Legacy_Crate')).toBe('old/Legacy/Crate.php');
    expect(fileOf('class', 'odd\\ONE')).toBe('misc/several.php');
    expect(fileOf('class', 'Odd\\Uno')).toBe('boot.php');
    expect(fileOf('class', 'Acme\\Loose')).toBe('real.php');
    expect(fileOf('function', 'Acme\\Pack')).toBe('real.php');
    expect(fileOf('function', 'Acme\\Box\\open')).toBe('src/Box/open.php');
    expect(fileOf('constant', 'Acme\\B')).toBe('real.php');
    expect(fileOf('constant', 'DEPTH')).toBe('real.php');
    expect(fileOf('function', 'App\\pack')).toBe('');
    expect(fileOf('class', 'Acme\\Missing')).toBe('');
  });

  test('of a package inside a vendor folder come from the project around it', () => {
    const other = { name: 'acme/other', autoload: { 'psr-4': { 'Other\\': '' } } };
    const files = Object.entries({
      ...acme,
      'deps/composer/installed.json': [other],
      'deps/acme/other/O.php': '<?php namespace Other; class O {}',
    }).map(([name, content]) => [`shop/${name}`, content]);
    const project = load(Object.fromEntries(files), ['shop/deps/acme/kit/src']);
    expect(project.options.phpVersion).toBe(80200);
    expect(found(project, 'class', 'Other\\O')).toBe('shop/deps/acme/other/O.php');
    expect(found(project, 'class', 'Odd\\One')).toBe('shop/deps/acme/kit/misc/several.php');
  });
});

test.each([
  [{}, [], /Nothing to check/],
  [{ 'composer.json': {} }, [], /Nothing to check/],
  [{}, ['src'], /Cannot check src: no such file or folder/],
  [{ 'src/a.txt': '' }, ['src'], /No PHP files to check in .*src/],
  [{ 'composer.json': '{' }, [], /composer\.json is not valid JSON/],
  [{ 'psalm.xml': '<psalm>\n<a></psalm>' }, [], /psalm\.xml is not valid XML at line 2/],
  [{ 'psalm.xml': '<phpunit/>' }, [], /must be <psalm>/],
  [{ 'psalm.xml': '<psalm errorLevel="max"/>' }, [], /errorLevel in .*psalm\.xml must be/],
  [{ 'psalm.xml': '<psalm><projectFiles><directory name="lib"/></projectFiles></psalm>' }, [], /lib does not exist/],
  [{ 'psalm.xml': '<psalm><stubs><file/></stubs></psalm>' }, [], /has no name attribute/],
])('%j with paths %j is refused', (files, paths, message) => {
  expect(() => load(files, paths)).toThrow(message);
});

test("an ignored file is checked if it is named, and Composer's folders keep the config's ignored ones", () => {
  const files = {
    'psalm.xml': '<psalm><projectFiles><ignoreFiles><directory name="src/old"/></ignoreFiles></projectFiles></psalm>',
    'composer.json': { autoload: { classmap: ['src'] } },
    'src/a.php': EMPTY,
    'src/old/b.php': EMPTY,
  };
  expect([[], ['src'], ['src/old/b.php']].map((paths) => names(load(files, paths).files))).toEqual([
    ['src/a.php'],
    ['src/a.php'],
    ['src/old/b.php'],
  ]);
});

test('extra files are searched by the extensions of the config', () => {
  const project = load({
    'psalm.xml': `<psalm><projectFiles><file name="a.php"/></projectFiles><extraFiles><directory name="lib"/></extraFiles>
      <fileExtensions><extension name="inc"/></fileExtensions></psalm>`,
    'a.php': EMPTY,
    'lib/b.inc': EMPTY,
    'lib/c.php': EMPTY,
  });
  expect(names(project.extraFiles)).toEqual(['lib/b.inc']);
});

describe('Composer', () => {
  const generated = (entry) => `<?php\nreturn array(\n    ${entry},\n);\n`;

  test('packages that are not installed get a warning', () => {
    const warnings = (require, more = {}) =>
      load({ 'composer.json': { require }, 'a.php': '', ...more }, ['a.php']).warnings;
    expect(warnings({ 'acme/kit': '*' })).toEqual([expect.stringContaining('Run "composer install"')]);
    expect(warnings({ php: '^8.1', 'ext-json': '*' })).toEqual([]);
  });

  test('the PHP version is that of the nearest manifest, with or without a config', () => {
    const files = {
      'composer.json': { require: { php: '^8.0' } },
      'kit/composer.json': { require: { php: '^8.2' } },
      'kit/a.php': '',
    };
    expect(load(files, ['kit/a.php']).options.phpVersion).toBe(80200);
    expect(load({ ...files, 'psalm.xml': '<psalm/>' }, ['kit']).options.phpVersion).toBe(80000);
  });

  test("a manifest among the config's project files supplies its packages", () => {
    const project = load({
      'psalm.xml': '<psalm><projectFiles><directory name="shop"/></projectFiles></psalm>',
      'shop/composer.json': {},
      'shop/a.php': EMPTY,
      'shop/vendor/composer/installed.json': [{ name: 'acme/kit', autoload: { classmap: ['Lid.php'] } }],
      'shop/vendor/acme/kit/Lid.php': '<?php class Lid {}',
    });
    expect(found(project, 'class', 'Lid')).toBe('shop/vendor/acme/kit/Lid.php');
  });

  test('COMPOSER_VENDOR_DIR names the vendor folder', () => {
    vi.stubEnv('COMPOSER_VENDOR_DIR', 'deps');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(names(load({ 'composer.json': {}, 'a.php': EMPTY, 'deps/b.php': EMPTY }, ['.']).files)).toEqual(['a.php']);
  });

  test('the generated class map may hold an absolute path', () => {
    const elsewhere = join(temporaryProject({ 'Lid.php': '<?php class Lid {}' }), 'Lid.php');
    const map = generated(`'Lid' => '${elsewhere.replaceAll('\\', '/')}'`);
    const project = load({ 'composer.json': {}, 'a.php': EMPTY, 'vendor/composer/autoload_classmap.php': map }, [
      'a.php',
    ]);
    expect(found(project, 'class', 'Lid')).toMatch(/Lid\.php$/);
  });

  test('a class may share a file of its namespace, but a function must be in one with a lower-case name', () => {
    const project = load(
      {
        'composer.json': { autoload: { 'psr-4': { 'Kit\\': 'kit' } } },
        'a.php': EMPTY,
        'kit/Lid.php': '<?php namespace Kit; class Lid {} class Hinge {} function open() {}',
        'kit/Box/Lid.php': '<?php namespace Kit\\Box; class Lid {}',
      },
      ['a.php'],
    );
    expect(found(project, 'class', 'Kit\\Hinge')).toBe('kit/Lid.php');
    expect(found(project, 'class', 'Kit\\Box\\Lid')).toBe('kit/Box/Lid.php');
    expect(found(project, 'function', 'Kit\\open')).toBe('');
  });

  test("a vendor file may use newer syntax than the project's", () => {
    const files = {
      'composer.json': { require: { php: '^7.4' }, 'autoload-dev': { classmap: ['kit'] } },
      'a.php': EMPTY,
      'kit/Suit.php': '<?php enum Suit { case Hearts; }',
    };
    expect(found(load(files, ['a.php']), 'class', 'Suit')).toBe('kit/Suit.php');
  });

  test("an unchecked file's function shadows a global one only in a project without PSR-4 rules", () => {
    const files = {
      'psalm.xml': '<psalm><projectFiles><directory name="src"/></projectFiles></psalm>',
      'src/a.php': EMPTY,
      'src/b.php': '<?php namespace App; function strlen() {} function measure() {} class Exception {}',
    };
    const withRules = load({ ...files, 'composer.json': { autoload: { 'psr-4': { 'Kit\\': 'kit' } } } }, ['src/a.php']);
    expect(found(load(files, ['src/a.php']), 'function', 'App\\strlen')).toBe('src/b.php');
    expect(found(withRules, 'function', 'App\\strlen')).toBe('');
    expect(found(withRules, 'function', 'App\\measure')).toBe('src/b.php');
    expect(found(withRules, 'class', 'App\\Exception')).toBe('src/b.php');
  });

  test('a linked package is found, and is not a duplicate of itself', async () => {
    const root = temporaryProject({
      'composer.json': { config: { 'vendor-dir': 'deps' } },
      'deps/composer/installed.json': {
        packages: [{ 'install-path': '../kit', autoload: { 'psr-4': { 'Kit\\': '' } } }],
      },
      'kit/Lid.php': '<?php namespace Kit; final class Lid {}',
      'src/a.php': '<?php (new Kit\\Lid())->open();',
    });
    symlinkSync(join(root, 'kit'), join(root, 'deps/kit'), 'junction');
    for (const path of ['src', '.'])
      expect((await analyzeIn(root, path)).lines).toEqual(['src/a.php:1 error UndefinedMethod']);
  });
});

test('stubs and extra files declare symbols without being checked', async () => {
  const { lines } = await analyzeFiles({
    'psalm.xml': `<psalm><projectFiles><file name="a.php"/></projectFiles>
      <extraFiles><file name="b.php"/></extraFiles><stubs><file name="c.phpstub"/></stubs></psalm>`,
    'a.php': '<?php extra(stubbed());',
    'b.php': '<?php function extra(int $a): void { missing(); }',
    'c.phpstub': '<?php function stubbed(): array {}',
  });
  expect(lines).toEqual(['a.php:1 error InvalidArgument']);
});

test('a broken stub stops the run', async () => {
  const files = {
    'a.php': EMPTY,
    'psalm.xml': '<psalm><stubs><file name="s.php"/></stubs></psalm>',
    's.php': '<?php\nclass {',
  };
  await expect(analyzeFiles(files, 'a.php')).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining('The stub s.php is not valid PHP at line 2'),
  });
});

test('a config that is named must exist', async () => {
  await expect(analyzeFiles({ 'a.php': EMPTY }, 'a.php', '-c', 'gone.xml')).rejects.toThrow('gone.xml: no such file');
});

test('the PHP version decides which functions exist', async () => {
  const files = { 'a.php': '<?php exit(str_contains(PHP_OS, "x") ? 1 : 0);' };
  const undefinedFunction = 'a.php:1 error UndefinedFunction';
  expect((await analyzeFiles(files, 'a.php', '--php-version=7.4')).lines).toContain(undefinedFunction);
  expect((await analyzeFiles(files, 'a.php', '--php-version=8.0')).lines).not.toContain(undefinedFunction);
});
