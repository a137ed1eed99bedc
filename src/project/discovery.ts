// Finds the PHP files that paths stand for.
import { readdirSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { isWithin, kindOf, unreadable } from './disk.js';

/** Absolute paths of files and folders. */
export interface FileSet {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

/** Other people's code: a search for files to check enters these only when it starts inside them. */
export const DEPENDENCY_FOLDERS = ['**/vendor/**', '**/node_modules/**'];

/** Sorted and without repeats. A file that is named directly counts whatever its extension; a missing path gives nothing. */
export function findFiles({ include, exclude }: FileSet, ignore: readonly string[] = [], pattern = '**/*.php'): string[] {
  const isExcluded = (path: string): boolean => exclude.some((excluded) => isWithin(path, excluded));
  const found = include.flatMap((path) => {
    const kind = kindOf(path);
    if (kind !== 'folder') return kind ? [path] : [];
    return searchFolder(path, pattern, ignore, isExcluded);
  });
  return onePathEach(found.filter((path) => !isExcluded(path))).sort();
}

/** The glob library passes over a folder that it cannot read, which would silently shorten the report. */
function searchFolder(cwd: string, pattern: string, ignore: readonly string[], isExcluded: (path: string) => boolean): string[] {
  const failures: Error[] = [];
  const readFolder = (folder: string, options: { withFileTypes: true }): unknown[] => {
    if (isExcluded(resolve(folder))) return [];
    try {
      return readdirSync(folder, options);
    } catch (error) {
      failures.push(unreadable(folder, error));
      return [];
    }
  };
  const fs = { readdirSync: readFolder as typeof readdirSync };
  const names = globSync(pattern, { cwd, ignore, expandDirectories: false, fs });
  if (failures[0]) throw failures[0];
  return names.map((name) => resolve(cwd, name));
}

/** Links can give one file several paths. Its real one is preferred, then the first. */
function onePathEach(paths: readonly string[]): string[] {
  const byRealPath = new Map<string, string>();
  for (const path of paths.toSorted()) {
    const real = realpathSync.native(path);
    if (real === path || !byRealPath.has(real)) byRealPath.set(real, path);
  }
  return [...byRealPath.values()];
}

/** The absolute paths that a name from a config file stands for. Only `*` is special in it. */
export function expandWildcards(base: string, name: string): string[] {
  if (!name.includes('*')) return [resolve(base, name)];
  const pattern = name.replace(/\/+$/, '').replace(/[()[\]{}!?+@|]/g, '\\$&');
  return globSync(pattern, { cwd: base, onlyFiles: false, expandDirectories: false }).map((path) => resolve(base, path));
}
