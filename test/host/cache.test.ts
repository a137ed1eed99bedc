// The disk cache: when it is used, rebuilt and cleared.
import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { globalCacheFolder } from '../../src/host/cache/disk-cache.js';
import { psalmXml } from '../support/command.js';
import { analyzeRequest, requestIn, runMain } from '../support/in-process.js';
import { temporaryProject, writeFiles } from '../support/temporary-project.js';

const FILES = {
  'psalm.xml': psalmXml('cacheDirectory="cache"'),
  'src/a.php': '<?php function loose($any): int { return []; }',
  'src/b.php': '<?php 名前(); größe();',
};
const project = (more = {}) => temporaryProject({ ...FILES, ...more });
const check = (root, ...args) => analyzeRequest({ ...requestIn(root, ...args), useCache: true });
const cacheFiles = (root) =>
  (existsSync(join(root, 'cache')) ? readdirSync(join(root, 'cache'), { recursive: true }) : [])
    .filter((name) => name.endsWith('.cache'))
    .map((name) => join(root, 'cache', name));

afterEach(() => void (vi.unstubAllEnvs(), vi.restoreAllMocks()));

test('a second run checks nothing, writes nothing and gives the same report', async () => {
  const root = project();
  const { report } = await check(root);
  const [path] = cacheFiles(root);
  utimesSync(path, 1, 1);
  expect(await check(root)).toMatchObject({ report, rechecked: 0 });
  expect(statSync(path).mtimeMs).toBe(1000);
});

test.each([
  ['cut short', (text) => text.slice(0, 500)],
  ['changed within', (text) => text.replaceAll('InvalidReturn', 'InvalidRETURN')],
  ['foreign', () => '{}'],
])('is rebuilt when it is %s', async (_, damage) => {
  const root = project();
  const { report } = await check(root);
  const [path] = cacheFiles(root);
  const intact = readFileSync(path, 'latin1');
  writeFileSync(path, damage(intact), 'latin1');
  expect(await check(root)).toMatchObject({ report, notes: [], rechecked: 2 });
  expect(readFileSync(path, 'latin1')).toBe(intact);
});

test('a cache that cannot be written gives one note', async () => {
  const { issues, notes } = await check(project({ cache: 'a file is in the way' }));
  expect(notes).toEqual([expect.stringMatching(/^The cache was not saved\. Cannot write .*: not a directory$/)]);
  expect(issues).not.toEqual([]);
});

test('noCache turns it off', async () => {
  const root = project({ 'psalm.xml': psalmXml('cacheDirectory="cache" noCache="true"') });
  await check(root);
  expect(cacheFiles(root)).toEqual([]);
});

test('follows the options', async () => {
  const root = project();
  const severities = [];
  for (const level of [1, 8, 1]) {
    const { issues } = await check(root, `--error-level=${level}`);
    severities.push(issues.find(({ type }) => type === 'MissingParamType').severity);
  }
  expect(severities).toEqual(['error', 'info', 'error']);
});

test("follows the config's handlers", async () => {
  const root = project({ 'src/a.php': '<?php one(); two();', 'src/b.php': '' });
  for (const [suppressed, reported] of [
    ['one', 'two'],
    ['two', 'one'],
  ]) {
    const rule = `<errorLevel type="suppress"><referencedFunction name="${suppressed}"/></errorLevel>`;
    const handlers = `<issueHandlers><UndefinedFunction>${rule}</UndefinedFunction></issueHandlers>`;
    writeFiles(root, { 'psalm.xml': psalmXml('cacheDirectory="cache"', handlers) });
    expect((await check(root)).issues).toMatchObject([{ message: expect.stringContaining(reported) }]);
  }
});

test.each([
  ["inputs: ['type.txt'],", 2],
  ['', 0],
])('follows a file that a plugin reads, given "%s"', async (inputs, caches) => {
  const root = project({
    'src/ask.php': '<?php function ask(): mixed { exit; } $answer = ask(); /** @psalm-trace $answer */;',
    'p.mjs': `import { readFileSync } from 'node:fs';
      const read = () => readFileSync(new URL('type.txt', import.meta.url), 'utf8');
      export default { ${inputs} functions: { ask: { returns: (call) => call.parseType(read()) } } };`,
  });
  for (const type of ['int', 'float']) {
    writeFiles(root, { 'type.txt': type });
    expect((await check(root, '--plugin=p.mjs')).issues.map(({ message }) => message)).toContain(`$answer: ${type}`);
  }
  expect(cacheFiles(root)).toHaveLength(caches);
});

test('keeps the eight newest files of a project, and any file that is not its own', async () => {
  const root = project();
  await check(root);
  const [first] = cacheFiles(root);
  const older = [...'12345678'].map((digit) => join(dirname(first), `${digit.repeat(20)}.cache`));
  const foreign = join(dirname(first), 'notes.cache');
  for (const [seconds, path] of [foreign, ...older].entries()) {
    writeFileSync(path, '');
    utimesSync(path, seconds + 1, seconds + 1);
  }
  await check(root, '--error-level=1');
  expect([first, foreign, ...older].filter((path) => !existsSync(path))).toEqual(older.slice(0, 2));
});

test("--clear-cache deletes it, and leaves Psalm's", async () => {
  const root = project({ 'cache/psalm/kept': '' });
  await check(root);
  expect(cacheFiles(root)).toHaveLength(1);
  expect(await runMain(root, ['--clear-cache'])).toEqual({ status: 0, stdout: '', stderr: 'Cleared the cache.\n' });
  expect([cacheFiles(root), existsSync(join(root, 'cache/psalm/kept'))]).toEqual([[], true]);
});

test("--clear-cache leaves the other projects' in the user's folder, and --clear-global-cache does not", async () => {
  const [home, one, two] = [{}, { 'psalm.xml': psalmXml() }, { 'psalm.xml': psalmXml() }].map(project);
  vi.stubEnv('XDG_CACHE_HOME', join(home, 'cache'));
  for (const root of [one, two]) await check(root);
  expect(cacheFiles(home)).toHaveLength(2);
  await runMain(one, ['--clear-cache']);
  expect(cacheFiles(home)).toHaveLength(1);
  expect((await runMain(one, ['--clear-global-cache'])).stderr).toBe('Cleared the caches of all projects.\n');
  expect(cacheFiles(home)).toEqual([]);
});

test.each([
  ['win32', 'local'],
  ['linux', join(homedir(), '.cache')],
])("the user's folder on %s is in %s", (platform, folder) => {
  vi.stubEnv('XDG_CACHE_HOME', undefined);
  vi.stubEnv('LOCALAPPDATA', 'local');
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  expect(globalCacheFolder()).toBe(join(folder, 'canticle'));
});
