// Checks a project on a worker thread, for its larger stack.
import { resolve } from 'node:path';
import type { Progress } from '../../engine/checker.js';
import { InputError } from '../../issues/input-error.js';
import type { ProjectRequest } from '../project.js';
import type { ReportLayout, RenderedReport } from '../rendered-report.js';
import type { RunResult } from '../workspace.js';
import { rejectOnExit, spawn } from './spawn.js';

export type RunMessage =
  { done: number; total: number } | { result: RunResult | RenderedReport } | { inputError: string };

export interface RunInit {
  readonly request: ProjectRequest;
  readonly layout: ReportLayout | undefined;
}

export function checkOnThread(request: ProjectRequest): Promise<RunResult> {
  return runOnThread(request, undefined) as Promise<RunResult>;
}

export function renderOnThread(
  request: ProjectRequest,
  layout: ReportLayout,
  onProgress?: Progress,
): Promise<RenderedReport> {
  return runOnThread(request, layout, onProgress) as Promise<RenderedReport>;
}

function runOnThread(
  request: ProjectRequest,
  layout: ReportLayout | undefined,
  onProgress?: Progress,
): Promise<RunResult | RenderedReport> {
  const worker = spawn('run-worker', {
    request: { ...request, root: resolve(request.root) },
    layout,
  } satisfies RunInit);
  return new Promise((succeed, fail) => {
    worker.on('message', (message: RunMessage) => {
      if ('done' in message) onProgress?.(message.done, message.total);
      else if ('result' in message) succeed(message.result);
      else fail(new InputError(message.inputError));
    });
    rejectOnExit(worker).catch(fail);
  });
}
