// Checks a project on a worker thread, the only portable way to get a stack that holds deeply nested code.
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Progress } from './check.js';
import { InputError } from './input-error.js';
import type { ProjectRequest } from './project.js';
import type { RunResult } from './run.js';

export type WorkerMessage = { done: number; total: number } | { result: RunResult } | { inputError: string };

const STACK_MB = 256;

export function checkOnThread(request: ProjectRequest, onProgress?: Progress): Promise<RunResult> {
  const worker = new Worker(new URL('./worker.js', import.meta.url), {
    workerData: { ...request, root: resolve(request.root) },
    resourceLimits: { stackSizeMb: STACK_MB },
    // The host's flags, such as --input-type or a loader, are not meant for our bundle.
    execArgv: [],
  });
  return new Promise((succeed, fail) => {
    worker.on('message', (message: WorkerMessage) => {
      if ('done' in message) onProgress?.(message.done, message.total);
      else if ('result' in message) succeed(message.result);
      else fail(new InputError(message.inputError));
    });
    worker.once('error', (error: NodeJS.ErrnoException) => {
      const outOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      fail(outOfMemory ? new InputError('Out of memory. Allow more, as in NODE_OPTIONS=--max-old-space-size=8192') : error);
    });
    worker.once('exit', (code) => fail(new Error(`The analysis stopped with code ${code} before it gave a report`)));
  });
}
