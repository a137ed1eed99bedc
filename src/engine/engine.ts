// Brings the outcomes of a workload's files up to date: outlines what is new, and checks what is stale, on several threads.
import { availableParallelism } from 'node:os';
import type { CacheData } from '../host/cache/format.js';
import { Checker, type FileOutcome, type Progress } from './checker.js';
import type { Directory } from './symbol-index.js';
import { Ledger } from './result-cache.js';
import { Crew, type Order } from '../host/threads/worker-pool.js';
import { createJobs, takeJobs, takenOf } from '../host/threads/jobs.js';
import { optimizeLess } from '../host/threads/tuning.js';
import type { Unit } from './source-unit.js';
import { Shelf, type Workload } from './file-set.js';

/** A thread must start and warm up, which pays only with this much source to itself. */
const BYTES_PER_THREAD = 1_500_000;
const FILES_PER_ASKED_THREAD = 4;

export interface Staffing {
  /** The workload before its plugins were loaded, for the helpers. */
  readonly plain: Workload;
  readonly threads: number | undefined;
  readonly ownsProcess: boolean | undefined;
}

export class Engine {
  /** How many files have been checked. */
  checks = 0;
  private current: Directory | undefined;

  constructor(
    readonly workload: Workload,
    readonly shelf: Shelf,
    readonly ledger: Ledger,
  ) {}

  /** For one run on this thread. */
  static of(workload: Workload): Engine {
    return new Engine(workload, new Shelf(workload, new Map()), new Ledger(false));
  }

  replace(old: Unit, bytes: string): void {
    if (old.source.bytes === bytes) return;
    this.shelf.checked[this.shelf.checked.indexOf(old)] = this.shelf.unitOf({ ...old.source, bytes });
    this.current = undefined;
  }

  /** On this thread alone. */
  check(units: readonly Unit[] = this.shelf.checked): FileOutcome[] {
    this.checkEach(this.staleAmong(units));
    return this.outcomesOf(units);
  }

  async checkTogether(units: readonly Unit[], staffing: Staffing, onProgress?: Progress): Promise<FileOutcome[]> {
    const { shelf, ledger } = this;
    let crew: Crew | undefined;
    const share = async (
      task: Order['task'],
      work: readonly Unit[],
      doEach: (units: Iterable<Unit>) => void,
    ): Promise<void> => {
      const threads = threadsFor(work, staffing.threads);
      if (threads > 1) crew ??= new Crew(threads, staffing.plain, shelf.checked, ledger.isLasting);
      const wanted = new Set(work);
      const jobs = createJobs(
        shelf.checked.flatMap((unit, position) => (wanted.has(unit) ? [position] : [])),
        crew?.threads ?? 1,
      );
      const ownShare = (): void =>
        doEach(
          counting(takeJobs(jobs, 0, shelf.checked), () => {
            if (task === 'check') onProgress?.(takenOf(jobs), work.length);
          }),
        );
      if (!crew) return ownShare();
      for (const delivery of await crew.work(
        { task, jobs, outlines: task === 'check' ? shelf.outlines : undefined },
        ownShare,
      )) {
        for (const [id, outline] of delivery.outlines) shelf.outlines.set(id, outline);
        if (delivery.ledger) ledger.absorb(delivery.ledger);
        this.checks += delivery.ledger?.entries.length ?? 0;
      }
    };
    onProgress?.(0, units.length);
    try {
      await share(
        'outline',
        shelf.checked.filter((unit) => !unit.isOutlined),
        (mine) => Array.from(mine, (unit) => unit.outline),
      );
      const stale = this.staleAmong(units);
      // Not sooner: with other flags, a thread that starts cannot use Node's compiled modules.
      if (staffing.ownsProcess && stale.length > 0) optimizeLess();
      await share('check', stale, (mine) => this.checkEach(mine));
    } finally {
      crew?.dismiss();
    }
    return this.outcomesOf(units);
  }

  cacheData(): CacheData {
    const ledger = this.ledger.dataOf(this.shelf.checked);
    // Asking again opens the dependencies that only the helpers have met.
    for (const question of ledger.questions) this.directory().fingerprintOf(question);
    return { outlines: this.shelf.units().map((unit) => [unit.id, unit.outline]), ledger };
  }

  private directory(): Directory {
    if (this.current) return this.current;
    const directory = this.shelf.directory();
    this.ledger.revise(directory);
    return (this.current = directory);
  }

  private staleAmong(units: readonly Unit[]): Unit[] {
    this.directory();
    return units.filter((unit) => !this.ledger.outcomeOf(unit));
  }

  private checkEach(units: Iterable<Unit>): void {
    const directory = this.directory();
    const checker = new Checker(directory, this.workload);
    for (const unit of units) {
      this.ledger.check(unit, checker, directory);
      this.checks++;
    }
  }

  private outcomesOf(units: readonly Unit[]): FileOutcome[] {
    return units.map((unit) => {
      const outcome = this.ledger.outcomeOf(unit);
      if (!outcome) throw new Error(`No thread checked ${unit.source.name}`);
      return outcome;
    });
  }
}

function threadsFor(work: readonly Unit[], asked: number | undefined): number {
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
