// Reads the kinds of value that several parts of a config share.
import type { Warn } from '../files/discovery.js';
import { kindOf } from '../files/disk.js';
import { expandWildcards } from '../files/wildcards.js';
import { childrenOf, type Element, requiredAttribute } from '../files/xml.js';

/** XML Schema has two spellings of true. */
export function isTrue(attribute: string | undefined): boolean {
  return attribute === 'true' || attribute === '1';
}

/** The absolute paths that the `<directory>` and `<file>` children of these elements match. */
export function pathsIn(parents: readonly Element[], base: string, warn: Warn): string[] {
  return parents.flatMap((parent) =>
    childrenOf([parent], 'directory', 'file').flatMap((entry) => {
      const paths = pathsOf(entry, base);
      if (!isTrue(parent.attributes.allowMissingFiles) && paths.some((path) => path.includes('*') && !kindOf(path)))
        warn(`<${entry.name} name="${entry.attributes.name}"> in ${entry.path} matches nothing`);
      return paths;
    }),
  );
}

/** Wildcards match only folders in a `<directory>`, unless it plainly names files, and only files in a `<file>`. */
export function pathsOf(entry: Element, base: string): string[] {
  const name = requiredAttribute(entry, 'name');
  return expandWildcards(base, name, entry.name === 'file' || name.endsWith('.php') ? 'file' : 'folder');
}
