// A pass over some code that may be taken back.
// Examples are a round of a loop, a first look at a callback, and a check with other arguments.
import type { Finding } from '../issues/finding.js';

export interface Trial {
  /** What has been reported since the trial started. */
  readonly findings: () => Finding[];
  /** Goes back to the start. The trial may then be run and undone again. */
  readonly undo: () => void;
}

/** Gives a function that cuts lists which only grow back to their present lengths. */
export function truncation(lists: readonly unknown[][]): () => void {
  const lengths = lists.map(({ length }) => length);
  return () => lists.forEach((list, index) => list.splice(lengths[index] ?? 0));
}
