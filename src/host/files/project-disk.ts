// Reads the files that plugins ask for, each once.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ProjectDisk } from '../../engine/analysis-input.js';
import type { SourceFile } from '../../engine/source-file.js';
import type { SourceUnit } from '../../engine/source-unit.js';
import { findFiles } from './discovery.js';
import { kindOf, readFile, realPath, relativeName } from './disk.js';
import { memoized, once } from './memoized.js';

export function projectDisk(
  folder: string,
  open: (source: SourceFile) => SourceUnit,
  unchecked: () => readonly string[],
): ProjectDisk {
  const absolute = (path: string): string => resolve(folder, path);
  const relative = (path: string): string => relativeName(folder, path);
  const realFolder = once(() => realPath(folder));
  const target = memoized((path: string) => relativeName(realFolder(), realPath(absolute(path))));
  const unitOf = (path: string, bytes: string): SourceUnit => open({ name: relative(path), path, bytes });
  // A device or a pipe could be read for ever. A file is read whole, since a dump may be larger than any source.
  const read = memoized((path: string) =>
    kindOf(path) && statSync(path).isFile() ? unitOf(path, readFile(path, 'latin1')) : undefined,
  );
  const list = memoized((inside: string) =>
    memoized((ending: string) => {
      const include = kindOf(inside) === 'folder' ? [inside] : [];
      return findFiles({ include, exclude: [] }, { endings: [ending], skipsPackages: true })
        .map(relative)
        .sort();
    }),
  );
  const unsaved = new Map<string, SourceUnit>();
  return {
    absolute,
    relative,
    target,
    read: (path) => read(absolute(path)),
    list: (inside, ending) => list(absolute(inside))(ending),
    uncheckedPaths: once(() => unchecked().map(relative)),
    unsaved: (path) => (unsaved.size > 0 ? unsaved.get(target(path)) : undefined),
    edit(path, bytes) {
      if (bytes === undefined) unsaved.delete(target(path));
      else unsaved.set(target(path), unitOf(path, bytes));
    },
  };
}
