// The entry point of the thread that checks a project on disk.
import { parentPort, workerData } from 'node:worker_threads';
import { check } from './check.js';
import { InputError } from './input-error.js';
import { withPlugins } from './plugins.js';
import { loadProject, type ProjectRequest } from './project.js';
import type { WorkerReply } from './thread.js';

async function answer(request: ProjectRequest): Promise<WorkerReply> {
  try {
    return { report: check(await withPlugins(loadProject(request))) };
  } catch (error) {
    if (error instanceof InputError) return { inputError: error.message };
    throw error;
  }
}

parentPort?.postMessage(await answer(workerData as ProjectRequest));
