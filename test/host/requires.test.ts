// The symbols that come from required files, from other autoloaders, and from Composer itself.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { psalmXml } from '../support/command.js';
import { analyzeFiles, analyzeIn, analyzeRequest, requestIn } from '../support/in-process.js';
import { temporaryProject, writeFiles } from '../support/temporary-project.js';

const TARE = '<?php function tare(): void {} final class Tray {}';
const PROJECT = { 'psalm.xml': psalmXml(), 'src/use.php': '<?php tare();', 'lib/tare.php': TARE };
const UNKNOWN = ['UndefinedFunction'];
const undefinedIn = ({ issues }) => issues.map(({ type }) => type).filter((type) => type.startsWith('Undefined'));
const undefinedWith = async (files, ...args) => undefinedIn(await analyzeFiles({ ...PROJECT, ...files }, ...args));
const installed = (autoload) => ({ packages: [{ name: 'acme/kit', autoload }] });

describe('a checked file', () => {
  test.each([
    "require __DIR__ . '/../lib/tare.php';",
    "include_once dirname(__FILE__, 2) . DIRECTORY_SEPARATOR . 'lib/tare.php';",
    "function load(): void { require_once(realpath(dirname(__DIR__) . '/lib/tare.php')); }",
    "require '../lib/tare.php';",
    "require 'lib/tare.php';",
    "require PHP_VERSION_ID < 80200 ? 'lib/old.php' : 'lib/tare.php';",
    "const LIB = __DIR__ . '/../lib/'; require LIB . 'tare.php';",
    "define('TARE', 'lib/tare.php'); require TARE;",
    '$here = __DIR__; require "$here/../lib/tare.php";',
    "foreach (glob(__DIR__ . '/../lib/*.php') as $file) require $file;",
  ])('makes known what it loads by: %s', async (code) => {
    expect(await undefinedWith({ 'src/load.php': `<?php ${code}` })).toEqual([]);
  });

  test.each([
    "// require 'lib/tare.php';",
    "require __DIR__ . '/lib/tare.php';",
    "function load(string $name): void { require __DIR__ . '/../lib/' . $name; }",
    "require strrev('lib/tare.php');",
    "require 'lib/' ?? 'tare.php';",
    "require '/dev/zero';",
    `require ${'realpath('.repeat(70)}'lib/tare.php'${')'.repeat(70)};`,
    `$a = 'a/'; ${'$a = $a . $a; '.repeat(60)} require $a;`,
  ])('makes nothing known by: %s', async (code) => {
    expect(await undefinedWith({ 'src/load.php': `<?php ${code}` })).toEqual(UNKNOWN);
  });

  test('is followed through a chain, a cycle, and a constant that a later file defines', async () => {
    const files = {
      'src/a.php': "<?php require LIB . '/first.inc';",
      'src/z.php': "<?php define('LIB', dirname(__DIR__) . '/lib');",
      'lib/first.inc': "<?php require 'first.inc'; require 'tare.php'; gone();",
    };
    expect(await undefinedWith(files)).toEqual([]);
  });

  test('sees what the rest of the project requires', async () => {
    expect(await undefinedWith({ 'src/load.php': "<?php require 'lib/tare.php';" }, 'src/use.php')).toEqual([]);
  });

  test('is where its link leads', async () => {
    const root = temporaryProject({ ...PROJECT, 'lib/load.php': "<?php require __DIR__ . '/tare.php';" });
    symlinkSync(join(root, 'lib/load.php'), join(root, 'src/load.php'));
    expect(undefinedIn(await analyzeIn(root))).toEqual([]);
  });

  test('is checked again, despite the cache, when what is required changes', async () => {
    const root = temporaryProject({ ...PROJECT, 'psalm.xml': psalmXml('cacheDirectory="cache"') });
    const after = async (files) => {
      writeFiles(root, files);
      return undefinedIn(await analyzeRequest({ ...requestIn(root), useCache: true }));
    };
    expect(await after({ 'src/load.php': '<?php function load(): void {}' })).toEqual(UNKNOWN);
    expect(await after({ 'src/load.php': "<?php function load(): void { require 'lib/tare.php'; }" })).toEqual([]);
    expect(await after({})).toEqual([]);
    expect(await after({ 'lib/tare.php': '<?php' })).toEqual(UNKNOWN);
  });
});

