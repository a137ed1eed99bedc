// Records what a piece of work reads. A symbol resolves once, so whoever uses the result later inherits its trail.
import type { SymbolQuery } from './sources.js';

let current: Dependencies | undefined;
let lastVisit = 0;

export class Dependencies {
  private reads: Dependencies[] | undefined = undefined;
  /** Spares recording the same read many times in a row. */
  private lastReader: Dependencies | undefined = undefined;
  private visit = 0;

  constructor(private readonly query?: SymbolQuery) {}

  /** The work in hand depends on all that this trail has read, and will read. */
  use(): void {
    if (current === undefined || this.lastReader === current) return;
    this.lastReader = current;
    (current.reads ??= []).push(this);
  }

  /** Uses this trail, and records on it what `work` reads. */
  record<T>(work: () => T): T {
    this.use();
    const outer = enter(this);
    try {
      return work();
    } finally {
      current = outer;
    }
  }

  /** Every question that was asked, directly or on behalf of a symbol that was used. */
  queries(): SymbolQuery[] {
    const visit = (this.visit = ++lastVisit);
    const found: SymbolQuery[] = [];
    const pending: Dependencies[] = [this];
    for (let dependencies = pending.pop(); dependencies; dependencies = pending.pop()) {
      if (dependencies.query !== undefined) found.push(dependencies.query);
      for (const read of dependencies.reads ?? []) {
        if (read.visit !== visit) pending.push(read);
        read.visit = visit;
      }
    }
    return found;
  }
}

function enter(dependencies: Dependencies): Dependencies | undefined {
  const outer = current;
  current = dependencies;
  return outer;
}
