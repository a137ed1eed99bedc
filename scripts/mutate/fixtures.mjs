// Runs test/fixtures against a switched-off branch. One long-lived thread does it, which is far quicker than vitest.
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { globSync } from 'tinyglobby';

/** A fixture takes milliseconds, so one that takes this long is in an endless loop. */
const TIMEOUT_MS = 10_000;

export class FixtureRunner {
  #folder;
  #worker;
  /** For each branch, the fixtures that take it. */
  #takers = new Map();

  constructor(folder) {
    this.#folder = folder;
  }

  /** Runs every fixture once, to learn which branches it takes. */
  async prepare() {
    for (const path of globSync('test/fixtures/**/*.php', { cwd: this.#folder, absolute: true }).sort()) {
      const { passed, taken } = await this.#run({ path, records: true });
      if (!passed) throw new Error(`${path.slice(this.#folder.length + 1)} fails with no branch switched off`);
      for (const id of taken) if (!this.#takers.get(id)?.push(path)) this.#takers.set(id, [path]);
    }
  }

  takes(id) {
    return this.#takers.has(id);
  }

  async notices(id) {
    for (const path of this.#takers.get(id) ?? []) {
      if ((await this.#run({ path, off: id })).passed) continue;
      if ((await this.#run({ path })).passed) return true;
      // A mutant has spoiled something that the thread keeps, such as a parsed declaration. A fresh thread decides.
      await this.close();
      const { passed } = await this.#run({ path, off: id });
      await this.close();
      if (!passed) return true;
    }
    return false;
  }

  async close() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #run(request) {
    this.#worker ??= new Worker(join(this.#folder, 'scripts/mutate/fixture-worker.mjs'), {
      resourceLimits: { maxOldGenerationSizeMb: 1024 },
    });
    this.#worker.postMessage(request);
    try {
      return (await once(this.#worker, 'message', { signal: AbortSignal.timeout(TIMEOUT_MS) }))[0];
    } catch (error) {
      if (error.name !== 'AbortError' && error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      await this.close();
      return { passed: false };
    }
  }
}
