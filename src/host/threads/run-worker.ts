// The entry point of the thread that checks a project on disk.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../issues/input-error.js';
import { renderReport } from '../rendered-report.js';
import { runProject } from '../run.js';
import type { RunInit, RunMessage } from './run-on-thread.js';

const PROGRESS_INTERVAL_MS = 80;

const send = (message: RunMessage): void => parentPort?.postMessage(message);
let lastProgress = -Infinity;

function sendProgress(done: number, total: number): void {
  if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
  lastProgress = performance.now();
  send({ done, total });
}

try {
  const { request, layout } = workerData as RunInit;
  const result = await runProject(request, sendProgress);
  send({ result: layout ? renderReport(result, layout) : result });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ inputError: error.message });
}
