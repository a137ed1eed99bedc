// How a baseline is written, applied and updated.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { psalmXml } from '../support/command.js';
import { analyzeFiles, analyzeIn } from '../support/in-process.js';
import { temporaryProject } from '../support/temporary-project.js';

const entry = (type, code) => `<${type}><code><![CDATA[${code}]]></code></${type}>`;
const baseline = (files) =>
  `<files psalm-version="6.0.0@">${Object.entries(files)
    .map(([name, entries]) => `<file src="${name}">${entries}</file>`)
    .join('')}</files>`;

function project(files) {
  const root = temporaryProject(files);
  return {
    check: (...args) => analyzeIn(root, ...args),
    read: (name) => readFileSync(join(root, name), 'utf8'),
    write: (name, text) => writeFileSync(join(root, name), text),
  };
}

test('a baseline accepts the old errors and no new one, until it is updated', async () => {
  const { check, read, write } = project({
    'psalm.xml': `<!-- <psalm> -->\n${psalmXml('errorLevel="2"')}`,
    'src/a.php': '<?php\nstrlen([]);\ngone();',
  });
  expect(await check('--set-baseline')).toMatchObject({
    lines: ['src/a.php:2 info InvalidArgument', 'src/a.php:3 info UndefinedFunction'],
    notes: ['Wrote 2 entries to psalm-baseline.xml.', 'Set errorBaseline in psalm.xml.'],
  });
  expect(read('psalm.xml')).toBe(`<!-- <psalm> -->\n${psalmXml('errorLevel="2" errorBaseline="psalm-baseline.xml"')}`);
  expect(read('psalm-baseline.xml')).toContain(
    '  <file src="src/a.php">\n    <InvalidArgument>\n      <code><![CDATA[[]]]></code>\n',
  );
  expect((await check('--ignore-baseline')).lines).toEqual([
    'src/a.php:2 error InvalidArgument',
    'src/a.php:3 error UndefinedFunction',
  ]);

  write('src/a.php', '<?php\n\nstrlen([]);\nstrlen([]);');
  const current = ['src/a.php:3 info InvalidArgument', 'src/a.php:4 error InvalidArgument'];
  expect((await check()).lines).toEqual(['src/a.php:1 error UnusedBaselineEntry', ...current]);
  expect(await check('--update-baseline')).toMatchObject({
    lines: current,
    notes: ['Removed 1 from psalm-baseline.xml, which now has 1 entry.'],
  });
  expect((await check()).lines).toEqual(current);
});

test('any code survives the trip, and a change of line ends', async () => {
  const code = '<?php\nstrlen([\n"]]> &amp; é \x01\x1b"]);';
  const { check, write } = project({ 'a.php': code });
  expect((await check('a.php', '--set-baseline=old.xml')).notes).toContain('Apply it with --use-baseline=old.xml.');
  write('a.php', code.replaceAll('\n', '\r\n'));
  expect((await check('a.php', '--use-baseline=old.xml')).lines).toEqual(['a.php:2 info InvalidArgument']);
});

test.each(['--set-baseline', '--update-baseline'])('%s keeps the entries that the run cannot judge', async (flag) => {
  const { check, read } = project({
    'psalm.xml': psalmXml('errorBaseline="old.xml"'),
    'old.xml': baseline({
      'src/a.php': entry('UnusedVariable', 'unchecked') + entry('InvalidArgument', 'fixed'),
      'src/broken.php': entry('InvalidArgument', 'unparsed'),
      'src/b.php': entry('InvalidArgument', 'unvisited'),
      'src/deleted.php': entry('InvalidArgument', 'deleted'),
    }),
    'src/a.php': '<?php',
    'src/b.php': '<?php',
    'src/broken.php': '<?php }',
  });
  await check(flag, 'src/a.php', 'src/broken.php');
  expect(read('old.xml').match(/(?<=CDATA\[)\w+/g)).toEqual(['unchecked', 'unvisited', 'unparsed']);
});

test("Psalm's baseline may select other text, and its unused entries are only information", async () => {
  const files = {
    'tools/psalm.xml': '<psalm errorBaseline="old.xml"><projectFiles><directory name="../src"/></projectFiles></psalm>',
    'tools/old.xml': baseline({ '../src/a.php': entry('InvalidArgument', 'strlen([])') + entry('NullArgument', '$a') }),
    'src/a.php': '<?php\nstrlen([]);',
  };
  expect((await analyzeFiles(files, '-c', 'tools/psalm.xml')).lines).toEqual([
    'src/a.php:1 info UnusedBaselineEntry',
    'src/a.php:2 info InvalidArgument',
  ]);
});

test.each([
  ['is still there', 'strlen', 'info'],
  ['is gone', 'count', 'error'],
])("an earlier build's unused entry, whose code %s", async (_, code, severity) => {
  const { lines } = await analyzeFiles({
    'psalm.xml': psalmXml('errorBaseline="old.xml"'),
    'old.xml': baseline({ 'src/a.php': entry('UndefinedFunction', code) }).replace('6.0.0@', 'canticle 0.1.0'),
    'src/a.php': '<?php echo strlen("a");',
  });
  expect(lines).toEqual([`src/a.php:1 ${severity} UnusedBaselineEntry`]);
});

test("this build's unused entry is an error, though its code is still there", async () => {
  const { check, write } = project({ 'psalm.xml': psalmXml(), 'src/a.php': '<?php gone();' });
  await check('--set-baseline');
  write('src/a.php', '<?php gone(); function gone(): void {}');
  expect((await check()).lines).toEqual(['src/a.php:1 error UnusedBaselineEntry']);
});

test('findUnusedBaselineEntry="false" hides unused entries', async () => {
  const { lines } = await analyzeFiles({
    'psalm.xml': psalmXml('errorBaseline="old.xml" findUnusedBaselineEntry="false"'),
    'old.xml': baseline({ 'src/a.php': entry('NullArgument', '$a') }),
    'src/a.php': '<?php',
  });
  expect(lines).toEqual([]);
});

test('--set-baseline changes the attribute only if it names another file, and keeps its layout', async () => {
  const config = (name) => psalmXml(`\n  errorBaseline=${name}\n  errorLevel="2"`);
  const { check, read } = project({ 'psalm.xml': config("'old.xml'"), 'src/a.php': '<?php gone();' });
  expect((await check('--set-baseline')).notes).toEqual(['Wrote 1 entry to old.xml.']);
  expect(read('psalm.xml')).toBe(config("'old.xml'"));
  await check('--set-baseline=ci/new.xml');
  expect(read('psalm.xml')).toBe(config('"ci/new.xml"'));
});

test('--set-baseline leaves a config in UTF-16 alone, and says how to use the baseline', async () => {
  const config = Buffer.from(`\ufeff${psalmXml()}`, 'utf16le');
  const { check, read } = project({ 'psalm.xml': config, 'src/a.php': '<?php gone();' });
  expect((await check('--set-baseline')).notes).toContain('Apply it with --use-baseline=psalm-baseline.xml.');
  expect(read('psalm.xml')).toBe(config.toString());
});

test.each([
  ['--use-baseline=old.xml', 'old.xml is not valid XML at line 2'],
  ['--use-baseline=gone.xml', 'gone.xml does not exist'],
  ['--update-baseline', 'There is no baseline to update'],
])('%s is refused', async (flag, message) => {
  await expect(
    analyzeFiles({ 'a.php': '<?php', 'old.xml': '<files>\n<file></files>' }, 'a.php', flag),
  ).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(message),
  });
});
