import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inputOf } from '../../src/host/analysis-plan.js';
import { loadProject } from '../../src/host/project.js';
import { FileSet } from '../../src/engine/file-set.js';
import { temporaryProject } from '../support/temporary-project.js';

const EMPTY = '<?php';
const load = (files, paths = [], options = {}) => loadProject({ root: temporaryProject(files), paths, options });
const names = (files) => files.map(({ name }) => name);
const found = (project, kind, name) => {
  const file = new FileSet(inputOf(project), new Map()).buildIndex().find(kind, name);
  return file?.role === 'vendor' ? file.tree.path : '';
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

describe('dependencies', () => {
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
    const place = (kind, name) => found(project, kind, name).replace('deps/acme/kit/', '');
    expect(names(project.files)).toEqual(['app.php']);
    expect(place('class', 'Acme\\Box\\Lid')).toBe('src/Box/Lid.php');
    expect(place('class', 'Legacy_Crate')).toBe('old/Legacy/Crate.php');
    expect(place('class', 'odd\\ONE')).toBe('misc/several.php');
    expect(place('class', 'Odd\\Uno')).toBe('boot.php');
    expect(place('class', 'Acme\\Loose')).toBe('real.php');
    expect(place('function', 'Acme\\Pack')).toBe('real.php');
    expect(place('function', 'Acme\\Box\\open')).toBe('src/Box/open.php');
    expect(place('constant', 'Acme\\B')).toBe('real.php');
    expect(place('constant', 'DEPTH')).toBe('real.php');
    expect(place('function', 'App\\pack')).toBe('');
    expect(place('class', 'Acme\\Missing')).toBe('');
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
