// Keeps the results of a set of files up to date: it checks the files whose result is missing or stale.
import type { AnalysisInput, RequiredPlaces } from './analysis-input.js';
import { Checker, type FileResult } from './checker.js';
import { FileSet } from './file-set.js';
import type { FileSummary } from './file-summary.js';
import { placesRead } from './project-files.js';
import { ResultCache, type ResultCacheData } from './result-cache.js';
import type { SourceUnit } from './source-unit.js';
import type { SymbolIndex } from './symbol-index.js';

/** What an engine has worked out, as plain data that can cross threads or sit in a cache. */
export interface EngineSnapshot {
  readonly summaries: readonly (readonly [id: string, FileSummary])[];
  readonly results: ResultCacheData;
}

export class Engine {
  /** How many files have been checked. */
  checkCount = 0;
  private currentIndex: SymbolIndex | undefined;

  constructor(
    readonly input: AnalysisInput,
    readonly files: FileSet,
    readonly results: ResultCache,
  ) {}

  /** An engine that starts with no results. It needs `tracksQueries` to update them after an edit. */
  static of(input: AnalysisInput, tracksQueries = false): Engine {
    return new Engine(input, new FileSet(input, new Map()), new ResultCache(tracksQueries));
  }

  replace(old: SourceUnit, bytes: string): void {
    if (old.source.bytes === bytes) return;
    this.files.checked[this.files.checked.indexOf(old)] = this.files.unitOf({ ...old.source, bytes });
    this.currentIndex = undefined;
  }

  /** Shows plugins the unsaved text of a file that is not checked. Undefined goes back to the disk's. */
  editUnchecked(path: string, bytes: string | undefined): void {
    this.files.disk?.edit(path, bytes);
    this.currentIndex = undefined;
  }

  placesReadByPlugins(): RequiredPlaces {
    const { disk } = this.files;
    return disk ? placesRead(this.results.allQueries(), disk) : { files: [], folders: [] };
  }

  check(units: readonly SourceUnit[] = this.files.checked): FileResult[] {
    this.checkEach(this.staleAmong(units));
    return this.resultsOf(units);
  }

  staleAmong(units: readonly SourceUnit[]): SourceUnit[] {
    this.index();
    return units.filter((unit) => !this.results.resultOf(unit));
  }

  /** Checks these files whether or not they are stale. */
  checkEach(units: Iterable<SourceUnit>): void {
    const index = this.index();
    const checker = new Checker(index, this.input);
    for (const unit of units) {
      this.results.check(unit, checker, index);
      this.checkCount++;
    }
  }

  resultsOf(units: readonly SourceUnit[]): FileResult[] {
    return units.map((unit) => {
      const result = this.results.resultOf(unit);
      if (!result) throw new Error(`${unit.source.name} was not checked`);
      return result;
    });
  }

  snapshot(): EngineSnapshot {
    const results = this.results.dataOf(this.files.checked);
    // Repeating the queries opens the vendor files that only other threads read, so that their summaries are included.
    for (const query of results.queries) this.index().fingerprintOf(query);
    return { summaries: this.files.units().map((unit) => [unit.id, unit.summary]), results };
  }

  private index(): SymbolIndex {
    if (!this.currentIndex) {
      const index = this.files.buildIndex();
      this.results.dropStale(index);
      this.currentIndex = index;
    }
    return this.currentIndex;
  }
}
