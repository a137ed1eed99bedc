// Starts a worker thread, the only portable way to get a stack that holds deeply nested code.
import { Worker } from 'node:worker_threads';
import { InputError } from '../../issues/input-error.js';
import { distFile } from '../dist.js';

/** Most types and scopes die young, and a larger nursery lets them. */
const LIMITS = { stackSizeMb: 256, maxYoungGenerationSizeMb: 96 };

/** `entry` names a bundle in dist. */
export function spawn(entry: string, workerData: unknown): Worker {
  // The host's flags, such as --input-type or a loader, are not meant for our bundle.
  return new Worker(distFile(`${entry}.js`), { workerData, resourceLimits: LIMITS, execArgv: [] });
}

/** Rejects when the worker ends, for a caller that still waits for a message. */
export function rejectOnExit(worker: Worker): Promise<never> {
  return new Promise((_, fail) => {
    worker.once('error', (error: NodeJS.ErrnoException) => {
      const outOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      fail(
        outOfMemory ? new InputError('Out of memory. Allow more, as in NODE_OPTIONS=--max-old-space-size=8192') : error,
      );
    });
    worker.once('exit', (code) =>
      fail(new InputError(`A thread stopped with code ${code} before its files were checked, so there is no report`)),
    );
  });
}
