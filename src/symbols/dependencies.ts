// Records what a piece of work reads. A symbol resolves once, so whoever uses the result later inherits its trail.
import type { Question } from './sources.js';

let current: Trail | undefined;
let lastVisit = 0;

export class Trail {
  private reads: Trail[] | undefined = undefined;
  /** Spares recording the same read many times in a row. */
  private lastReader: Trail | undefined = undefined;
  private visit = 0;

  constructor(private readonly question?: Question) {}

  /** The work in hand depends on all that this trail has read, and will read. */
  use(): void {
    if (current === undefined || this.lastReader === current) return;
    this.lastReader = current;
    (current.reads ??= []).push(this);
  }

  /** Uses this trail, and records on it what `work` reads. */
  follow<T>(work: () => T): T {
    this.use();
    const outer = enter(this);
    try {
      return work();
    } finally {
      current = outer;
    }
  }

  /** Every question that was asked, directly or on behalf of a symbol that was used. */
  questions(): Question[] {
    const visit = (this.visit = ++lastVisit);
    const found: Question[] = [];
    const pending: Trail[] = [this];
    for (let trail = pending.pop(); trail; trail = pending.pop()) {
      if (trail.question !== undefined) found.push(trail.question);
      for (const read of trail.reads ?? []) {
        if (read.visit !== visit) pending.push(read);
        read.visit = visit;
      }
    }
    return found;
  }
}

function enter(trail: Trail): Trail | undefined {
  const outer = current;
  current = trail;
  return outer;
}
