// Finds symbols of one kind by name, and decides between declarations of the same name.
import type { FileRole } from './resolve/scope.js';

/** Lower wins. A declaration inside an `if` is usually a polyfill, so it yields to PHP's own. */
const RANKS = { stub: 0, project: 1, extra: 2, builtin: 3, conditional: 4, vendor: 5 } as const;

interface Candidate<T> {
  readonly rank: number;
  readonly create: () => T;
  symbol?: T;
}

export class SymbolTable<T> {
  private readonly candidates = new Map<string, Candidate<T>>();
  /** Answers by the name as it was asked for, which spares folding its case again. */
  private readonly answers = new Map<string, T | null>();

  constructor(
    private readonly keyOf: (name: string) => string,
    private readonly load: (name: string, role: 'builtin' | 'vendor') => Iterable<void>,
  ) {}

  declare(name: string, role: FileRole, isUnconditional: boolean, create: () => T): void {
    const key = this.keyOf(name);
    const rank = !isUnconditional && (role === 'project' || role === 'extra') ? RANKS.conditional : RANKS[role];
    const known = this.candidates.get(key);
    if (!known || (rank < known.rank && !known.symbol)) this.candidates.set(key, { rank, create });
  }

  /** The keys declared so far, without what would load on demand. */
  keys(): Iterable<string> {
    return this.candidates.keys();
  }

  find(name: string): T | undefined {
    const answer = this.answers.get(name);
    if (answer !== undefined) return answer ?? undefined;
    const key = this.keyOf(name);
    for (const role of ['builtin', 'vendor'] as const) {
      const isSettled = (): boolean => (this.candidates.get(key)?.rank ?? Infinity) <= RANKS[role];
      const files = this.load(name, role)[Symbol.iterator]();
      while (!isSettled() && !files.next().done);
    }
    const candidate = this.candidates.get(key);
    const symbol = candidate && (candidate.symbol ??= candidate.create());
    this.answers.set(name, symbol ?? null);
    return symbol;
  }
}
