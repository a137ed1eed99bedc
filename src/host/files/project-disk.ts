// Reads the files that plugins ask for, each once.
import { resolve } from 'node:path';
import type { OpenFile, ProjectDisk } from '../../engine/analysis-input.js';
import { findFiles } from './discovery.js';
import { kindOf, relativeName } from './disk.js';
import { memoized, once } from './memoized.js';
import { readSource } from './read-source.js';

export function projectDisk(folder: string, open: OpenFile, unchecked: () => readonly string[]): ProjectDisk {
  const absolute = (path: string): string => resolve(folder, path);
  const relative = (path: string): string => relativeName(folder, path);
  const read = memoized((path: string) =>
    kindOf(absolute(path)) === 'file' ? open(readSource(folder, absolute(path)), 'vendor') : undefined,
  );
  const list = memoized((inside: string) =>
    memoized((ending: string) => {
      if (kindOf(absolute(inside)) !== 'folder') return [];
      const extensions = [ending.slice(ending.lastIndexOf('.') + 1)];
      const found = findFiles({ include: [absolute(inside)], exclude: [] }, { extensions, skipsPackages: true });
      return found.filter((path) => path.endsWith(ending)).map(relative);
    }),
  );
  return {
    absolute,
    relative,
    read,
    list: (inside, ending) => list(inside)(ending),
    uncheckedPaths: once(() => unchecked().map(relative)),
  };
}
