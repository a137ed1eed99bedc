// How a command line is read, and what `main` prints when it is refused.
import { resolve } from 'node:path';
import { Writable } from 'node:stream';
import { afterEach, expect, test, vi } from 'vitest';
import { readArguments } from '../../src/cli/arguments.js';
import { runMain } from '../support/in-process.js';

const ROOT = resolve('/shop');
const read = (...args) => readArguments(args, ROOT);
const inRoot = (name) => resolve(ROOT, name);

afterEach(() => void vi.unstubAllEnvs());

test.each([
  [['a.php'], { paths: ['a.php'], options: {}, useCache: true, shard: undefined, threads: undefined }],
  [['-c=p.xml', '-r=/till', '--no-cache'], { config: 'p.xml', root: resolve('/till'), useCache: false }],
  [['--error-level=3', '--php-version', '8.1'], { options: { errorLevel: 3, phpVersion: 80100 } }],
  [['--plugin=a.mjs', '--plugin=b.mjs'], { plugins: ['a.mjs', 'b.mjs'] }],
  [['--shard=2/4', '--threads=3'], { shard: { index: 2, count: 4 }, threads: 3 }],
  [['--init', 'src', '3'], { paths: ['src'], options: { errorLevel: 3 } }],
  [['src', '3'], { paths: ['src', '3'] }],
  [['--memory-limit', '1G', '--scan-threads=2', '--no-diff', 'src'], { paths: ['src'] }],
  [['--debug-performance', '-f', 'a.php'], { paths: ['a.php'] }],
  [['src', '--', '--alter'], { paths: ['src', '--alter'] }],
  [['--set-baseline', 'src'], { paths: ['src'], baseline: { action: 'set', path: undefined } }],
  [['--set-baseline=b.xml'], { baseline: { action: 'set', path: inRoot('b.xml') } }],
  [['--use-baseline=b.xml'], { baseline: { action: 'use', path: inRoot('b.xml') } }],
  [['--update-baseline'], { baseline: { action: 'update' } }],
  [['--ignore-baseline'], { baseline: { action: 'ignore' } }],
])('%j asks for %j', (args, request) => {
  expect(read(...args).request).toMatchObject(request);
});

test.each([
  [['lsp', '--stdio', 'src'], 'lsp', ['src']],
  [['merge', '1.json'], 'merge', ['1.json']],
  [['./lsp', 'merge'], undefined, ['./lsp', 'merge']],
])('in %j the subcommand is %s', (args, command, paths) => {
  expect(read(...args)).toMatchObject({ command, request: { paths } });
});

test('--show-info takes its value only after an equals sign', () => {
  const flags = [[], ['--show-info=false'], ['--show-info=true'], ['--show-info', 'false']];
  expect(flags.map((args) => read(...args).flags.showInfo)).toEqual([undefined, 'false', 'true', 'true']);
});

test('1 and 0 stand for true and false', () => {
  expect(read('--show-info=1', '--report-show-info=0').flags).toMatchObject({
    showInfo: 'true',
    reportShowInfo: 'false',
  });
});

test.each([
  ['ci/sonarqube.json', 'sonarqube'],
  ['count.txt', 'count'],
  ['all.xml', 'xml'],
  ['junit.xml', 'junit'],
  ['all.pylint', 'pylint'],
])('the report %s has the format %s', (name, format) => {
  expect(read(`--report=${name}`).reportFiles).toEqual([{ path: inRoot(name), format }]);
});

test('the format is github in GitHub Actions, unless one is named', () => {
  vi.stubEnv('GITHUB_WORKFLOW', undefined);
  expect(read().format).toBe('console');
  vi.stubEnv('GITHUB_WORKFLOW', 'CI');
  expect([read().format, read('--output-format=text').format]).toEqual(['github', 'text']);
});

test("Psalm's flags that ask for more checks are named in one warning", () => {
  expect([read('--no-diff').warnings, read('--shepherd', '--find-dead-code=auto').warnings]).toEqual([
    [],
    ['These flags have no effect in Canticle: --shepherd, --find-dead-code'],
  ]);
});

test.each([
  [['--error-level=9'], '--error-level must be'],
  [['--php-version=8.9'], '--php-version must be'],
  [['--threads=many'], '--threads must be'],
  [['--output-format=yaml'], 'console, compact'],
  [['--show-inf'], 'did you mean --show-info?'],
  [['--thread=2'], 'did you mean --threads?'],
  [['--taint-analysis'], 'Keep Psalm for that'],
  [['--report=out.pdf'], 'Cannot tell the format of the report out.pdf'],
  [['--stdio'], '--stdio is for the language server'],
  [['--clientProcessId=7'], '--clientProcessId is for the language server'],
  [['--show-info=maybe'], 'It must be true or false'],
  [['--shard=0/2'], '--shard must be I/N'],
  [['--shard=3/2'], '--shard must be I/N'],
  [['--shard=1'], '--shard must be I/N'],
  [['--shard=1/2', '--set-baseline'], '--set-baseline cannot be used with --shard'],
  [['--shard=1/2', '--update-baseline'], '--update-baseline cannot be used with --shard'],
  [['--watch', '--set-baseline'], '--set-baseline cannot be used with --watch'],
  [['lsp', '--set-baseline'], '--set-baseline cannot be used with lsp'],
  [['merge', '--error-level=1'], '--error-level cannot be used with merge'],
])('%j is refused in one line', async (args, message) => {
  const { status, stdout, stderr } = await runMain(ROOT, args);
  expect({ status, stdout, stderr }).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(/^error: .*\n$/) });
  expect(stderr).toContain(message);
});

test('help and version', async () => {
  const printing = (stdout) => ({ status: 0, stdout, stderr: '' });
  expect(await runMain(ROOT, ['--help'])).toEqual(printing(expect.stringContaining('--show-info[=true]')));
  expect(await runMain(ROOT, ['--version'])).toEqual(printing(expect.stringMatching(/^\d+\.\d+\.\d+\n$/)));
});

const printTo = (stdout) => runMain(ROOT, ['--explain=Trace'], { stdout });

test('a failure to print is an error, but a reader that has gone is not', async () => {
  const failing = (code) => new Writable({ write: (_, __, done) => done(Object.assign(new Error('full'), { code })) });
  expect(await printTo(failing('ENOSPC'))).toMatchObject({
    status: 1,
    stderr: 'error: Cannot write the report: full\n',
  });
  expect(await printTo(failing('EPIPE'))).toMatchObject({ status: 0, stderr: '' });
  expect(await printTo(new Writable().destroy())).toMatchObject({ status: 0, stderr: '' });
});

test('printing leaves no listener behind', async () => {
  const stdout = new Writable({ write: (_, __, done) => done() });
  await printTo(stdout);
  expect(stdout.listenerCount('error')).toBe(0);
});

test('an unexpected exception is reported as a bug, with its stack', async () => {
  expect(await printTo({ writable: true })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: Canticle failed\. This is a bug.*\nTypeError: .*\n\s+at /),
  });
});
