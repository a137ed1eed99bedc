// Checks a project on a worker thread, for its larger stack.
import { resolve } from 'node:path';
import type { Progress } from '../../engine/checker.js';
import { InputError } from '../../issues/input-error.js';
import type { ProjectRequest } from '../project.js';
import type { Layout, Publication } from '../rendered-report.js';
import type { RunResult } from '../run.js';
import { deathOf, spawn } from './spawn.js';

export type WorkerMessage =
  { done: number; total: number } | { result: RunResult | Publication } | { inputError: string };

export interface Task {
  readonly request: ProjectRequest;
  readonly layout: Layout | undefined;
}

export function checkOnThread(request: ProjectRequest): Promise<RunResult> {
  return perform(request, undefined) as Promise<RunResult>;
}

export function publishOnThread(request: ProjectRequest, layout: Layout, onProgress?: Progress): Promise<Publication> {
  return perform(request, layout, onProgress) as Promise<Publication>;
}

function perform(
  request: ProjectRequest,
  layout: Layout | undefined,
  onProgress?: Progress,
): Promise<RunResult | Publication> {
  const worker = spawn('run-worker', { request: { ...request, root: resolve(request.root) }, layout } satisfies Task);
  return new Promise((succeed, fail) => {
    worker.on('message', (message: WorkerMessage) => {
      if ('done' in message) onProgress?.(message.done, message.total);
      else if ('result' in message) succeed(message.result);
      else fail(new InputError(message.inputError));
    });
    deathOf(worker).catch(fail);
  });
}
