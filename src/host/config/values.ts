// Reads the kinds of value that several parts of a config share.
import { expandWildcards } from '../files/discovery.js';
import { childrenOf, type Element, requiredAttribute } from '../files/xml.js';

/** XML Schema has two spellings of true. */
export function isTrue(attribute: string | undefined): boolean {
  return attribute === 'true' || attribute === '1';
}

/** The absolute paths that the `<directory>` and `<file>` children of these elements match. */
export function pathsIn(parents: readonly Element[], base: string): string[] {
  return childrenOf(parents, 'directory', 'file').flatMap((entry) =>
    expandWildcards(base, requiredAttribute(entry, 'name')),
  );
}
