// Threads, and the cache that they fill. Nothing here is timed.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { distFile } from '../../src/host/dist.js';
import { createJobs, takeJobs, takenCount } from '../../src/host/threads/jobs.js';
import { checkOnThread } from '../../src/host/threads/run-on-thread.js';
import { rejectOnExit } from '../../src/host/threads/spawn.js';
import { checkIn, LAUNCHER, psalmXml, runIn } from '../support/command.js';
import { analyzeIn, analyzeRequest, requestIn } from '../support/in-process.js';
import { temporaryProject, writeFiles } from '../support/temporary-project.js';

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

test('any number of threads gives the same report, and so does the cache that they fill', async () => {
  const root = project();
  const { issues } = await analyzeIn(root, '--threads=1');
  expect(new Set(issues.map(({ file_name }) => file_name)).size).toBe(COUNT);
  expect(checkIn(root, '--threads=2', '--no-cache').issues).toEqual(issues);
  expect(readdirSync(root)).not.toContain('cache');
  for (const flags of [['--threads', '4'], []]) expect(checkIn(root, ...flags).issues).toEqual(issues);
});

test("the results of other threads are counted and cached, and go stale like this thread's", async () => {
  const root = project({
    'composer.json': { autoload: { classmap: ['lib'] } },
    'lib/Lead.php': '<?php final class Lead { const LENGTH = 1; }',
    'src/walk.php': '<?php echo Lead::LENGTH;',
    // Keeps this thread busy until the other has taken a file to check.
    'src/A.php': '<?php wait();',
    'src/wait.php': '<?php function wait(): void {}',
    'src/z.php': '<?php wait();',
    'p.mjs': `import { existsSync, writeFileSync } from 'node:fs';
      import { isMainThread } from 'node:worker_threads';
      const signal = new URL('signal', import.meta.url);
      export default { inputs: [], functions: { wait: { returns() {
        const deadline = Date.now() + 20_000;
        if (!isMainThread) writeFileSync(signal, '');
        while (!existsSync(signal) && Date.now() < deadline) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
      } } } };`,
  });
  const check = (threads) => analyzeRequest({ ...requestIn(root, '--plugin=p.mjs'), threads, useCache: true });
  expect((await check(2)).rechecked).toBe(COUNT + 4);
  expect(readdirSync(root)).toContain('signal');
  expect((await check(1)).rechecked).toBe(0);
  writeFiles(root, { 'lib/Lead.php': '<?php final class Lead {}' });
  const { rechecked, lines } = await check(1);
  expect([rechecked, lines.at(-1)]).toEqual([1, 'src/walk.php:1 error UndefinedConstant']);
});

test.each([
  ['ends', 'process.exit(3)', /A thread stopped with code 3 before its files were checked/],
  ['cannot load a plugin', 'throw new Error("no licence")', /^error: Cannot load the plugin p\.mjs: no licence/],
])('a worker that %s stops the run', (_, failure, message) => {
  const root = project({
    'p.mjs': `import { threadId } from 'node:worker_threads'; if (threadId > 1) ${failure}; export default {};`,
  });
  expect(runIn(root, ['--threads=2', '--plugin=p.mjs'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test("an unexpected exception on a thread is not taken for a fault in the user's input", async () => {
  await expect(checkOnThread({ root: project(), paths: null })).rejects.toMatchObject({ name: 'TypeError' });
});

test('a thread that runs out of memory says how to allow more', async () => {
  const worker = new EventEmitter();
  const exit = rejectOnExit(worker);
  worker.emit('error', Object.assign(new Error('heap'), { code: 'ERR_WORKER_OUT_OF_MEMORY' }));
  await expect(exit).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining('--max-old-space-size'),
  });
});

test('a bundle that was not built is named', () => {
  expect(() => distFile('other-worker.js')).toThrow('dist/other-worker.js is missing');
});

test('the cache serves runs that overlap', async () => {
  const root = project();
  const runs = [1, 2, 3].map(() => once(spawn(process.execPath, [LAUNCHER], { cwd: root, stdio: 'ignore' }), 'exit'));
  expect((await Promise.all(runs)).map(([code]) => code)).toEqual([2, 2, 2]);
  const { rechecked, issues } = await analyzeRequest({ ...requestIn(root), useCache: true });
  expect([rechecked, issues]).toEqual([0, (await analyzeIn(root)).issues]);
});

test('each job is taken once, and a thread starts in its own range', () => {
  const items = [...'abcdefgh'];
  const jobs = createJobs([0, 1, 2, 4, 5, 6], 2);
  const second = takeJobs(jobs, 1, items);
  expect(second.next().value).toBe('e');
  expect([...takeJobs(jobs, 0, items)].join('')).toBe('abcgf');
  expect([[...second], takenCount(jobs)]).toEqual([[], 6]);
});
