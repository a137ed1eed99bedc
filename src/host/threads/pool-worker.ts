// The entry point of a pool's worker, which summarizes and checks files.
import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { Engine } from '../../engine/engine.js';
import type { SourceFile } from '../../engine/source-file.js';
import type { SourceUnit, Summaries } from '../../engine/source-unit.js';
import { InputError } from '../../issues/input-error.js';
import { prepareAnalysis } from '../analysis-plan.js';
import { takeJobs } from './jobs.js';
import type { WorkerInit, WorkerReply, WorkerResult, WorkerTask } from './worker-pool.js';

const init = workerData as WorkerInit;
const port = parentPort as MessagePort;

function sharedSources(): SourceFile[] {
  const buffer = Buffer.from(init.bytes);
  return init.files.map(({ name, path, id, start, end }) => ({
    name,
    path,
    id,
    get bytes(): string {
      return buffer.toString('latin1', start, end);
    },
  }));
}

function runTask({ phase, jobs, summaries }: WorkerTask, engine: Engine): WorkerResult {
  const { files, results } = engine;
  for (const [id, summary] of summaries ?? []) files.summaries.set(id, summary);
  const summariesOf = (units: Iterable<SourceUnit>): Summaries =>
    new Map(Array.from(units, (unit) => [unit.id, unit.summary]));
  const ownShare = takeJobs(jobs, init.thread, files.checked);
  if (phase === 'summarize') return { summaries: summariesOf(ownShare) };
  engine.checkEach(ownShare);
  return {
    summaries: summariesOf(files.units().filter(({ role }) => role === 'vendor')),
    results: results.dataOf(files.checked),
  };
}

try {
  const { input } = await prepareAnalysis({ ...init.plan, files: sharedSources() });
  const engine = Engine.of(input, init.tracksQueries);
  for await (const [task] of on(port, 'message'))
    port.postMessage(runTask(task as WorkerTask, engine) satisfies WorkerReply);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  port.postMessage({ inputError: error.message } satisfies WorkerReply);
  // The thread stays alive, so that the pool gets the message and not an exit.
  port.on('message', () => undefined);
}
