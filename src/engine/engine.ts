// Brings the outcomes of a workload's files up to date: outlines what is new, and checks what is stale, on several threads.
import { availableParallelism } from 'node:os';
import type { CacheData } from '../host/cache/format.js';
import { Checker, type FileResult, type Progress } from './checker.js';
import type { SymbolIndex } from './symbol-index.js';
import { ResultCache } from './result-cache.js';
import { WorkerPool, type WorkerTask } from '../host/threads/worker-pool.js';
import { createJobs, takeJobs, takenOf } from '../host/threads/jobs.js';
import { optimizeLess } from '../host/threads/tuning.js';
import type { SourceUnit } from './source-unit.js';
import { FileSet, type AnalysisInput } from './file-set.js';

/** A thread must start and warm up, which pays only with this much source to itself. */
const BYTES_PER_THREAD = 1_500_000;
const FILES_PER_ASKED_THREAD = 4;

export interface ThreadOptions {
  /** The workload before its plugins were loaded, for the helpers. */
  readonly plain: AnalysisInput;
  readonly threads: number | undefined;
  readonly ownsProcess: boolean | undefined;
}

export class Engine {
  /** How many files have been checked. */
  checks = 0;
  private current: SymbolIndex | undefined;

  constructor(
    readonly input: AnalysisInput,
    readonly files: FileSet,
    readonly results: ResultCache,
  ) {}

  /** For one run on this thread. */
  static of(input: AnalysisInput): Engine {
    return new Engine(input, new FileSet(input, new Map()), new ResultCache(false));
  }

  replace(old: SourceUnit, bytes: string): void {
    if (old.source.bytes === bytes) return;
    this.files.checked[this.files.checked.indexOf(old)] = this.files.unitOf({ ...old.source, bytes });
    this.current = undefined;
  }

  /** On this thread alone. */
  check(units: readonly SourceUnit[] = this.files.checked): FileResult[] {
    this.checkEach(this.staleAmong(units));
    return this.resultsOf(units);
  }

  async checkTogether(
    units: readonly SourceUnit[],
    threadOptions: ThreadOptions,
    onProgress?: Progress,
  ): Promise<FileResult[]> {
    const { files, results } = this;
    let pool: WorkerPool | undefined;
    const share = async (
      task: WorkerTask['phase'],
      work: readonly SourceUnit[],
      doEach: (units: Iterable<SourceUnit>) => void,
    ): Promise<void> => {
      const threads = threadsFor(work, threadOptions.threads);
      if (threads > 1) pool ??= new WorkerPool(threads, threadOptions.plain, files.checked, results.isLasting);
      const wanted = new Set(work);
      const jobs = createJobs(
        files.checked.flatMap((unit, position) => (wanted.has(unit) ? [position] : [])),
        pool?.threads ?? 1,
      );
      const ownShare = (): void =>
        doEach(
          counting(takeJobs(jobs, 0, files.checked), () => {
            if (task === 'check') onProgress?.(takenOf(jobs), work.length);
          }),
        );
      if (!pool) return ownShare();
      for (const result of await pool.run(
        { phase: task, jobs, summaries: task === 'check' ? files.summaries : undefined },
        ownShare,
      )) {
        for (const [id, summary] of result.summaries) files.summaries.set(id, summary);
        if (result.results) results.merge(result.results);
        this.checks += result.results?.entries.length ?? 0;
      }
    };
    onProgress?.(0, units.length);
    try {
      await share(
        'summarize',
        files.checked.filter((unit) => !unit.isSummarized),
        (mine) => Array.from(mine, (unit) => unit.summary),
      );
      const stale = this.staleAmong(units);
      // Not sooner: with other flags, a thread that starts cannot use Node's compiled modules.
      if (threadOptions.ownsProcess && stale.length > 0) optimizeLess();
      await share('check', stale, (mine) => this.checkEach(mine));
    } finally {
      pool?.close();
    }
    return this.resultsOf(units);
  }

  cacheData(): CacheData {
    const results = this.results.dataOf(this.files.checked);
    // Asking again opens the dependencies that only the helpers have met.
    for (const query of results.queries) this.index().fingerprintOf(query);
    return { summaries: this.files.units().map((unit) => [unit.id, unit.summary]), results };
  }

  private index(): SymbolIndex {
    if (this.current) return this.current;
    const index = this.files.buildIndex();
    this.results.dropStale(index);
    return (this.current = index);
  }

  private staleAmong(units: readonly SourceUnit[]): SourceUnit[] {
    this.index();
    return units.filter((unit) => !this.results.resultOf(unit));
  }

  private checkEach(units: Iterable<SourceUnit>): void {
    const index = this.index();
    const checker = new Checker(index, this.input);
    for (const unit of units) {
      this.results.check(unit, checker, index);
      this.checks++;
    }
  }

  private resultsOf(units: readonly SourceUnit[]): FileResult[] {
    return units.map((unit) => {
      const result = this.results.resultOf(unit);
      if (!result) throw new Error(`No thread checked ${unit.source.name}`);
      return result;
    });
  }
}

function threadsFor(work: readonly SourceUnit[], asked: number | undefined): number {
  if (asked !== undefined) return Math.min(asked, Math.ceil(work.length / FILES_PER_ASKED_THREAD));
  const bytes = work.reduce((sum, { source }) => sum + source.bytes.length, 0);
  return Math.min(availableParallelism(), Math.floor(bytes / BYTES_PER_THREAD), work.length);
}

function* counting<T>(items: Iterable<T>, onDone: () => void): Generator<T> {
  for (const item of items) {
    yield item;
    onDone();
  }
}
