// Finds the PHP files in the given files and folders.
import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import { InputError } from '../../issues/input-error.js';
import { causeOf, isWithin, kindOf, realPath, unreadable, withForwardSlashes } from './disk.js';

/** Absolute paths of files and folders. */
export interface PathSet {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  /** The files whose paths, with forward slashes, match one of these are excluded too. */
  readonly patterns?: readonly RegExp[] | undefined;
}

export type Warn = (warning: string) => void;

export interface Search {
  /** Without the dot; `php` if there are none. */
  readonly extensions?: readonly string[] | undefined;
  /** In place of `extensions`: how the names end. */
  readonly endings?: readonly string[];
  readonly entersHidden?: boolean;
  /** Leaves out the folders of installed packages, unless the search starts inside one. */
  readonly skipsPackages?: boolean;
  /** Is called for each link that cannot be followed, and each skipped folder that the user may think is checked. */
  readonly warn?: Warn | undefined;
  /** Is called for each link and each folder with a special name that the search follows. */
  readonly onDetour?: ((path: string) => void) | undefined;
}

/** The names of folders that a search may skip. */
export const SPECIAL_NAME = /^(?:\..*|vendor|node_modules)$/;
/** Git's folder, an editor's locks, and the files in which macOS keeps attributes. */
export const NEVER_CODE = /^\.(?:git$|[#_])/;
/** One of these, relative to a folder named `vendor`, shows that it is Composer's. */
const COMPOSER_MARKS = ['autoload.php', 'composer/installed.json', '../composer.json'];

export function requirePaths(root: string, paths: readonly string[]): void {
  const missing = paths.find((path) => kindOf(resolve(root, path)) === undefined);
  if (missing !== undefined) throw new InputError(`Cannot check ${missing}: no such file or folder`);
}

/** Sorted and without repeats. A file that is named directly may have any extension. A missing path gives nothing. */
export function findFiles({ include, exclude, patterns = [] }: PathSet, search: Search = {}): string[] {
  const isMatched = (path: string): boolean => patterns.some((pattern) => pattern.test(withForwardSlashes(path)));
  // A pattern that matches a folder with its slash ends in a wildcard, and so matches all that is in it.
  const isExcluded = (path: string): boolean =>
    exclude.some((excluded) => isWithin(path, excluded)) || isMatched(`${path}/`);
  // Only a link, or a second starting path, can lead to a file twice.
  let mayRepeat = include.length > 1;
  const found = include.flatMap((path) => {
    const kind = kindOf(path);
    if (kind !== 'folder') return kind ? [path] : [];
    return searchFolder(path, search, isExcluded, () => (mayRepeat = true));
  });
  const kept = found.filter((path) => !isExcluded(path) && !isMatched(path));
  return (mayRepeat ? onePathEach(kept) : kept).sort();
}

/** Throws for a folder that cannot be read. The glob library would skip it, and so silently shorten the report. */
function searchFolder(
  cwd: string,
  search: Search,
  isExcluded: (path: string) => boolean,
  onLink: () => void,
): string[] {
  const { warn, onDetour } = search;
  const endings =
    search.endings ?? (search.extensions?.length ? search.extensions : ['php']).map((extension) => `.${extension}`);
  const patterns = endings.map((ending) => `**/*${escapePath(ending)}`);
  const isFollowed = (entry: Dirent, folder: string): boolean => {
    const isLink = entry.isSymbolicLink();
    if (!isLink && !SPECIAL_NAME.test(entry.name)) return true;
    const path = resolve(folder, entry.name);
    if (NEVER_CODE.test(entry.name) || isExcluded(path) || (isLink && isExcluded(realPath(path)))) return false;
    const reason = reasonToSkip(path, search);
    if (reason !== undefined) {
      if (warn && !isNpmFolder(path) && globSync(patterns, { cwd: path, dot: true }).length > 0)
        warn(`Skipped the PHP files in ${path}: ${reason}. Name it to check it, or list it under <ignoreFiles>`);
      return false;
    }
    for (const warning of isLink ? linkWarnings(path, endings) : []) warn?.(warning);
    if (!isWithin(realPath(folder), realPath(path))) onDetour?.(path);
    if (isLink) onLink();
    return true;
  };
  const failures: Error[] = [];
  const readFolder = (folder: string, options: { withFileTypes: true }): unknown[] => {
    if (isExcluded(resolve(folder))) return [];
    try {
      return readdirSync(folder, options).filter((entry) => isFollowed(entry, folder));
    } catch (error) {
      failures.push(error instanceof InputError ? error : unreadable(folder, error));
      return [];
    }
  };
  const fs = { readdirSync: readFolder as typeof readdirSync };
  const found = globSync(patterns, { cwd, dot: true, expandDirectories: false, fs });
  if (failures[0]) throw failures[0];
  return found.map((name) => resolve(cwd, name));
}

function reasonToSkip(path: string, { entersHidden, skipsPackages }: Search): string | undefined {
  const name = basename(path);
  if (name.startsWith('.')) return entersHidden ? undefined : 'the folder is hidden';
  const isInstalled = (): boolean =>
    name === 'node_modules' || (name === 'vendor' && COMPOSER_MARKS.some((mark) => kindOf(join(path, mark))));
  return skipsPackages && isInstalled() ? 'the folder holds installed packages' : undefined;
}

/** Nobody expects it to be checked, and it is too large to look through. */
function isNpmFolder(path: string): boolean {
  return basename(path) === 'node_modules' && kindOf(join(path, '../package.json')) !== undefined;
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
