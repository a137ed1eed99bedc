// Threads and the cache, through the built command. Nothing here is timed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkIn, LAUNCHER, psalmXml, runIn } from '../support/command.js';
import { temporaryProject } from '../support/temporary-project.js';

const COUNT = 40;
const CHAIN = Object.fromEntries(
  Array.from({ length: COUNT }, (_, n) => [
    `src/Link${n}.php`,
    `<?php
  /** @template T */
  final class Link${n} {
    /** @return list<T> */ public function items(): array { return []; }
    /** @param Link${(n + 17) % COUNT}<string> $next */
    public function sum(Link${(n + 17) % COUNT} $next): int { return $next->items(); }
  }`,
  ]),
);
const project = (more = {}) => temporaryProject({ ...CHAIN, 'psalm.xml': psalmXml('cacheDirectory="cache"'), ...more });
const cacheFiles = (root) =>
  (existsSync(join(root, 'cache')) ? readdirSync(join(root, 'cache'), { recursive: true }) : [])
    .filter((name) => name.endsWith('.cache'))
    .map((name) => join(root, 'cache', name));

describe('threads', () => {
  test('any number gives the same report, and so does the cache that they fill', () => {
    const root = project();
    const alone = checkIn(root, '--threads=1', '--no-cache');
    expect(new Set(alone.issues.map(({ file_name }) => file_name)).size).toBe(COUNT);
    expect(cacheFiles(root)).toEqual([]);
    for (const flags of [['--threads=2', '--no-cache'], ['--threads', '5'], []])
      expect(checkIn(root, ...flags).stdout).toBe(alone.stdout);
  });

  test.each([
    ['ends', 'process.exit(3)', /A thread stopped with code 3 before its files were checked/],
    ['cannot load a plugin', 'throw new Error("no licence")', /Cannot load the plugin p\.mjs: no licence/],
  ])('a helper that %s stops the run', (_, failure, message) => {
    const root = project({
      'p.mjs': `import { threadId } from 'node:worker_threads'; if (threadId > 1) ${failure}; export default {};`,
    });
    expect(runIn(root, ['--threads=2', '--plugin=p.mjs'])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test('a count that is no number is refused', () => {
    expect(runIn(project(), ['--threads=many'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--threads must be'),
    });
  });
});

describe('the cache', () => {
  test.each([
    ['cut short', (text) => text.slice(0, 500)],
    ['changed within', (text) => text.replaceAll('InvalidReturn', 'InvalidRETURN')],
    ['foreign', () => '{}'],
  ])('is rebuilt when it is %s', (_, damage) => {
    const root = project();
    const { stdout } = checkIn(root);
    const [path] = cacheFiles(root);
    const sound = readFileSync(path, 'utf8');
    writeFileSync(path, damage(sound));
    expect(checkIn(root)).toMatchObject({ stdout, stderr: '' });
    expect(readFileSync(path, 'utf8')).toBe(sound);
  });

  test('that cannot be written costs one line', () => {
    const result = checkIn(project({ cache: 'a file is in the way' }));
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/^The cache was not saved\. [^\n]*\n$/) });
  });

  test('serves runs that overlap', async () => {
    const root = project();
    const runs = [1, 2, 3].map(() => once(spawn(process.execPath, [LAUNCHER], { cwd: root, stdio: 'ignore' }), 'exit'));
    expect((await Promise.all(runs)).map(([code]) => code)).toEqual([2, 2, 2]);
    expect(checkIn(root).stdout).toBe(checkIn(root, '--no-cache').stdout);
  });

  test('follows the options', () => {
    const root = project({ 'src/loose.php': '<?php function loose($any): void {}' });
    const severity = (level) =>
      checkIn(root, `--error-level=${level}`).issues.find(({ type }) => type === 'MissingParamType').severity;
    expect([1, 8, 1].map(severity)).toEqual(['error', 'info', 'error']);
  });

  test.each([
    ["inputs: ['type.txt'],", 2],
    ['', 0],
  ])('follows a file that a plugin reads, given "%s"', (inputs, caches) => {
    const root = project({
      'src/ask.php': '<?php function ask(): mixed { exit; } $answer = ask(); /** @psalm-trace $answer */;',
      'p.mjs': `import { readFileSync } from 'node:fs';
        export default { ${inputs} functions: { ask: { returns: (call) => call.parseType(readFileSync('type.txt', 'utf8')) } } };`,
    });
    for (const type of ['int', 'float']) {
      writeFileSync(join(root, 'type.txt'), type);
      expect(checkIn(root, '--plugin=p.mjs').stdout).toContain(`$answer: ${type}`);
    }
    expect(cacheFiles(root)).toHaveLength(caches);
  });

  test("--clear-cache deletes it, and leaves Psalm's", () => {
    const root = project({ 'cache/psalm/kept': '' });
    checkIn(root);
    expect(cacheFiles(root)).toHaveLength(1);
    expect(runIn(root, ['--clear-cache'])).toMatchObject({ status: 0, stdout: '' });
    expect([cacheFiles(root), existsSync(join(root, 'cache/psalm/kept'))]).toEqual([[], true]);
  });

  test("--clear-global-cache empties the user's folder", () => {
    const root = project({ 'psalm.xml': psalmXml() });
    const inRoot = { XDG_CACHE_HOME: join(root, 'cache') };
    runIn(root, [], inRoot);
    expect(cacheFiles(root)).toHaveLength(1);
    runIn(root, ['--clear-global-cache'], inRoot);
    expect(cacheFiles(root)).toEqual([]);
  });
});
