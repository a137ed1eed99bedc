import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, checkIn, psalmXml } from '../support/command.js';
import { temporaryProject } from '../support/temporary-project.js';

const BAD = '<?php strlen([]);';
const handlers = (text, attributes = '') => psalmXml(attributes, `<issueHandlers>${text}</issueHandlers>`);
const rule = (issue, type, matchers) => `<${issue}><errorLevel type="${type}">${matchers}</errorLevel></${issue}>`;

test('the config is found above the current folder, or above --root', () => {
  const root = temporaryProject({ 'psalm.xml.dist': psalmXml('errorLevel="7"'), 'src/a/a.php': BAD, 'src/b.php': BAD });
  expect(checkIn(join(root, 'src/a'), 'a.php').lines).toEqual(['src/a/a.php:1 info InvalidArgument']);
  expect(checkIn(join(root, '..'), `--root=${join(root, 'src')}`).lines).toHaveLength(2);
});

test('resolveFromConfigFile="false" takes names from the root', () => {
  const files = { 'tools/p.xml': psalmXml('resolveFromConfigFile="false"'), 'src/a.php': BAD };
  expect(check(files, '-c=tools/p.xml').lines).toEqual(['src/a.php:1 error InvalidArgument']);
});

test('handlers apply by folder and by file, and to variants', () => {
  expect(
    check({
      'psalm.xml': handlers(
        rule('InvalidArgument', 'suppress', '<directory name="src/*/old"/>') +
          rule('InvalidArgument', 'info', '<file name="src/b.php"/>') +
          '<Trace errorLevel="error"/>',
      ),
      'src/a/old/a.php': '<?php strlen([]); strlen(null);',
      'src/a/older.php': BAD,
      'src/b.php': '<?php strlen(null);\n/** @psalm-trace $a */ $a = 1;',
    }).lines,
  ).toEqual(['src/a/older.php:1 error InvalidArgument', 'src/b.php:1 info NullArgument', 'src/b.php:2 error Trace']);
});

test('handlers apply by referenced symbol', () => {
  expect(
    check({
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
    }).lines,
  ).toEqual(
    ['UndefinedClass', 'UndefinedMethod', 'UndefinedGlobalVariable'].map((type) => `src/a.php:4 error ${type}`),
  );
});

test.each([
  ['', ['info MixedAssignment', 'error InvalidStringClass']],
  ['reportMixedIssues="false" allowStringToStandInForClass="true"', []],
  ['reportInfo="false" disableSuppressAll="true"', ['error InvalidStringClass', 'error UndefinedFunction']],
])('the attributes %j decide what is reported', (attributes, expected) => {
  const code =
    '<?php function f(mixed $a, string $b): void { $c = $a; echo $b::NAME; /** @psalm-suppress all */ gone(); }';
  expect(check({ 'psalm.xml': psalmXml(attributes), 'src/a.php': code }).lines).toEqual(
    expected.map((each) => `src/a.php:1 ${each}`),
  );
});

test('globals, extensions, includes and the autoloader', () => {
  const { issues, stderr } = check({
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
  expect([issues.map(({ message }) => message), stderr]).toEqual([['$ids: list<int>', '$ids: list<int>'], '']);
});

test('settings without effect are named in one warning', () => {
  const attributes = 'findUnusedCode="true" runTaintAnalysis="false" cacheDirectory="c" errorLevle="1"';
  const elements =
    '<mockClasses/><issueHandlers><UnusedClass errorLevel="info"/><UndefinedClas errorLevel="info"/></issueHandlers>';
  expect(
    check({ 'psalm.xml': psalmXml(attributes, elements), 'src/a.php': '' }).stderr.replace(
      /^warning: .* in Canticle: /,
      '',
    ),
  ).toBe(
    'findUnusedCode, errorLevle (did you mean errorLevel?), <mockClasses>, <UndefinedClas> (did you mean UndefinedClass?)\n',
  );
});

test('a config saved as UTF-16 is read', () => {
  const config = Buffer.from(
    `\ufeff<?xml version="1.0" encoding="UTF-16"?>\r\n${psalmXml('errorLevel="7"')}`,
    'utf16le',
  );
  expect(check({ 'psalm.xml': config, 'src/a.php': BAD }).lines).toEqual(['src/a.php:1 info InvalidArgument']);
});

test.each([
  ['', 'psalm.xml is not valid XML'],
  ['<!DOCTYPE psalm [<!ENTITY level SYSTEM "level.txt">]><psalm errorLevel="&level;"/>', 'declares an XML entity'],
  [psalmXml('', '<xi:include href="psalm.xml"/>'), 'includes itself'],
  [psalmXml('', '<xi:include href="data:,level"/>'), 'only local paths'],
  [psalmXml('', '<xi:include href="gone.xml"/>'), 'gone.xml does not exist'],
  [psalmXml('', '<globals><var name="a" type="list&lt;"/></globals>'), 'gives a the type "list<"'],
  [handlers('<InvalidArgument errorLevel="off"/>'), 'must be error, info or suppress'],
])('%j is refused', (config, message) => {
  expect(check({ 'psalm.xml': config, 'src/a.php': '', 'level.txt': '1' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test('dependencies that are not installed get a hint', () => {
  const files = (require) => ({ 'composer.json': { require }, 'a.php': '' });
  expect(check(files({ 'acme/kit': '*' }), 'a.php').stderr).toContain('Run "composer install"');
  expect(check(files({ php: '^8.1', 'ext-json': '*' }), 'a.php').stderr).toBe('');
});

test('a linked package is found, and is not a duplicate of itself', () => {
  const root = temporaryProject({
    'composer.json': { config: { 'vendor-dir': 'deps' } },
    'deps/composer/installed.json': {
      packages: [{ 'install-path': '../kit', autoload: { 'psr-4': { 'Kit\\': '' } } }],
    },
    'kit/Lid.php': '<?php namespace Kit; final class Lid {}',
    'src/a.php': '<?php (new Kit\\Lid())->open();',
  });
  symlinkSync(join(root, 'kit'), join(root, 'deps/kit'), 'junction');
  for (const path of ['src', '.']) expect(checkIn(root, path).lines).toEqual(['src/a.php:1 error UndefinedMethod']);
});
