// Finds the PHP files that paths stand for.
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { isWithin, kindOf } from './disk.js';

/** Absolute paths of files and folders. */
export interface FileSet {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

/** Other people's code: a search for files to check enters these only when it starts inside them. */
export const DEPENDENCY_FOLDERS = ['**/vendor/**', '**/node_modules/**'];

/** Sorted and without repeats. A file that is named directly counts whatever its extension; a missing path gives nothing. */
export function findFiles({ include, exclude }: FileSet, ignore: readonly string[] = [], pattern = '**/*.php'): string[] {
  const found = include.flatMap((path) => {
    const kind = kindOf(path);
    if (kind !== 'folder') return kind ? [path] : [];
    return globSync(pattern, { cwd: path, ignore, expandDirectories: false }).map((name) => resolve(path, name));
  });
  return [...new Set(found)].filter((path) => !exclude.some((excluded) => isWithin(path, excluded))).sort();
}

/** The absolute paths that a name from a config file stands for. Only `*` is special in it. */
export function expandWildcards(base: string, name: string): string[] {
  if (!name.includes('*')) return [resolve(base, name)];
  const pattern = name.replace(/\/+$/, '').replace(/[()[\]{}!?+@|]/g, '\\$&');
  return globSync(pattern, { cwd: base, onlyFiles: false, expandDirectories: false }).map((path) => resolve(base, path));
}
