// Finds the PHP files in the given files and folders.
import { readdirSync, realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { InputError } from '../../issues/input-error.js';
import { causeOf, isWithin, kindOf, unreadable } from './disk.js';

/** Absolute paths of files and folders. */
export interface PathSet {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

export type Warn = (warning: string) => void;

export interface Search {
  /** Without the dot; `php` if there are none. */
  readonly extensions?: readonly string[] | undefined;
  readonly ignore?: readonly string[];
  /** Is called for each link that cannot be followed. */
  readonly warn?: Warn | undefined;
}

/** A search for files to check enters these folders only if it starts inside them. */
export const VENDOR_FOLDERS = ['**/vendor/**', '**/node_modules/**'];

export function requirePaths(root: string, paths: readonly string[]): void {
  const missing = paths.find((path) => kindOf(resolve(root, path)) === undefined);
  if (missing !== undefined) throw new InputError(`Cannot check ${missing}: no such file or folder`);
}

/** Sorted and without repeats. A file that is named directly may have any extension. A missing path gives nothing. */
export function findFiles({ include, exclude }: PathSet, search: Search = {}): string[] {
  const isExcluded = (path: string): boolean => exclude.some((excluded) => isWithin(path, excluded));
  // Only a link, or a second starting path, can lead to a file twice.
  let mayRepeat = include.length > 1;
  const found = include.flatMap((path) => {
    const kind = kindOf(path);
    if (kind !== 'folder') return kind ? [path] : [];
    return searchFolder(path, search, isExcluded, () => (mayRepeat = true));
  });
  const kept = found.filter((path) => !isExcluded(path));
  return (mayRepeat ? onePathEach(kept) : kept).sort();
}

/** Throws for a folder that cannot be read. The glob library would skip it, and so silently shorten the report. */
function searchFolder(
  cwd: string,
  search: Search,
  isExcluded: (path: string) => boolean,
  onLink: () => void,
): string[] {
  const { ignore = [], warn } = search;
  const endings = (search.extensions?.length ? search.extensions : ['php']).map((extension) => `.${extension}`);
  const failures: Error[] = [];
  const readFolder = (folder: string, options: { withFileTypes: true }): unknown[] => {
    if (isExcluded(resolve(folder))) return [];
    try {
      const entries = readdirSync(folder, options);
      const links = entries.filter((entry) => entry.isSymbolicLink()).map(({ name }) => resolve(folder, name));
      if (links.length > 0) onLink();
      for (const warning of links.flatMap((link) => (isExcluded(link) ? [] : linkWarnings(link, endings))))
        warn?.(warning);
      return entries;
    } catch (error) {
      failures.push(unreadable(folder, error));
      return [];
    }
  };
  const fs = { readdirSync: readFolder as typeof readdirSync };
  const found = globSync(
    endings.map((ending) => `**/*${escapeGlob(ending)}`),
    { cwd, ignore, expandDirectories: false, fs },
  );
  if (failures[0]) throw failures[0];
  return found.map((name) => resolve(cwd, name));
}

function linkWarnings(path: string, endings: readonly string[]): string[] {
  try {
    return isWithin(realpathSync(dirname(path)), realpathSync(path))
      ? [`Skipped ${path}: the link loops back to a folder that holds it`]
      : [];
  } catch (error) {
    const mayBeCode =
      (error as NodeJS.ErrnoException).code === 'ELOOP' || endings.some((ending) => path.endsWith(ending));
    return mayBeCode ? [`Skipped the link ${path}: ${causeOf(error)}`] : [];
  }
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

/** The absolute paths that a name from a config file matches. Only `*` is special in it. */
export function expandWildcards(base: string, written: string): string[] {
  const name = written.replaceAll('\\', '/');
  if (!name.includes('*')) return [resolve(base, name)];
  const pattern = escapeGlob(name.replace(/\/+$/, ''));
  return globSync(pattern, { cwd: base, onlyFiles: false, expandDirectories: false }).map((path) =>
    resolve(base, path),
  );
}

function escapeGlob(name: string): string {
  return name.replace(/[()[\]{}!?+@|]/g, '\\$&');
}
