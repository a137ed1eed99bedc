// Records which symbols a piece of work reads. A symbol resolves once, so its later users inherit its dependencies.
import type { SymbolQuery } from './sources.js';

/** The state that all the dependencies of one codebase share. */
export interface Recording {
  /** Where the current work records what it reads. */
  current: Dependencies | undefined;
  /** Counts the walks over the graph, so that each can mark the nodes that it has seen. */
  walks: number;
}

export class Dependencies {
  private reads: Dependencies[] | undefined = undefined;
  /** Avoids recording the same read many times in a row. */
  private lastReader: Dependencies | undefined = undefined;
  private lastWalk = 0;

  constructor(
    private readonly recording: Recording,
    private readonly query?: SymbolQuery,
  ) {}

  /** Makes the current work depend on all that is recorded here, now or later. */
  use(): void {
    const { current } = this.recording;
    if (current === undefined || this.lastReader === current) return;
    this.lastReader = current;
    (current.reads ??= []).push(this);
  }

  /** Uses these dependencies, and adds to them what `work` reads. */
  record<T>(work: () => T): T {
    this.use();
    const { recording } = this;
    const outer = recording.current;
    recording.current = this;
    try {
      return work();
    } finally {
      recording.current = outer;
    }
  }

  /** Every query that was made, directly or on behalf of a symbol that was used. */
  queries(): SymbolQuery[] {
    const walk = (this.lastWalk = ++this.recording.walks);
    const found: SymbolQuery[] = [];
    const pending: Dependencies[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.query !== undefined) found.push(node.query);
      for (const read of node.reads ?? []) {
        if (read.lastWalk !== walk) pending.push(read);
        read.lastWalk = walk;
      }
    }
    return found;
  }
}