describe('the autoloader of a config', () => {
  const withScript = (code, more = {}) =>
    undefinedWith({
      'psalm.xml': psalmXml('autoloader="tools/boot.php"'),
      'src/use.php': '<?php new Tray();',
      'tools/boot.php': `<?php ${code}`,
      ...more,
    });

  test.each([
    ["spl_autoload_register(fn ($class) => require __DIR__ . '/../lib/' . $class . '.php');", []],
    ["$loader->addPsr4('', dirname(__DIR__) . '/lib');", []],
    ["$loader->setPsr4('', [__DIR__ . '/../lib']);", []],
    ["$loader->addPsr4('', __DIR__ . '/lib');", ['UndefinedClass']],
    ["spl_autoload_register(fn ($class) => require 'class-' . $class . '.php');", ['UndefinedClass']],
    ["spl_autoload_register(fn ($class) => require dirname(__DIR__, 2) . '/' . $class);", ['UndefinedClass']],
  ])('with %s leaves %j', async (code, expected) => {
    expect(await withScript(code)).toEqual(expected);
  });

  test('may leave the computing to a checked file', async () => {
    const loader = "<?php function load(string $class): void { require 'lib/' . $class; }";
    const files = { 'src/load.php': loader, 'tools/more.php': "<?php require 'src/load.php';" };
    expect(await withScript("require 'more.php';", files)).toEqual([]);
  });

  const OTHER = {
    'deps/vendor/autoload.php': '<?php',
    'deps/vendor/composer/installed.json': installed({ 'psr-4': { 'Kit\\': 'src' }, files: ['boot.php'] }),
    'deps/vendor/acme/kit/src/Lid.php': '<?php namespace Kit; class Lid {}',
    'deps/vendor/acme/kit/boot.php': "<?php require 'open.php';",
    'deps/vendor/acme/kit/open.php': '<?php function open_lid() {}',
    'src/use.php': '<?php new Kit\\Lid(); open_lid();',
  };

  test("may be another installation's, or require it", async () => {
    expect(await undefinedWith(OTHER)).toEqual(['UndefinedClass', 'UndefinedFunction']);
    expect(await undefinedWith({ ...OTHER, 'psalm.xml': psalmXml('autoloader="deps/vendor/autoload.php"') })).toEqual(
      [],
    );
    expect(await withScript("require __DIR__ . '/../deps/vendor/autoload.php';", OTHER)).toEqual([]);
  });

  test("brings that installation's own rules", async () => {
    const files = {
      ...OTHER,
      'deps/composer.json': { autoload: { classmap: ['../lib'] } },
      'src/use.php': '<?php new Tray();',
    };
    expect(await withScript("require 'deps/vendor/autoload.php';", files)).toEqual([]);
  });
});

