// Checks a project on a worker thread, the only portable way to get a stack that holds deeply nested code.
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Report } from '../issues/report.js';
import { InputError } from './input-error.js';
import type { ProjectRequest } from './project.js';

export type WorkerReply = { report: Report } | { inputError: string };

const STACK_MB = 256;

export function checkOnThread(request: ProjectRequest): Promise<Report> {
  const worker = new Worker(new URL('./worker.js', import.meta.url), {
    workerData: { ...request, root: resolve(request.root) },
    resourceLimits: { stackSizeMb: STACK_MB },
    // The host's flags, such as --input-type or a loader, are not meant for our bundle.
    execArgv: [],
  });
  return new Promise((succeed, fail) => {
    worker.once('message', (reply: WorkerReply) => {
      if ('report' in reply) succeed(reply.report);
      else fail(new InputError(reply.inputError));
    });
    worker.once('error', (error: NodeJS.ErrnoException) => {
      const outOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      fail(outOfMemory ? new InputError('Out of memory. Allow more, as in NODE_OPTIONS=--max-old-space-size=8192') : error);
    });
    worker.once('exit', (code) => fail(new Error(`The analysis stopped with code ${code} before it gave a report`)));
  });
}
