// Small file system operations whose failures name the file and the cause.
import { readFileSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError, messageOf } from './input-error.js';

/** The codes that mean that nothing can be at a path. */
const ABSENT = new Set(['ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw unreadable(path, error);
  }
}

export function readFile(path: string, encoding: 'latin1' | 'utf8'): string {
  try {
    return readFileSync(path, encoding);
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** Reads a config file, without its byte order mark. */
export function readTextIfPresent(path: string): string | undefined {
  return kindOf(path) === 'file' ? readFile(path, 'utf8').replace(/^\uFEFF/, '') : undefined;
}

export function relativeName(root: string, path: string): string {
  return relative(root, path).replaceAll(sep, '/');
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export function unreadable(path: string, error: unknown): InputError {
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return new InputError(`Cannot read ${path}: ${cause ?? messageOf(error)}`);
}
