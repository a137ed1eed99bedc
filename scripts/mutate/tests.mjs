// Runs the tests other than the fixtures against a switched-off branch, with vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A branch is tried with the quickest tests that take it, up to this much time. More could only notice more. */
const BUDGET_MS = 15_000;
/** A run that takes this long is in an endless loop. */
const TIMEOUT_MS = 90_000;

const CONFIG = `import base from './vitest.config.js';
export default {
  test: { ...base.test, exclude: ['test/fixtures.test.ts'], setupFiles: ['scripts/mutate/record-branches.mjs'] },
};
`;

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export class TestRunner {
  #folder;
  /** For each branch, the tests that take it. */
  #takers = new Map();

  constructor(folder) {
    this.#folder = folder;
  }

  /** Runs the tests under these paths once, to learn how long each takes and which branches it takes. */
  async prepare(paths) {
    const [logs, report] = [join(this.#folder, 'logs'), join(this.#folder, 'report.json')];
    mkdirSync(logs);
    writeFileSync(join(this.#folder, 'mutate.config.js'), CONFIG);
    const passed = await this.#vitest([...paths, '--reporter=json', `--outputFile=${report}`], { MUTATE_LOGS: logs });
    const tests = JSON.parse(readFileSync(report, 'utf8')).testResults.flatMap(({ name: file, assertionResults }) =>
      assertionResults.map(({ title, duration = 0, status }) => ({ file, name: title, duration, status })),
    );
    const failed = tests.filter(({ status }) => status === 'failed').map(({ name }) => name);
    if (!passed) throw new Error(`The tests fail with no branch switched off, or there are none: ${failed.join('; ')}`);
    for (const log of readdirSync(logs)) {
      const [head, ...ids] = readFileSync(join(logs, log), 'utf8').trim().split('\n');
      const { file, name } = JSON.parse(head);
      const owners = tests.filter((test) => test.file === file && (name === undefined || test.name === name));
      for (const id of new Set(ids.map(Number))) {
        if (!this.#takers.get(id)?.push(...owners)) this.#takers.set(id, [...owners]);
      }
    }
  }

  takes(id) {
    return this.#takers.has(id);
  }

  async notices(id) {
    let spent = 0;
    const chosen = [...new Set(this.#takers.get(id))]
      .sort((a, b) => a.duration - b.duration)
      .filter(({ duration }, index) => (spent += duration) <= BUDGET_MS || index === 0);
    if (chosen.length === 0) return false;
    const files = new Set(chosen.map(({ file }) => file));
    const pattern = `(?:${chosen.map(({ name }) => escaped(name)).join('|')})$`;
    return !(await this.#vitest([...files, '--bail=1', '-t', pattern], { MUTATE_OFF: String(id) }, TIMEOUT_MS));
  }

  /** Whether the run passes. It is a process group, so that no command that a test started outlives it. */
  async #vitest(args, variables, timeout) {
    const command = ['node_modules/vitest/vitest.mjs', 'run', '--config=mutate.config.js', ...args];
    const env = { ...process.env, ...variables };
    const child = spawn(process.execPath, command, {
      cwd: this.#folder,
      env,
      timeout,
      stdio: 'ignore',
      detached: true,
    });
    const [code] = await once(child, 'exit');
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
    return code === 0;
  }
}