describe('Composer', () => {
  const USE =
    "<?php Composer\\InstalledVersions::getVersion('a/b'); (new Composer\\Autoload\\ClassLoader())->register();";

  test("has its own classes, even before an install, and the vendor folder's come first", async () => {
    const files = { 'composer.json': {}, 'src/use.php': USE };
    const loader = { 'vendor/composer/ClassLoader.php': '<?php namespace Composer\\Autoload; class ClassLoader {}' };
    expect((await analyzeFiles({ ...PROJECT, ...files })).lines).toEqual([]);
    expect(await undefinedWith({ ...files, ...loader })).toEqual(['UndefinedMethod']);
    expect(await undefinedWith({ 'src/use.php': USE })).toEqual(['UndefinedClass', 'UndefinedClass']);
  });

  test('sets two variables for the scripts under bin', async () => {
    const code = "<?php echo $_composer_bin_dir; require $_composer_autoload_path ?? 'vendor/autoload.php';";
    const { lines } = await analyzeFiles({
      ...PROJECT,
      'composer.json': { bin: 'src/run.php' },
      'src/run.php': code,
      'src/use.php': code,
    });
    expect(lines).toEqual(['src/use.php:1 error UndefinedGlobalVariable']);
  });

  test.each([
    ['other.json', []],
    ['composer', UNKNOWN],
  ])('with COMPOSER=%s leaves %j', async (name, expected) => {
    vi.stubEnv('COMPOSER', name);
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await undefinedWith({ [name]: { autoload: { files: ['lib/tare.php'] } } })).toEqual(expected);
  });

  const KIT = { name: 'acme/kit', replace: { 'acme/old': '*' }, provide: { 'psr/log-implementation': '1' } };
  const DEV = { 'require-dev': { 'acme/test': '*' } };

  test.each([
    [{ require: { 'Acme/Kit': '*', 'acme/old': '*', 'psr/log-implementation': '*', 'acme/meta': '*' } }, {}, undefined],
    [{ require: { 'acme/new': '*', 'acme/deleted': '*', 'ext-gd': '*' } }, {}, 'acme/new, acme/deleted'],
    [{ require: { 'acme/new': '*' }, replace: { 'acme/new': '*' } }, {}, undefined],
    [DEV, {}, 'acme/test'],
    [DEV, { dev: false }, undefined],
    [{ ...DEV, 'autoload-dev': { classmap: ['src'] } }, { dev: false }, 'acme/test'],
  ])('with %j and an installation with %j, the missing packages are %s', async (manifest, more, missing) => {
    const packages = [KIT, { name: 'acme/deleted' }, { name: 'acme/meta', type: 'metapackage' }];
    const { warnings } = await analyzeFiles({
      ...PROJECT,
      'composer.json': manifest,
      'vendor/composer/installed.json': { packages, ...more },
      'vendor/acme/kit/README': '',
    });
    expect(warnings.map((warning) => warning.split(': ').at(-1))).toEqual(missing ? [missing] : []);
  });
});

describe('the result of a required file', () => {
  const typeOf = async (expression, data) => {
    const code = `<?php function load(string $name): void { \\PHPStan\\dumpType(${expression}); }`;
    const { issues } = await analyzeFiles({
      'psalm.xml': psalmXml(),
      'src/load.php': code,
      'lib/data.php': `<?php ${data}`,
    });
    return issues.map(({ message }) => message.replace('Dumped type: ', ''));
  };
  const DATA = "__DIR__ . '/../lib/data.php'";

  test.each([
    [`require ${DATA}`, "return ['size' => 2];", 'array{size: 2}'],
    [`include ${DATA}`, 'namespace Kit; return [$size, strlen($name)]; function late() {}', 'list{mixed, int}'],
    [`require ${DATA}`, "return array_merge(require 'data.php', []);", 'array<array-key, mixed>'],
    [`require ${DATA}`, 'return ["at $size", $size |> abs(...)];', 'list{string, mixed}'],
    [`require_once ${DATA}`, 'return 1;', 'mixed'],
    [`require ${DATA}`, "if (rand()) return 'early'; return 1;", 'mixed'],
    [`require ${DATA}`, 'echo 1;', 'mixed'],
    ["require 'lib/data.php'", 'return 1;', 'mixed'],
    ['require __DIR__ . "/../lib/$name.php"', 'return 1;', 'mixed'],
    ["require __DIR__ . '/gone.php'", 'return 1;', 'mixed'],
  ])('%s, of `%s`, is %s', async (expression, data, type) => {
    expect(await typeOf(expression, data)).toEqual([type]);
  });

  test('is checked anew when that file changes, and its settings are not taken as fixed', async () => {
    const code = `<?php $settings = require ${DATA}; if ($settings['debug']) echo strlen($settings['name']);`;
    const data = (name) => ({ 'lib/data.php': `<?php return ['debug' => false, 'name' => ${name}];` });
    const root = temporaryProject({ 'psalm.xml': psalmXml(), 'src/load.php': code, ...data("'a'") });
    const reported = async () =>
      (await analyzeRequest({ ...requestIn(root), useCache: true })).issues.map(({ type }) => type);
    expect(await reported()).toEqual([]);
    writeFiles(root, data('[]'));
    expect(await reported()).toEqual(['InvalidArgument']);
    writeFiles(root, data('$unknown'));
    expect(await reported()).toEqual(['MixedArgument']);
  });
});
