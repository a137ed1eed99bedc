// The entry point of a thread that helps to outline and check files.
import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { Checker } from '../../engine/checker.js';
import { InputError } from '../../issues/input-error.js';
import { ResultCache } from '../../engine/result-cache.js';
import { withPlugins } from '../plugins.js';
import type { SourceFile } from '../../engine/source-file.js';
import type { Summaries, SourceUnit } from '../../engine/source-unit.js';
import { FileSet, type AnalysisInput } from '../../engine/file-set.js';
import type { WorkerInit, WorkerResult, WorkerTask, WorkerReply } from './worker-pool.js';
import { takeJobs } from './jobs.js';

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

function runTask({ phase: task, jobs, summaries }: WorkerTask, files: FileSet, input: AnalysisInput): WorkerResult {
  for (const [id, summary] of summaries ?? []) files.summaries.set(id, summary);
  const summariesOf = (units: Iterable<SourceUnit>): Summaries =>
    new Map(Array.from(units, (unit) => [unit.id, unit.summary]));
  const mine = takeJobs(jobs, init.thread, files.checked);
  if (task === 'summarize') return { summaries: summariesOf(mine) };
  const index = files.buildIndex();
  const [checker, results] = [new Checker(index, input), new ResultCache(init.isLasting)];
  for (const unit of mine) results.check(unit, checker, index);
  return {
    summaries: summariesOf(files.units().filter(({ role }) => role === 'vendor')),
    results: results.dataOf(files.checked),
  };
}

try {
  const input = await withPlugins({ ...init.input, files: sharedSources() });
  const files = new FileSet(input, new Map());
  for await (const [task] of on(port, 'message'))
    port.postMessage(runTask(task as WorkerTask, files, input) satisfies WorkerReply);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  port.postMessage({ inputError: error.message } satisfies WorkerReply);
  // Staying alive lets the message arrive before the news of an exit.
  port.on('message', () => undefined);
}
