// The worker threads of one run, which summarize files and then check them.
import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import type { ResultCacheData } from '../../engine/result-cache.js';
import type { SourceFile } from '../../engine/source-file.js';
import type { SourceUnit, Summaries } from '../../engine/source-unit.js';
import { InputError } from '../../issues/input-error.js';
import type { AnalysisPlan } from '../analysis-plan.js';
import type { Jobs } from './jobs.js';
import { rejectOnExit, spawn } from './spawn.js';

export interface WorkerInit {
  readonly thread: number;
  /** Without its files. */
  readonly plan: AnalysisPlan;
  /** The files' bytes lie end to end in shared memory. */
  readonly files: readonly (Omit<SourceFile, 'bytes'> & { readonly start: number; readonly end: number })[];
  readonly bytes: SharedArrayBuffer;
  readonly tracksQueries: boolean;
}

export interface WorkerTask {
  readonly phase: 'summarize' | 'check';
  readonly jobs: Jobs;
  readonly summaries?: Summaries;
}

export interface WorkerResult {
  readonly summaries: Summaries;
  readonly results?: ResultCacheData;
}

export type WorkerReply = WorkerResult | { readonly inputError: string };

export class WorkerPool {
  private readonly workers: readonly { worker: Worker; exit: Promise<never> }[];

  /** `threads` counts the caller's own, which is number 0. */
  constructor(
    readonly threads: number,
    plan: AnalysisPlan,
    units: readonly SourceUnit[],
    tracksQueries: boolean,
  ) {
    const bytes = new SharedArrayBuffer(units.reduce((sum, { source }) => sum + source.bytes.length, 0));
    const buffer = Buffer.from(bytes);
    let end = 0;
    const files = units.map(({ id, source: { name, path, bytes: text } }) => ({
      name,
      path,
      id,
      start: end,
      end: (end += buffer.write(text, end, 'latin1')),
    }));
    this.workers = Array.from({ length: threads - 1 }, (_, index) => {
      const worker = spawn('pool-worker', {
        thread: index + 1,
        plan: { ...plan, files: [] },
        files,
        bytes,
        tracksQueries,
      } satisfies WorkerInit);
      const exit = rejectOnExit(worker);
      // An exit between two tasks is reported by the next one. An exit after `close` is expected.
      exit.catch(() => undefined);
      return { worker, exit };
    });
  }

  /** Gives the task to every worker, and does `ownShare` meanwhile. */
  async run(task: WorkerTask, ownShare: () => void): Promise<WorkerResult[]> {
    for (const { worker } of this.workers) worker.postMessage(task);
    ownShare();
    return Promise.all(
      this.workers.map(async ({ worker, exit }) => {
        const [reply] = await Promise.race([exit, once(worker, 'message') as Promise<[WorkerReply]>]);
        if ('inputError' in reply) throw new InputError(reply.inputError);
        return reply;
      }),
    );
  }

  close(): void {
    for (const { worker } of this.workers) void worker.terminate();
  }
}
