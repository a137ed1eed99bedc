// The entry point of a thread that helps to outline and check files.
import { on } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { Checker } from '../../engine/checker.js';
import { InputError } from '../../issues/input-error.js';
import { Ledger } from '../../engine/result-cache.js';
import { withPlugins } from '../plugins.js';
import type { SourceFile } from '../../engine/source-file.js';
import type { Outlines, Unit } from '../../engine/source-unit.js';
import { Shelf, type Workload } from '../../engine/file-set.js';
import type { Briefing, Delivery, Order, Reply } from './worker-pool.js';
import { takeJobs } from './jobs.js';

const briefing = workerData as Briefing;
const port = parentPort as MessagePort;

function sharedSources(): SourceFile[] {
  const buffer = Buffer.from(briefing.bytes);
  return briefing.files.map(({ name, path, id, start, end }) => ({
    name,
    path,
    id,
    get bytes(): string {
      return buffer.toString('latin1', start, end);
    },
  }));
}

function obey({ task, jobs, outlines }: Order, shelf: Shelf, workload: Workload): Delivery {
  for (const [id, outline] of outlines ?? []) shelf.outlines.set(id, outline);
  const outlinesOf = (units: Iterable<Unit>): Outlines => new Map(Array.from(units, (unit) => [unit.id, unit.outline]));
  const mine = takeJobs(jobs, briefing.thread, shelf.checked);
  if (task === 'outline') return { outlines: outlinesOf(mine) };
  const directory = shelf.directory();
  const [checker, ledger] = [new Checker(directory, workload), new Ledger(briefing.isLasting)];
  for (const unit of mine) ledger.check(unit, checker, directory);
  return {
    outlines: outlinesOf(shelf.units().filter(({ role }) => role === 'vendor')),
    ledger: ledger.dataOf(shelf.checked),
  };
}

try {
  const workload = await withPlugins({ ...briefing.workload, files: sharedSources() });
  const shelf = new Shelf(workload, new Map());
  for await (const [order] of on(port, 'message'))
    port.postMessage(obey(order as Order, shelf, workload) satisfies Reply);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  port.postMessage({ inputError: error.message } satisfies Reply);
  // Staying alive lets the message arrive before the news of an exit.
  port.on('message', () => undefined);
}
