// The docblock of a declaration, with the flags that Psalm's attributes stand for.
import type { Docblock } from '../parser/docblock/ast.js';
import { docblockOf } from '../parser/docblock/parse.js';
import type { Attribute, Comment } from '../parser/php/ast.js';

const FLAGS = new Map([
  ['psalm\\pure', ['pure']],
  ['psalm\\immutable', ['immutable', 'mutation-free']],
  ['psalm\\externalmutationfree', ['external-mutation-free']],
  ['psalm\\readonly', ['readonly']],
]);

export function docblockWithAttributes({
  doc,
  attributes,
}: {
  doc?: Comment;
  attributes: readonly Attribute[];
}): Docblock {
  const docblock = docblockOf(doc);
  if (attributes.length === 0) return docblock;
  const added = attributes.flatMap(({ name }) => FLAGS.get(name.name.toLowerCase()) ?? []);
  return added.length === 0 ? docblock : { ...docblock, flags: new Set([...docblock.flags, ...added]) };
}
