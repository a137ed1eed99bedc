// What only the started command shows: its exit codes and streams.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { check, LAUNCHER, psalmXml, run, WRONG } from '../support/command.js';
import { temporaryProject } from '../support/temporary-project.js';

const typesIn = ({ stdout }) => JSON.parse(stdout).map(({ type }) => type);

test('a Composer project needs no config', () => {
  const { status, stdout, stderr } = run(
    {
      'composer.json': { autoload: { 'psr-4': { 'App\\': 'src' } } },
      'src/make.php': '<?php function make(): Kit\\Lid { return new Kit\\Lid(); }',
      'vendor/composer/installed.json': { packages: [{ name: 'acme/kit', autoload: { 'psr-4': { 'Kit\\': '' } } }] },
      'vendor/acme/kit/Lid.php': '<?php namespace Kit; final class Lid { function unchecked() { missing(); } }',
    },
    ['--no-cache'],
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/No errors found\n-+\nChecked 1 file and inferred types for 100%/);
});

test('errors go to stdout and give exit code 2', () => {
  const { status, stdout, stderr } = run(WRONG, ['a.php']);
  expect({ status, stderr }).toEqual({ status: 2, stderr: '' });
  expect(stdout).toMatch(/^ERROR: InvalidArgument - a\.php:3:7 - .*\n {2}3 │ weigh\(\[\]\);\n {4}│ {7}\^\^\n/);
});

test.each([
  [[], []],
  [['--show-info'], ['InvalidArgument']],
])('information gives exit code 0, and with %j shows %j', (flags, types) => {
  const result = run(WRONG, ['--output-format=json', '--error-level=7', ...flags, 'a.php']);
  expect([result.status, typesIn(result)]).toEqual([0, types]);
});

test("a config's warnings and a baseline's notes go to stderr", () => {
  const files = { 'psalm.xml': psalmXml('findUnusedCode="true"'), 'src/a.php': WRONG['a.php'] };
  expect(run(files, ['--set-baseline'])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^warning: .*findUnusedCode\nWrote 1 entry to .*\nSet errorBaseline in psalm\.xml\.\n$/,
    ),
  });
});

test('a run that cannot start gives exit code 1 and its cause, without a stack trace', () => {
  expect(run(WRONG, ['gone'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'error: Cannot check gone: no such file or folder\n',
  });
});

test('colour can be turned off', () => {
  expect(run(WRONG, ['a.php'], { FORCE_COLOR: '1' }).stdout).toContain('\x1b[');
  expect(run(WRONG, ['a.php', '-m'], { FORCE_COLOR: '1' }).stdout).not.toContain('\x1b[');
});

test("Psalm's flags are accepted, and those that ask for more checks are named", () => {
  const { lines, stderr } = check(
    WRONG,
    '--threads',
    '4',
    '--memory-limit=1G',
    '--no-diff',
    '--no-progress',
    '--shepherd',
    'a.php',
  );
  expect([lines, stderr]).toEqual([
    ['a.php:3 error InvalidArgument'],
    'warning: These flags have no effect in Canticle: --shepherd\n',
  ]);
});

test('a closed pipe ends quietly', async () => {
  const child = spawn(process.execPath, [LAUNCHER, 'a.php', '--stats'], { cwd: temporaryProject(WRONG) });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([stderr.join(''), status]).toEqual(['', 2]);
});
