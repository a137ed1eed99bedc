// Runs an engine on several threads: they summarize the new files, and then check the stale ones.
import { availableParallelism } from 'node:os';
import type { FileResult, Progress } from '../../engine/checker.js';
import type { Engine } from '../../engine/engine.js';
import type { SourceUnit } from '../../engine/source-unit.js';
import type { AnalysisPlan } from '../analysis-plan.js';
import { type Jobs, createJobs, takeJobs, takenCount } from './jobs.js';
import { optimizeLess } from './tuning.js';
import { WorkerPool, type WorkerResult, type WorkerTask } from './worker-pool.js';

/** A thread needs this much source to repay the time that it takes to start and warm up. */
const BYTES_PER_THREAD = 1_500_000;
const FILES_PER_REQUESTED_THREAD = 4;

export interface ThreadOptions {
  /** What each worker builds its own engine from. */
  readonly plan: AnalysisPlan;
  readonly threads: number | undefined;
  readonly ownsProcess: boolean | undefined;
}

export async function checkInParallel(
  engine: Engine,
  units: readonly SourceUnit[],
  { plan, threads: requested, ownsProcess }: ThreadOptions,
  onProgress?: Progress,
): Promise<FileResult[]> {
  const { files, results } = engine;
  let pool: WorkerPool | undefined;
  const runPhase = async (
    phase: WorkerTask['phase'],
    work: readonly SourceUnit[],
    doOwnShare: (jobs: Jobs) => void,
  ): Promise<void> => {
    const threads = threadsFor(work, requested);
    if (threads > 1) pool ??= new WorkerPool(threads, plan, files.checked, results.tracksQueries);
    const wanted = new Set(work);
    const positions = files.checked.flatMap((unit, position) => (wanted.has(unit) ? [position] : []));
    const jobs = createJobs(positions, pool?.threads ?? 1);
    if (!pool) return doOwnShare(jobs);
    const task = { phase, jobs, summaries: phase === 'check' ? files.summaries : undefined };
    for (const result of await pool.run(task, () => doOwnShare(jobs))) merge(engine, result);
  };
  function* withProgress(jobs: Jobs): Generator<SourceUnit> {
    for (const unit of takeJobs(jobs, 0, files.checked)) {
      yield unit;
      onProgress?.(takenCount(jobs), jobs.positions.length);
    }
  }
  onProgress?.(0, units.length);
  try {
    const unsummarized = files.checked.filter((unit) => !unit.isSummarized);
    await runPhase('summarize', unsummarized, (jobs) =>
      Array.from(takeJobs(jobs, 0, files.checked), (unit) => unit.summary),
    );
    const stale = engine.staleAmong(units);
    // V8 is tuned only now, because a thread that starts under other flags cannot use Node's compiled modules.
    if (ownsProcess && stale.length > 0) optimizeLess();
    await runPhase('check', stale, (jobs) => engine.checkEach(withProgress(jobs)));
  } finally {
    pool?.close();
  }
  return engine.resultsOf(units);
}

function merge(engine: Engine, { summaries, results }: WorkerResult): void {
  for (const [id, summary] of summaries) engine.files.summaries.set(id, summary);
  if (results) engine.results.merge(results);
  engine.checkCount += results?.entries.length ?? 0;
}

function threadsFor(work: readonly SourceUnit[], requested: number | undefined): number {
  if (requested !== undefined) return Math.min(requested, Math.ceil(work.length / FILES_PER_REQUESTED_THREAD));
  const bytes = work.reduce((sum, { source }) => sum + source.bytes.length, 0);
  return Math.min(availableParallelism(), Math.floor(bytes / BYTES_PER_THREAD), work.length);
}
