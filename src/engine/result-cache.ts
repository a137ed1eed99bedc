// Each file's last outcome, with the questions that checking it asked. An outcome stands while its answers do.
import type { Question } from '../symbols/sources.js';
import { Trail } from '../symbols/dependencies.js';
import type { Checker, FileOutcome } from './checker.js';
import type { Directory } from './symbol-index.js';
import type { Unit } from './source-unit.js';

interface Entry {
  /** The id of the unit that was checked. */
  readonly id: string;
  /** Positions among the questions. */
  readonly asked: readonly number[];
  readonly outcome: FileOutcome;
}

/** The form that crosses threads and sits in the cache. */
export interface LedgerData {
  readonly questions: readonly Question[];
  readonly fingerprints: readonly string[];
  /** By path. */
  readonly entries: readonly (readonly [string, Entry])[];
}

export class Ledger {
  private readonly questions: Question[] = [];
  private readonly fingerprints: string[] = [];
  private readonly positions = new Map<Question, number>();
  private readonly entries = new Map<string, Entry>();

  /** A ledger that is not `lasting` serves one run, and spares the work of recording questions. */
  constructor(readonly isLasting: boolean) {}

  outcomeOf(unit: Unit): FileOutcome | undefined {
    const entry = this.entries.get(unit.source.path);
    return entry?.id === unit.id ? entry.outcome : undefined;
  }

  check(unit: Unit, checker: Checker, directory: Directory): void {
    const trail = new Trail();
    const outcome = trail.follow(() => checker.check(unit));
    const questions = this.isLasting ? new Set(trail.questions()) : [];
    const asked = Array.from(
      questions,
      (question) => this.positions.get(question) ?? this.add(question, directory.fingerprintOf(question)),
    );
    this.entries.set(unit.source.path, { id: unit.id, asked, outcome });
  }

  /** Drops the outcomes that rest on an answer which the directory no longer gives. */
  revise(directory: Directory): void {
    const changed = new Set<number>();
    this.questions.forEach((question, position) => {
      const fingerprint = directory.fingerprintOf(question);
      if (fingerprint !== this.fingerprints[position]) changed.add(position);
      this.fingerprints[position] = fingerprint;
    });
    if (changed.size === 0) return;
    for (const [path, { asked }] of this.entries)
      if (asked.some((position) => changed.has(position))) this.entries.delete(path);
  }

  /** Takes in the entries of the cache, or of another thread. */
  absorb({ questions, fingerprints, entries }: LedgerData): void {
    const isFirst = this.questions.length === 0;
    const moved = questions.map((question, position) => {
      const fingerprint = fingerprints[position] ?? '';
      const known = this.positions.get(question) ?? this.add(question, fingerprint);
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
  dataOf(units: readonly Unit[]): LedgerData {
    const kept = new Ledger(true);
    const moved: number[] = [];
    const move = (position: number): number =>
      (moved[position] ??= kept.add(this.questions[position] as Question, this.fingerprints[position] ?? ''));
    const entries = units.flatMap(({ source: { path } }): [string, Entry][] => {
      const entry = this.entries.get(path);
      return entry ? [[path, { ...entry, asked: entry.asked.map(move) }]] : [];
    });
    return { questions: kept.questions, fingerprints: kept.fingerprints, entries };
  }

  private add(question: Question, fingerprint: string): number {
    this.positions.set(question, this.questions.length);
    this.fingerprints.push(fingerprint);
    return this.questions.push(question) - 1;
  }
}
