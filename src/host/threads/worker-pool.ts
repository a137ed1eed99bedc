// The threads that help one run: they outline files, and then check them.
import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { InputError } from '../../issues/input-error.js';
import type { LedgerData } from '../../engine/result-cache.js';
import type { SourceFile } from '../../engine/source-file.js';
import type { Outlines, Unit } from '../../engine/source-unit.js';
import type { Workload } from '../../engine/file-set.js';
import type { Jobs } from './jobs.js';
import { deathOf, spawn } from './spawn.js';

export interface Briefing {
  readonly thread: number;
  /** Before its plugins are loaded, and without its files. */
  readonly workload: Workload;
  /** The files' bytes lie end to end in shared memory. */
  readonly files: readonly (Omit<SourceFile, 'bytes'> & { readonly start: number; readonly end: number })[];
  readonly bytes: SharedArrayBuffer;
  readonly isLasting: boolean;
}

export interface Order {
  readonly task: 'outline' | 'check';
  readonly jobs: Jobs;
  readonly outlines?: Outlines;
}

export interface Delivery {
  readonly outlines: Outlines;
  readonly ledger?: LedgerData;
}

export type Reply = Delivery | { readonly inputError: string };

export class Crew {
  private readonly helpers: readonly { worker: Worker; death: Promise<never> }[];

  /** `threads` counts the caller's own, which is number 0. */
  constructor(
    readonly threads: number,
    workload: Workload,
    units: readonly Unit[],
    isLasting: boolean,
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
    this.helpers = Array.from({ length: threads - 1 }, (_, index) => {
      const worker = spawn('pool-worker', {
        thread: index + 1,
        workload: { ...workload, files: [] },
        files,
        bytes,
        isLasting,
      } satisfies Briefing);
      const death = deathOf(worker);
      // A death between two orders is reported by the next one, and a dismissal by none.
      death.catch(() => undefined);
      return { worker, death };
    });
  }

  /** Gives the order to every helper, and does `ownShare` meanwhile. */
  async work(order: Order, ownShare: () => void): Promise<Delivery[]> {
    for (const { worker } of this.helpers) worker.postMessage(order);
    ownShare();
    return Promise.all(
      this.helpers.map(async ({ worker, death }) => {
        const [reply] = await Promise.race([death, once(worker, 'message') as Promise<[Reply]>]);
        if ('inputError' in reply) throw new InputError(reply.inputError);
        return reply;
      }),
    );
  }

  dismiss(): void {
    for (const { worker } of this.helpers) void worker.terminate();
  }
}
