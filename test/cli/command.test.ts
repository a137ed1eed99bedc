import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { temporaryProject } from '../support/temporary-project.js';

const LAUNCHER = fileURLToPath(new URL('../../bin/canticle.js', import.meta.url));
const WRONG = { 'a.php': '<?php\nfunction weigh(int $grams): void {}\nweigh([]);\n' };

function run(files, args, variables = {}) {
  const env = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, GITHUB_WORKFLOW: undefined, ...variables };
  return spawnSync(process.execPath, [LAUNCHER, ...args], { cwd: temporaryProject(files), encoding: 'utf8', env });
}

const typesIn = ({ stdout }) => JSON.parse(stdout).map(({ type }) => type);

test('a Composer project needs no config', () => {
  const { status, stdout, stderr } = run({
    'composer.json': { autoload: { 'psr-4': { 'App\\': 'src' } } },
    'src/make.php': '<?php function make(): Kit\\Lid { return new Kit\\Lid(); }',
    'vendor/composer/installed.json': { packages: [{ name: 'acme/kit', autoload: { 'psr-4': { 'Kit\\': '' } } }] },
    'vendor/acme/kit/Lid.php': '<?php namespace Kit; final class Lid { function unchecked() { missing(); } }',
  }, ['--no-cache']);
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
  expect(typesIn(run(files, ['a.php', '--output-format=json', '--php-version=8.0']))).not.toContain('UndefinedFunction');
});

test('stubs and extra files declare symbols without being checked', () => {
  const result = run({
    'psalm.xml': `<psalm><projectFiles><file name="a.php"/></projectFiles>
      <extraFiles><file name="b.php"/></extraFiles><stubs><file name="c.phpstub"/></stubs></psalm>`,
    'a.php': '<?php extra(stubbed());',
    'b.php': '<?php function extra(int $a): void { missing(); }',
    'c.phpstub': '<?php function stubbed(): array {}',
  }, ['--output-format=json']);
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
])('%j cannot run', (args, message) => {
  const { status, stdout, stderr } = run(WRONG, args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a broken stub stops the run', () => {
  const files = { ...WRONG, 'psalm.xml': '<psalm><stubs><file name="s.php"/></stubs></psalm>', 's.php': '<?php\nclass {' };
  const stderr = expect.stringContaining('The stub s.php is not valid PHP at line 2');
  expect(run(files, ['a.php'])).toMatchObject({ status: 1, stderr });
});

test('help and version', () => {
  expect(run({}, ['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--show-info[=true]') });
  expect(run({}, ['--version'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
});
