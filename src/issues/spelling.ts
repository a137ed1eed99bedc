// Finds the name that a misspelt one was probably meant to be.

/** The nearest candidate, ignoring case, if it is near enough. Ties go to the first in alphabetical order. */
export function nearest(
  written: string,
  candidates: Iterable<string>,
  allowed = written.length > 7 ? 2 : 1,
): string | undefined {
  const wanted = written.toLowerCase();
  let best: string | undefined;
  let least = allowed;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > least) continue;
    const edits = distance(wanted, candidate.toLowerCase(), least);
    if (edits < least || (edits === least && (best === undefined || candidate < best)))
      [best, least] = [candidate, edits];
  }
  return best;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(written: string, candidates: Iterable<string>): string {
  const meant = nearest(written, candidates);
  return meant === undefined ? '' : ` (did you mean ${meant}?)`;
}

/** Counts insertions, deletions, replacements and swaps of neighbours, and gives up past `limit`. */
function distance(a: string, b: string, limit: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.abs(a.length - b.length);
  if (limit === 0) return 1;
  const after = (inA: number, inB: number): number => 1 + distance(a.slice(same + inA), b.slice(same + inB), limit - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(after(1, 0), after(0, 1), after(1, 1), isSwap ? after(2, 2) : Infinity);
}
