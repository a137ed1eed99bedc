import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, checkIn, psalmXml } from '../support/command.js';
import { temporaryProject } from '../support/temporary-project.js';

const entry = (type, code) => `<${type}><code><![CDATA[${code}]]></code></${type}>`;
const baseline = (files) =>
  `<files psalm-version="6.0.0@">${Object.entries(files)
    .map(([name, entries]) => `<file src="${name}">${entries}</file>`)
    .join('')}</files>`;

function project(files) {
  const root = temporaryProject(files);
  return {
    check: (...args) => checkIn(root, ...args),
    read: (name) => readFileSync(join(root, name), 'utf8'),
    write: (name, text) => writeFileSync(join(root, name), text),
  };
}

test('a baseline accepts the old errors and no new one, until it is updated', () => {
  const { check, read, write } = project({
    'psalm.xml': `<!-- <psalm> -->\n${psalmXml('errorLevel="2"')}`,
    'src/a.php': '<?php\nstrlen([]);\ngone();',
  });
  expect(check('--set-baseline').status).toBe(0);
  expect(read('psalm.xml')).toBe(`<!-- <psalm> -->\n${psalmXml('errorLevel="2" errorBaseline="psalm-baseline.xml"')}`);
  expect(read('psalm-baseline.xml')).toContain(
    '  <file src="src/a.php">\n    <InvalidArgument>\n      <code><![CDATA[[]]]></code>\n',
  );
  expect(check('--ignore-baseline').status).toBe(2);

  write('src/a.php', '<?php\n\nstrlen([]);\nstrlen([]);');
  const current = ['src/a.php:3 info InvalidArgument', 'src/a.php:4 error InvalidArgument'];
  expect(check().lines).toEqual(['src/a.php:1 error UnusedBaselineEntry', ...current]);
  expect(check('--update-baseline')).toMatchObject({
    lines: current,
    stderr: 'Removed 1 from psalm-baseline.xml, which now has 1 entry.\n',
  });
  expect(check().lines).toEqual(current);
});

test('any code survives the trip, and a change of line ends', () => {
  const code = '<?php\nstrlen([\n"]]> &amp; é \x01\x1b"]);';
  const { check, write } = project({ 'a.php': code });
  expect(check('a.php', '--set-baseline=old.xml').stderr).toContain('--use-baseline=old.xml');
  write('a.php', code.replaceAll('\n', '\r\n'));
  expect(check('a.php', '--use-baseline=old.xml').lines).toEqual(['a.php:2 info InvalidArgument']);
});

test.each(['--set-baseline', '--update-baseline'])('%s keeps the entries that the run cannot judge', (flag) => {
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
  check(flag, 'src/a.php', 'src/broken.php');
  expect(read('old.xml').match(/(?<=CDATA\[)\w+/g)).toEqual(['unchecked', 'unvisited', 'unparsed']);
});

test("Psalm's baseline may select other text, and its spare entries fail no build", () => {
  expect(
    check(
      {
        'tools/psalm.xml':
          '<psalm errorBaseline="old.xml"><projectFiles><directory name="../src"/></projectFiles></psalm>',
        'tools/old.xml': baseline({
          '../src/a.php': entry('InvalidArgument', 'strlen([])') + entry('NullArgument', '$a'),
        }),
        'src/a.php': '<?php\nstrlen([]);',
      },
      '-c',
      'tools/psalm.xml',
    ),
  ).toMatchObject({ status: 0, lines: ['src/a.php:1 info UnusedBaselineEntry', 'src/a.php:2 info InvalidArgument'] });
});

test('a malformed baseline is named', () => {
  const { status, stderr } = check(
    { 'a.php': '<?php', 'old.xml': '<files>\n<file></files>' },
    'a.php',
    '--use-baseline=old.xml',
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('old.xml is not valid XML at line 2')]);
});
