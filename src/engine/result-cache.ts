// Each file's last outcome, with the questions that checking it asked. An outcome stands while its answers do.
import type { SymbolQuery } from '../symbols/sources.js';
import type { Checker, FileResult } from './checker.js';
import type { SourceUnit } from './source-unit.js';
import type { SymbolIndex } from './symbol-index.js';

interface CachedResult {
  /** The id of the unit that was checked. */
  readonly id: string;
  /** Positions among the questions. */
  readonly asked: readonly number[];
  readonly result: FileResult;
}

/** The form that crosses threads and sits in the cache. */
export interface ResultCacheData {
  readonly queries: readonly SymbolQuery[];
  readonly fingerprints: readonly string[];
  /** By path. */
  readonly entries: readonly (readonly [string, CachedResult])[];
}

export class ResultCache {
  private readonly queries: SymbolQuery[] = [];
  private readonly fingerprints: string[] = [];
  private readonly positions = new Map<SymbolQuery, number>();
  private readonly entries = new Map<string, CachedResult>();

  /** A ledger that is not `lasting` serves one run, and spares the work of recording questions. */
  constructor(readonly isLasting: boolean) {}

  resultOf(unit: SourceUnit): FileResult | undefined {
    const entry = this.entries.get(unit.source.path);
    return entry?.id === unit.id ? entry.result : undefined;
  }

  check(unit: SourceUnit, checker: Checker, index: SymbolIndex): void {
    const dependencies = checker.codebase.newDependencies();
    const result = dependencies.record(() => checker.check(unit));
    const queries = this.isLasting ? new Set(dependencies.queries()) : [];
    const asked = Array.from(
      queries,
      (query) => this.positions.get(query) ?? this.add(query, index.fingerprintOf(query)),
    );
    this.entries.set(unit.source.path, { id: unit.id, asked, result });
  }

  /** Drops the outcomes that rest on an answer which the directory no longer gives. */
  dropStale(index: SymbolIndex): void {
    const changed = new Set<number>();
    this.queries.forEach((query, position) => {
      const fingerprint = index.fingerprintOf(query);
      if (fingerprint !== this.fingerprints[position]) changed.add(position);
      this.fingerprints[position] = fingerprint;
    });
    if (changed.size === 0) return;
    for (const [path, { asked }] of this.entries)
      if (asked.some((position) => changed.has(position))) this.entries.delete(path);
  }

  /** Takes in the entries of the cache, or of another thread. */
  merge({ queries, fingerprints, entries }: ResultCacheData): void {
    const isFirst = this.queries.length === 0;
    const moved = queries.map((query, position) => {
      const fingerprint = fingerprints[position] ?? '';
      const known = this.positions.get(query) ?? this.add(query, fingerprint);
      // A dependency changed between the two readings, so the next revision must not trust either.
      if (this.fingerprints[known] !== fingerprint) this.fingerprints[known] = 'disputed';
      return known;
    });
    for (const [path, entry] of entries) {
      this.entries.set(
        path,
        isFirst ? entry : { ...entry, asked: entry.asked.map((position) => moved[position] ?? position) },
      );
    }
  }

  /** The entries of these units, with only the questions that they asked. */
  dataOf(units: readonly SourceUnit[]): ResultCacheData {
    const kept = new ResultCache(true);
    const moved: number[] = [];
    const move = (position: number): number =>
      (moved[position] ??= kept.add(this.queries[position] as SymbolQuery, this.fingerprints[position] ?? ''));
    const entries = units.flatMap(({ source: { path } }): [string, CachedResult][] => {
      const entry = this.entries.get(path);
      return entry ? [[path, { ...entry, asked: entry.asked.map(move) }]] : [];
    });
    return { queries: kept.queries, fingerprints: kept.fingerprints, entries };
  }

  private add(query: SymbolQuery, fingerprint: string): number {
    this.positions.set(query, this.queries.length);
    this.fingerprints.push(fingerprint);
    return this.queries.push(query) - 1;
  }
}
