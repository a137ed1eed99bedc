// The entry point of the thread that checks a project on disk.
import { parentPort, workerData } from 'node:worker_threads';
import { check } from './check.js';
import { InputError } from './input-error.js';
import { loadProject, type ProjectRequest } from './project.js';
import type { WorkerReply } from './thread.js';

function answer(request: ProjectRequest): WorkerReply {
  try {
    return { report: check(loadProject(request)) };
  } catch (error) {
    if (error instanceof InputError) return { inputError: error.message };
    throw error;
  }
}

parentPort?.postMessage(answer(workerData as ProjectRequest));
