// How psalm.xml is found, read and written.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readPsalmConfig } from '../../src/host/config/psalm-config.js';
import { psalmXml } from '../support/command.js';
import { analyzeFiles, analyzeIn, runMain } from '../support/in-process.js';
import { temporaryProject } from '../support/temporary-project.js';

const BAD = '<?php strlen([]);';
const handlers = (text, attributes = '') => psalmXml(attributes, `<issueHandlers>${text}</issueHandlers>`);
const rule = (issue, type, matchers) => `<${issue}><errorLevel type="${type}">${matchers}</errorLevel></${issue}>`;

test('the config is found above the current folder, or above --root', async () => {
  const root = temporaryProject({ 'psalm.xml.dist': psalmXml('errorLevel="7"'), 'src/a/a.php': BAD, 'src/b.php': BAD });
  expect((await analyzeIn(join(root, 'src/a'), 'a.php')).lines).toEqual(['src/a/a.php:1 info InvalidArgument']);
  expect((await analyzeIn(join(root, '..'), `--root=${join(root, 'src')}`)).lines).toHaveLength(2);
});

test('resolveFromConfigFile="false" takes names from the root', async () => {
  const files = { 'tools/p.xml': psalmXml('resolveFromConfigFile="false"'), 'src/a.php': BAD };
  expect((await analyzeFiles(files, '-c=tools/p.xml')).lines).toEqual(['src/a.php:1 error InvalidArgument']);
});

test('handlers apply by folder and by file, and to variants', async () => {
  expect(
    (
      await analyzeFiles({
        'psalm.xml': handlers(
          rule('InvalidArgument', 'suppress', '<directory name="src/*/old"/>') +
            rule('InvalidArgument', 'info', '<file name="src/b.php"/>') +
            '<Trace errorLevel="error"/>',
        ),
        'src/a/old/a.php': '<?php strlen([]); strlen(null);',
        'src/a/older.php': BAD,
        'src/b.php': '<?php strlen(null);\n/** @psalm-trace $a */ $a = 1;',
      })
    ).lines,
  ).toEqual(['src/a/older.php:1 error InvalidArgument', 'src/b.php:1 info NullArgument', 'src/b.php:2 error Trace']);
});

test('handlers apply by referenced symbol', async () => {
  expect(
    (
      await analyzeFiles({
        'psalm.xml': handlers(
          [
            ['UndefinedClass', 'Class', 'Legacy\\*'],
            ['UndefinedMethod', 'Method', 'box::SHUT'],
            ['UndefinedFunction', 'Function', 'old'],
            ['InvalidArgument', 'Function', 'strlen'],
            ['PropertyNotSetInConstructor', 'Property', 'Box::$lid'],
            ['UndefinedGlobalVariable', 'Variable', '$page'],
            ['UndefinedConstant', 'Constant', 'Box::SIZE'],
            ['DeprecatedMethod', 'Class', 'Box'],
          ]
            .map(([issue, kind, name]) => rule(issue, 'suppress', `<referenced${kind} name="${name}"/>`))
            .join(''),
        ),
        'src/a.php': `<?php final class Box { public int $lid; function __construct() {}
      /** @deprecated */ function tie(): void {} }
      new Legacy\\Crate(); (new Box())->shut(); old(); strlen([]); echo $page, Box::SIZE; (new Box())->tie();
      new Crate(); (new Box())->open(); echo $other;`,
      })
    ).lines,
  ).toEqual(
    ['UndefinedClass', 'UndefinedMethod', 'UndefinedGlobalVariable'].map((type) => `src/a.php:4 error ${type}`),
  );
});

test.each([
  ['', ['info MixedAssignment', 'error InvalidStringClass']],
  ['reportMixedIssues="false" allowStringToStandInForClass="true"', []],
  ['reportInfo="false" disableSuppressAll="true"', ['error InvalidStringClass', 'error UndefinedFunction']],
])('the attributes %j decide what is reported', async (attributes, expected) => {
  const code =
    '<?php function f(mixed $a, string $b): void { $c = $a; echo $b::NAME; /** @psalm-suppress all */ gone(); }';
  expect((await analyzeFiles({ 'psalm.xml': psalmXml(attributes), 'src/a.php': code })).lines).toEqual(
    expected.map((each) => `src/a.php:1 ${each}`),
  );
});

