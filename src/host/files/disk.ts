// Small file system operations whose failures name the file and the cause.
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError, messageOf } from '../../issues/input-error.js';
import { toText } from '../../issues/text.js';

/** The codes that mean that nothing can be at a path. */
const ABSENT_CODES = new Set(['ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch (error) {
    if (ABSENT_CODES.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw unreadable(path, error);
  }
}

/** False for a device or a pipe, which could be read for ever, and for a file that the user may not read. */
export function isReadableFile(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Sorted; empty if the path is no folder. */
export function namesIn(folder: string): string[] {
  try {
    return kindOf(folder) === 'folder' ? readdirSync(folder).sort() : [];
  } catch (error) {
    throw error instanceof InputError ? error : unreadable(folder, error);
  }
}

export function readFile(path: string, encoding: 'latin1' | 'utf8', maxBytes = Infinity): string {
  try {
    const file = openSync(path, 'r');
    try {
      return readStart(file, maxBytes).toString(encoding);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** Most files fit, so reading them needs no allocation and no `stat` call. */
const SHARED_BUFFER = Buffer.allocUnsafeSlow(2 ** 18);

function readStart(file: number, maxBytes: number): Buffer {
  let [buffer, length] = [SHARED_BUFFER, 0];
  for (let read = -1; read !== 0 && length < maxBytes; length += read) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], length * 4);
    read = readSync(file, buffer, length, Math.min(buffer.length, maxBytes) - length, null);
  }
  return buffer.subarray(0, length);
}

/** Reads a config file in UTF-8 or Windows-1252, or in the UTF-16 that its byte order mark declares. */
export function readText(path: string): string {
  const bytes = readFile(path, 'latin1');
  const utf16 = bytes.startsWith('\xff\xfe') ? 'utf-16le' : bytes.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
  return utf16
    ? new TextDecoder(utf16).decode(Buffer.from(bytes, 'latin1'))
    : toText(bytes.replace(/^\xef\xbb\xbf/, ''));
}

export function readTextIfPresent(path: string): string | undefined {
  return kindOf(path) === 'file' ? readText(path) : undefined;
}

/** A reader sees the old file or the new one, never a part. Links, devices and pipes are not replaced. */
export function writeAtomically(path: string, content: string | Buffer): void {
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) writeFileSync(path, content);
    else replaceFile(old ? realpathSync(path) : path, content, old?.mode);
  } catch (error) {
    throw new InputError(`Cannot write ${path}: ${causeOf(error)}`);
  }
}

function replaceFile(path: string, content: string | Buffer, mode: number | undefined): void {
  const temporary = `${path}.${randomUUID().slice(0, 8)}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(temporary, content, { mode });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

export function relativeName(root: string, path: string): string {
  return withForwardSlashes(relative(root, path));
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

export function unreadable(path: string, error: unknown): InputError {
  return new InputError(`Cannot read ${path}: ${causeOf(error)}`);
}

export function causeOf(error: unknown): string {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
}

export function withForwardSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** With links resolved, as far as the path can be followed. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // Whoever reads the path reports what is wrong with it.
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

export function isLink(path: string): boolean {
  return realPath(path) !== join(realPath(dirname(path)), basename(path));
}

/** As `realPath`, but a broken link gives the place where its target would be. */
export function targetOf(path: string): string {
  const real = realPath(path);
  try {
    return resolve(dirname(real), readlinkSync(real));
  } catch {
    return real;
  }
}
