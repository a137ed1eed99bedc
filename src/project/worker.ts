// The entry point of the thread that checks a project on disk.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from './input-error.js';
import type { ProjectRequest } from './project.js';
import { runProject } from './run.js';
import type { WorkerMessage } from './thread.js';

const PROGRESS_INTERVAL_MS = 80;

const send = (message: WorkerMessage): void => parentPort?.postMessage(message);
let lastProgress = -Infinity;

function sendProgress(done: number, total: number): void {
  if (performance.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
  lastProgress = performance.now();
  send({ done, total });
}

try {
  send({ result: await runProject(workerData as ProjectRequest, sendProgress) });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  send({ inputError: error.message });
}
