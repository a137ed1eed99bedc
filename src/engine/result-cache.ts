// Keeps each file's last result, with the queries that its check made. A result is valid until one of their
// fingerprints changes.
import type { Dependencies } from '../symbols/dependencies.js';
import type { SymbolQuery } from '../symbols/sources.js';
import type { Checker, FileResult } from './checker.js';
import type { SourceUnit } from './source-unit.js';
import type { SymbolIndex } from './symbol-index.js';

interface CachedResult {
  /** The id of the unit that was checked. */
  readonly id: string;
  /** Positions in the cache's list of queries. */
  readonly queryPositions: readonly number[];
  readonly result: FileResult;
}

/** The form that crosses threads and is written to the disk. */
export interface ResultCacheData {
  readonly queries: readonly SymbolQuery[];
  readonly fingerprints: readonly string[];
  /** By path. */
  readonly entries: readonly (readonly [string, CachedResult])[];
}

export class ResultCache {
  private readonly queries: SymbolQuery[] = [];
  /** Of a check that has not ended, because a plugin failed in it. */
  private unfinished: Dependencies | undefined;
  private readonly fingerprints: string[] = [];
  private readonly positions = new Map<SymbolQuery, number>();
  private readonly entries = new Map<string, CachedResult>();

  /** Without `tracksQueries` the cache is quicker to fill, but is valid for one run only. */
  constructor(readonly tracksQueries: boolean) {}

  resultOf(unit: SourceUnit): FileResult | undefined {
    const entry = this.entries.get(unit.source.path);
    return entry?.id === unit.id ? entry.result : undefined;
  }

  check(unit: SourceUnit, checker: Checker, index: SymbolIndex): void {
    const dependencies = (this.unfinished = checker.codebase.newDependencies());
    const result = dependencies.record(() => checker.check(unit));
    this.unfinished = undefined;
    const queries = this.tracksQueries ? new Set(dependencies.queries()) : [];
    const queryPositions = Array.from(
      queries,
      (query) => this.positions.get(query) ?? this.add(query, index.fingerprintOf(query)),
    );
    this.entries.set(unit.source.path, { id: unit.id, queryPositions, result });
  }

  allQueries(): SymbolQuery[] {
    return [...this.queries, ...(this.unfinished?.queries() ?? [])];
  }

  /** Drops the results that depend on a query whose fingerprint has changed. */
  dropStale(index: SymbolIndex): void {
    const changed = new Set<number>();
    this.queries.forEach((query, position) => {
      const fingerprint = index.fingerprintOf(query);
      if (fingerprint !== this.fingerprints[position]) changed.add(position);
      this.fingerprints[position] = fingerprint;
    });
    if (changed.size === 0) return;
    for (const [path, { queryPositions }] of this.entries)
      if (queryPositions.some((position) => changed.has(position))) this.entries.delete(path);
  }

  /** Adds the entries of the disk cache, or of another thread. */
  merge({ queries, fingerprints, entries }: ResultCacheData): void {
    const isFirst = this.queries.length === 0;
    const newPositions = queries.map((query, position) => {
      const fingerprint = fingerprints[position] ?? '';
      const known = this.positions.get(query) ?? this.add(query, fingerprint);
      // If a file changed between the two readings, the next `dropStale` must drop the results of both.
      if (this.fingerprints[known] !== fingerprint) this.fingerprints[known] = 'conflict';
      return known;
    });
    for (const [path, entry] of entries) {
      this.entries.set(
        path,
        isFirst
          ? entry
          : { ...entry, queryPositions: entry.queryPositions.map((position) => newPositions[position] ?? position) },
      );
    }
  }

  /** The entries of these units, with only the queries that they made. */
  dataOf(units: readonly SourceUnit[]): ResultCacheData {
    const kept = new ResultCache(true);
    const newPositions: number[] = [];
    const move = (position: number): number =>
      (newPositions[position] ??= kept.add(this.queries[position] as SymbolQuery, this.fingerprints[position] ?? ''));
    const entries = units.flatMap(({ source: { path } }): [string, CachedResult][] => {
      const entry = this.entries.get(path);
      return entry ? [[path, { ...entry, queryPositions: entry.queryPositions.map(move) }]] : [];
    });
    return { queries: kept.queries, fingerprints: kept.fingerprints, entries };
  }

  private add(query: SymbolQuery, fingerprint: string): number {
    this.positions.set(query, this.queries.length);
    this.fingerprints.push(fingerprint);
    return this.queries.push(query) - 1;
  }
}