test('globals, extensions, includes and the autoloader', async () => {
  const { issues, warnings } = await analyzeFiles({
    'psalm.xml': psalmXml(
      'autoloader="boot.php" xmlns:xi="http://www.w3.org/2001/XInclude"',
      `<xi:include href="parts/globals.xml"/>
      <xi:include href="gone.xml">
      <xi:fallback><fileExtensions><extension name=".inc"/></fileExtensions></xi:fallback></xi:include>`,
    ),
    'parts/globals.xml': '<globals><var name="ids" type="list&lt;int&gt;"/></globals>',
    'boot.php': '<?php function boot(): void {}',
    'src/a.inc': '<?php /** @psalm-trace $ids */ boot(); function f(): void { /** @psalm-trace $ids */ global $ids; }',
    'src/b.php': BAD,
  });
  expect([issues.map(({ message }) => message), warnings]).toEqual([['$ids: list<int>', '$ids: list<int>'], []]);
});

function read(config, more = {}) {
  const root = temporaryProject({ 'psalm.xml': config, 'src/a.php': '', ...more });
  return { root, ...readPsalmConfig(join(root, 'psalm.xml'), root) };
}

test('a handler keeps its level when it is repeated, and one for a plugin is skipped', () => {
  const { issueHandlers, warnings } = read(
    handlers(
      `<InvalidArgument errorLevel="info"/>${rule('InvalidArgument', 'suppress', '<file name="src/a.php"/>')}
      <PluginIssue name="Acme" errorLevel="info"/>`,
    ),
  );
  expect([[...issueHandlers.keys()], warnings]).toEqual([['InvalidArgument'], []]);
  expect(Object.values(issueHandlers.get('InvalidArgument'))).toContain('info');
});

test('a referenced variable keeps its case, and a referenced function has no members', async () => {
  const { lines } = await analyzeFiles({
    'psalm.xml': handlers(
      rule('UndefinedGlobalVariable', 'suppress', '<referencedVariable name="$page"/>') +
        rule('UndefinedMethod', 'suppress', '<referencedFunction name="DateTime"/>'),
    ),
    'src/a.php': '<?php echo $page;\necho $PAGE;\n(new DateTime())->stop();',
  });
  expect(lines).toEqual(['src/a.php:2 error UndefinedGlobalVariable', 'src/a.php:3 error UndefinedMethod']);
});

test.each([
  ['totallyTyped="true"', { errorLevel: 1 }],
  ['totallyTyped="1"', { errorLevel: 1 }],
  ['totallyTyped="true" errorLevel="3"', { errorLevel: 3 }],
  ['totallyTyped="false"', {}],
])('%s gives the options %j', (attributes, options) => {
  expect(read(psalmXml(attributes)).options).toEqual(options);
});

test('threads are read, up to a limit', () => {
  expect(['', 'threads="3"', 'threads="500"'].map((text) => read(psalmXml(text)).threads)).toEqual([undefined, 3, 32]);
});

test.each(['true', '1'])('allowMissingFiles="%s" accepts a name that does not exist', (value) => {
  const { root, stubs } = read(psalmXml('', `<stubs allowMissingFiles="${value}"><file name="gone.php"/></stubs>`));
  expect(stubs.include).toEqual([join(root, 'gone.php')]);
});

test("an include with an xpointer gives the root's children", () => {
  const { extensions } = read(psalmXml('', '<xi:include href="more%20parts.xml" xpointer="xpointer(/*/*)"/>'), {
    'more parts.xml': '<parts><fileExtensions><extension name="inc"/></fileExtensions></parts>',
  });
  expect(extensions).toEqual(['inc']);
});

test('settings without effect are named in one warning', () => {
  const attributes = 'findUnusedCode="true" runTaintAnalysis="false" cacheDirectory="c" errorLevle="1"';
  const elements =
    '<mockClasses/><issueHandlers><UnusedClass errorLevel="info"/><UndefinedClas errorLevel="info"/></issueHandlers>';
  const { path, warnings } = read(psalmXml(attributes, elements));
  expect(warnings).toEqual([
    `These settings in ${path} have no effect in Canticle: findUnusedCode, errorLevle (did you mean errorLevel?), ` +
      '<mockClasses>, <UndefinedClas> (did you mean UndefinedClass?)',
  ]);
});

