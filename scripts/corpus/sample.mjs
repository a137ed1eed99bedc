// Random samples that a seed makes repeatable.
import { createHash } from 'node:crypto';

/** Ranks the items by a hash of their keys, so that a sample changes little when other items come or go. */
export function sample(items, count, seed, keyOf) {
  const ranked = items.map((item) => ({
    item,
    rank: createHash('sha256')
      .update(`${seed} ${keyOf(item)}`)
      .digest('hex'),
  }));
  return ranked
    .sort((a, b) => a.rank.localeCompare(b.rank))
    .slice(0, count)
    .map(({ item }) => item);
}
