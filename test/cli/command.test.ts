import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, checkIn, LAUNCHER, run, runIn, WRONG } from '../support/command.js';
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
  [['--show-info=false'], []],
  [['--show-info=true'], ['InvalidArgument']],
  [['--show-info'], ['InvalidArgument']],
])('information with %j', (flags, types) => {
  const result = run(WRONG, ['--output-format=json', '--error-level=7', ...flags, 'a.php']);
  expect([result.status, typesIn(result)]).toEqual([0, types]);
});

test('colour can be turned off', () => {
  expect(run(WRONG, ['a.php'], { FORCE_COLOR: '1' }).stdout).toContain('\x1b[');
  expect(run(WRONG, ['a.php', '-m'], { FORCE_COLOR: '1' }).stdout).not.toContain('\x1b[');
});

test('the PHP version decides which functions exist', () => {
  const files = { 'a.php': '<?php exit(str_contains(PHP_OS, "x") ? 1 : 0);' };
  expect(typesIn(run(files, ['a.php', '--output-format=json', '--php-version=7.4']))).toContain('UndefinedFunction');
  expect(typesIn(run(files, ['a.php', '--output-format=json', '--php-version=8.0']))).not.toContain(
    'UndefinedFunction',
  );
});

test('stubs and extra files declare symbols without being checked', () => {
  const result = run(
    {
      'psalm.xml': `<psalm><projectFiles><file name="a.php"/></projectFiles>
      <extraFiles><file name="b.php"/></extraFiles><stubs><file name="c.phpstub"/></stubs></psalm>`,
      'a.php': '<?php extra(stubbed());',
      'b.php': '<?php function extra(int $a): void { missing(); }',
      'c.phpstub': '<?php function stubbed(): array {}',
    },
    ['--output-format=json'],
  );
  expect(typesIn(result)).toEqual(['InvalidArgument']);
});

test('deeply nested code does not exhaust the stack', () => {
  const files = { 'a.php': `<?php function f(int $a): int { return ${'-('.repeat(5000)}$a${')'.repeat(5000)}; }` };
  expect(typesIn(run(files, ['a.php', '--output-format=json']))).toEqual([]);
});

test.each([
  [['gone'], 'Cannot check gone'],
  [[], 'Nothing to check'],
  [['a.php', '--error-level=9'], '--error-level must be'],
  [['a.php', '--php-version=8.9'], '--php-version must be'],
  [['a.php', '--output-format=yaml'], 'console, compact'],
  [['a.php', '--show-inf'], 'did you mean --show-info?'],
  [['a.php', '--thread=2'], 'did you mean --threads?'],
  [['a.php', '--taint-analysis'], 'Keep Psalm for that'],
  [['a.php', '--report=out.pdf'], 'Cannot tell the format of the report out.pdf'],
  [['a.php', '-c', 'gone.xml'], 'gone.xml: no such file'],
  [['a.php', '--update-baseline'], 'There is no baseline to update'],
  [['a.php', '--use-baseline=gone.xml'], 'gone.xml does not exist'],
])('%j cannot run', (args, message) => {
  const { status, stdout, stderr } = run(WRONG, args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a broken stub stops the run', () => {
  const files = {
    ...WRONG,
    'psalm.xml': '<psalm><stubs><file name="s.php"/></stubs></psalm>',
    's.php': '<?php\nclass {',
  };
  const stderr = expect.stringContaining('The stub s.php is not valid PHP at line 2');
  expect(run(files, ['a.php'])).toMatchObject({ status: 1, stderr });
});

test('help and version', () => {
  expect(run({}, ['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--show-info[=true]') });
  expect(run({}, ['--version'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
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
  expect(run(WRONG, ['--clear-cache'])).toMatchObject({ status: 0, stdout: '' });
});

test('--init writes a config that works, and only once', () => {
  const root = temporaryProject({ 'R&D/a.php': WRONG['a.php'] });
  expect(runIn(root, ['--init']).stderr).toContain('Name its folders');
  expect(runIn(root, ['--init', 'R&D', '7']).status).toBe(0);
  expect(checkIn(root)).toMatchObject({ lines: ['R&D/a.php:3 info InvalidArgument'], stderr: '' });
  expect(runIn(root, ['--init', 'R&D'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already exists'),
  });
  expect(readFileSync(join(root, 'psalm.xml'), 'utf8')).toContain('errorLevel="7"');
});

test('a closed pipe ends quietly', async () => {
  const child = spawn(process.execPath, [LAUNCHER, 'a.php', '--stats'], { cwd: temporaryProject(WRONG) });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([stderr.join(''), status]).toEqual(['', 2]);
});

test('misspelt tags, issue names and classes get a suggestion', () => {
  const { issues } = check(
    {
      'a.php': `<?php namespace Shop;
      final class Basket {}
      /**
       * @retrun int
       * @psalm-immutabel
       * @params-of-another-tool
       * @psalm-suppress InvalidArgumnet, UnusedVariable, SomePluginIssue
       */
      function f(Baskte $a, Exception $b, Unheard $c): int { return 1; }`,
    },
    'a.php',
  );
  expect(issues.map(({ severity, reasons }) => `${severity} ${reasons}`)).toEqual([
    'info did you mean @return?',
    'info did you mean @psalm-immutable?',
    'info did you mean InvalidArgument?',
    'error did you mean \\Shop\\Basket?',
    'error did you mean \\Exception?',
    'error ',
  ]);
});

test('unused suppressions are judged only for the issues that are checked', () => {
  const files = {
    'a.php': `<?php
      /** @psalm-suppress InvalidArgument, UndefinedClass, UnusedVariable, MissingOverrideAttribute */
      echo strlen([]);
      /** @psalm-suppress NullArgument, UnusedPsalmSuppress */
      echo 1;`,
  };
  expect(check(files, 'a.php').issues).toEqual([]);
  expect(check(files, 'a.php', '--find-unused-psalm-suppress').issues).toMatchObject([
    { type: 'UnusedPsalmSuppress', severity: 'error', selected_text: 'UndefinedClass' },
  ]);
  expect(check({ ...files, 'psalm.xml': '<psalm findUnusedPsalmSuppress="true"/>' }, 'a.php').issues).toMatchObject([
    { type: 'UnusedPsalmSuppress', severity: 'info' },
  ]);
});
