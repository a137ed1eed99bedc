// Checks a project on a worker thread, for its larger stack.
import { resolve } from 'node:path';
import type { Progress } from './check.js';
import { InputError } from './input-error.js';
import type { ProjectRequest } from './project.js';
import type { RunResult } from './run.js';
import { deathOf, spawn } from './threads/spawn.js';

export type WorkerMessage = { done: number; total: number } | { result: RunResult } | { inputError: string };

export function checkOnThread(request: ProjectRequest, onProgress?: Progress): Promise<RunResult> {
  const worker = spawn('worker', { ...request, root: resolve(request.root) });
  return new Promise((succeed, fail) => {
    worker.on('message', (message: WorkerMessage) => {
      if ('done' in message) onProgress?.(message.done, message.total);
      else if ('result' in message) succeed(message.result);
      else fail(new InputError(message.inputError));
    });
    deathOf(worker).catch(fail);
  });
}
