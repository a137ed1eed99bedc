// Keeps summaries and results on the disk between runs. A cache that cannot be read is ignored, and rebuilt.
import { readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { EngineSnapshot } from '../../engine/engine.js';
import { InputError } from '../../issues/input-error.js';
import { digestOf, digestOfData } from '../digest.js';
import { causeOf, namesIn, writeAtomically } from '../files/disk.js';
import { buildStamp } from '../version.js';
import { decode, encode } from './format.js';

/** A cache file, or a temporary one that a killed run left. Nothing else is ever deleted. */
const OWN_FILE = /^[\da-f]{20}\.cache(?:\.[\w.]+\.tmp)?$/;
const OWN_FOLDER = /^[\da-f]{20}$/;
/** The most files to keep for one project. Each choice of paths and options has its own. */
const MAX_FILES = 8;

export function globalCacheFolder(): string {
  const usual = process.platform === 'win32' ? process.env.LOCALAPPDATA : undefined;
  return join(process.env.XDG_CACHE_HOME || usual || join(homedir(), '.cache'), 'canticle');
}

/** `configured` is the config's `cacheDirectory`, which Psalm may be using too. */
export function cacheFolder(root: string, configured: string | undefined): string {
  return join(configured === undefined ? globalCacheFolder() : join(configured, 'canticle'), digestOfData(root));
}

export class DiskCache {
  private readonly path: string;

  /** `key` covers all that results depend on, apart from the files. */
  constructor(
    private readonly folder: string,
    key: string,
  ) {
    this.path = join(folder, `${digestOfData([key, buildStamp()])}.cache`);
  }

  read(): EngineSnapshot | undefined {
    let content: Buffer;
    try {
      content = readFileSync(this.path);
    } catch {
      // Whatever the cause, a run without the cache gives the same report.
      return undefined;
    }
    const lineEnd = content.indexOf('\n');
    const body = content.subarray(lineEnd + 1);
    const isIntact = lineEnd > 0 && content.toString('latin1', 0, lineEnd) === this.checksumOf(body);
    return isIntact ? decode(body) : undefined;
  }

  /** Returns a warning if the cache cannot be written. */
  write(data: EngineSnapshot): string[] {
    try {
      const body = encode(data);
      writeAtomically(this.path, Buffer.concat([Buffer.from(`${this.checksumOf(body)}\n`), body]));
      this.removeOldest();
      return [];
    } catch (error) {
      return [`The cache was not saved. ${causeOf(error)}`];
    }
  }

  private removeOldest(): void {
    const modifiedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const newestFirst = ownFiles(this.folder).sort((a, b) => modifiedAt(b) - modifiedAt(a));
    for (const path of newestFirst.slice(MAX_FILES)) rmSync(path, { force: true });
  }

  /** The file's first line. It does not match if the file is damaged, or was written for another key. */
  private checksumOf(body: Buffer): string {
    return `${digestOfData(this.path)} ${digestOf(body)}`;
  }
}

export function clearCache(folder: string): void {
  try {
    for (const path of ownFiles(folder)) rmSync(path, { force: true, recursive: true });
  } catch (error) {
    throw new InputError(`Cannot clear the cache in ${folder}: ${causeOf(error)}`);
  }
}

export function clearGlobalCache(): void {
  for (const folder of entriesOf(globalCacheFolder(), OWN_FOLDER)) clearCache(folder);
}

function ownFiles(folder: string): string[] {
  return entriesOf(folder, OWN_FILE);
}

function entriesOf(folder: string, pattern: RegExp): string[] {
  return namesIn(folder)
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
}