test.each([
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['UTF-8', (text) => Buffer.from(text)],
])('a config saved as %s with a byte order mark is read', (encoding, encode) => {
  const config = encode(`\ufeff<?xml version="1.0" encoding="${encoding}"?>\r\n${psalmXml('errorLevel="7"')}`);
  expect(read(config).options).toEqual({ errorLevel: 7 });
});

test('character references are decoded, unless they are beyond Unicode', () => {
  const { pluginClasses } = read(
    '<psalm><plugins><pluginClass class="&#65;&#xe9;&apos;&#x110000;"/></plugins></psalm>',
  );
  expect(pluginClasses).toEqual(["Aé'&#x110000;"]);
});

test.each([
  ['', 'psalm.xml is not valid XML'],
  ['<!DOCTYPE psalm [<!ENTITY level SYSTEM "level.txt">]><psalm errorLevel="&level;"/>', 'declares an XML entity'],
  [psalmXml('', '<xi:include href="psalm.xml"/>'), 'includes itself'],
  [psalmXml('', '<xi:include href="data:,level"/>'), 'only local paths'],
  [psalmXml('', '<xi:include href="gone.xml"/>'), 'gone.xml does not exist'],
  [psalmXml('', '<xi:include href="level.txt" xpointer="element(/1)"/>'), 'only "xpointer(/*/*)" is supported'],
  [psalmXml('', '<globals><var name="a" type="list&lt;"/></globals>'), 'gives a the type "list<"'],
  [psalmXml('threads="0"'), 'must be a whole number from 1 on'],
  [handlers('<InvalidArgument errorLevel="off"/>'), 'must be error, info or suppress'],
])('%j is refused', (config, message) => {
  expect(() => read(config, { 'level.txt': '1' })).toThrow(
    expect.objectContaining({ name: 'InputError', message: expect.stringContaining(message) }),
  );
});

test('an unused suppression is an error under the flag, and information under the attribute', async () => {
  const files = {
    'a.php': `<?php
      /** @psalm-suppress InvalidArgument, UndefinedClass, UnusedVariable, MissingOverrideAttribute */
      echo strlen([]);
      /** @psalm-suppress NullArgument, UnusedPsalmSuppress */
      echo 1;`,
  };
  const issues = async (more, ...flags) => (await analyzeFiles({ ...files, ...more }, 'a.php', ...flags)).issues;
  const config = { 'psalm.xml': '<psalm findUnusedPsalmSuppress="true"/>' };
  const unused = (severity) => [{ type: 'UnusedPsalmSuppress', severity, selected_text: 'UndefinedClass' }];
  expect(await issues({})).toEqual([]);
  expect(await issues({}, '--find-unused-psalm-suppress')).toMatchObject(unused('error'));
  expect(await issues(config, '--find-unused-psalm-suppress')).toMatchObject(unused('error'));
  expect(await issues(config)).toMatchObject(unused('info'));
});

describe('--init', () => {
  test('writes a config that works, and only once', async () => {
    const root = temporaryProject({ 'R&D/a.php': BAD });
    expect((await runMain(root, ['--init'])).stderr).toContain('Name its folders');
    expect((await runMain(root, ['--init', 'gone'])).stderr).toContain('Cannot check gone');
    expect(await runMain(root, ['--init', 'R&D', '7'])).toEqual({
      status: 0,
      stdout: '',
      stderr: `Wrote ${join(root, 'psalm.xml')}.\n`,
    });
    expect(await analyzeIn(root)).toMatchObject({ lines: ['R&D/a.php:1 info InvalidArgument'], warnings: [] });
    expect(await runMain(root, ['--init', 'R&D'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('already exists'),
    });
    expect(readFileSync(join(root, 'psalm.xml'), 'utf8')).toContain('errorLevel="7"');
  });

  test.each([
    [
      "Composer's autoload paths",
      { 'composer.json': { autoload: { classmap: ['code', 'gone'], files: ['boot.php'] } } },
      ['<directory name="code"/>', '<file name="boot.php"/>'],
    ],
    ['the usual folders', {}, ['<directory name="lib"/>']],
  ])('without paths lists %s', async (_, files, entries) => {
    const root = temporaryProject({ ...files, 'code/a.php': '', 'boot.php': '', 'lib/b.php': '' });
    await runMain(root, ['--init']);
    expect(readFileSync(join(root, 'psalm.xml'), 'utf8').match(/<(?:directory|file) .*/g)).toEqual(entries);
  });
});
