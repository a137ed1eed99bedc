// Finds what a name with wildcards matches. As in Psalm, `?` and `[…]` are special only in a name that has a `*`.
import { dirname, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { kindOf } from './disk.js';

/** Absolute paths, of the one kind if it is given. A name that matches nothing stands for itself, as in a shell. */
export function expandWildcards(base: string, written: string, kind?: 'file' | 'folder'): string[] {
  const name = written.replaceAll('\\', '/');
  if (!name.includes('*')) return [resolve(base, name)];
  const pattern = name.replace(/\/+$/, '').replace(/[(){}!+@|]/g, '\\$&');
  const found = [
    ...(kind === 'file' ? [] : foldersAt(base, pattern)),
    ...(kind === 'folder' ? [] : glob(base, pattern, true)),
  ];
  return found.length > 0 ? found : [resolve(base, name)];
}

/** Leaves out those inside another, which stands for all that it holds. */
function foldersAt(base: string, pattern: string): string[] {
  // The library lists what a linked folder holds, but not the folder; and `a/**` is to match `a` too.
  const filled = glob(base, `${pattern}/*`, false).map((path) => dirname(path));
  const found = new Set(
    filled.length > 0 ? filled : glob(base, pattern, false).filter((path) => kindOf(path) === 'folder'),
  );
  const isInner = (path: string): boolean =>
    dirname(path) !== path && (found.has(dirname(path)) || isInner(dirname(path)));
  return [...found].filter((path) => !isInner(path)).sort();
}

function glob(cwd: string, pattern: string, onlyFiles: boolean): string[] {
  return globSync(pattern, { cwd, onlyFiles, expandDirectories: false }).map((path) => resolve(cwd, path));
}
