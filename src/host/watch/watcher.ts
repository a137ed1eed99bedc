// Reports changes to files. It watches their folders, so that it also sees a file that is saved by renaming.
import { type Dirent, type FSWatcher, lstatSync, readdirSync, statSync, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { NEVER_CODE, SPECIAL_NAME } from '../files/discovery.js';
import { causeOf, isWithin } from '../files/disk.js';
import type { WatchedPaths } from './watched-paths.js';

interface Folder {
  readonly watcher: FSWatcher;
  /** Whether the folders in it are watched too. */
  isTree: boolean;
  /** Its files, which get no events of their own when it is moved away. */
  readonly files: Set<string>;
}

type Entry = Pick<Dirent, 'isDirectory' | 'isSymbolicLink'>;

const GONE_CODES = new Set(['ENOENT', 'ENOTDIR']);

export class Watcher {
  private readonly folders = new Map<string, Folder>();
  private endings: readonly string[] = [];
  private trees = new Set<string>();
  private files = new Set<string>();
  /** The folders that hold the trees and files, or would have to be made for them. */
  private readonly ancestors = new Set<string>();
  /** Links, and folders with special names. They are not entered: the next check tells whether they hold sources. */
  private readonly detours = new Set<string>();

  constructor(
    private readonly onChange: (path: string) => void,
    private readonly warn: (warning: string) => void,
  ) {}

  /** Folders that are watched already stay so. */
  watch({ trees, endings, files }: WatchedPaths): void {
    [this.endings, this.trees, this.files] = [endings, new Set(trees), new Set(files)];
    for (const tree of trees) this.watchFolder(tree, true, false);
    for (const path of [...trees, ...files]) this.watchAncestor(dirname(path));
  }

  close(): void {
    for (const { watcher } of this.folders.values()) watcher.close();
    this.folders.clear();
  }

  private watchAncestor(folder: string): void {
    if (this.ancestors.has(folder)) return;
    this.ancestors.add(folder);
    this.watchFolder(folder, false, false);
    // A folder's creation and removal are events of its parent.
    if (!this.folders.has(folder) || [...this.trees].some((tree) => isWithin(dirname(folder), tree)))
      this.watchAncestor(dirname(folder));
  }

  private watchFolder(path: string, isTree: boolean, isNew: boolean): void {
    const known = this.folders.get(path);
    if (known && (known.isTree || !isTree)) return;
    try {
      if (!statSync(path).isDirectory()) return;
      const folder = known ?? { watcher: this.listenTo(path), isTree, files: new Set<string>() };
      folder.isTree = isTree;
      this.folders.set(path, folder);
      for (const entry of readdirSync(path, { withFileTypes: true }))
        this.addEntry(folder, join(path, entry.name), entry, isNew);
    } catch (error) {
      if (!GONE_CODES.has((error as NodeJS.ErrnoException).code ?? ''))
        this.warn(`Cannot watch ${path}: ${watchFailure(error)}`);
    }
  }

  private listenTo(path: string): FSWatcher {
    const watcher = watch(path, (event, name) => {
      if (name !== null) this.handleEvent(path, join(path, name), event === 'rename');
    });
    return watcher.on('error', () => this.unwatch(path));
  }

  private addEntry(parent: Folder, path: string, entry: Entry, isNew: boolean): void {
    const isDetour = entry.isSymbolicLink() || (entry.isDirectory() && SPECIAL_NAME.test(basename(path)));
    if (isDetour && (parent.isTree || this.trees.has(path) || this.ancestors.has(path))) this.detours.add(path);
    if (entry.isDirectory()) {
      const isTree = this.trees.has(path) || (parent.isTree && !isDetour);
      if (isTree || this.ancestors.has(path)) this.watchFolder(path, isTree, isNew);
    } else {
      parent.files.add(path);
    }
    if (isNew && this.trees.has(path)) this.onChange(path);
    else if (isNew && (isDetour || !entry.isDirectory())) this.report(path);
  }

  private handleEvent(folder: string, path: string, isRenamed: boolean): void {
    const parent = this.folders.get(folder);
    if (!parent) return;
    if (!isRenamed) return this.report(path);
    // A folder of the same name may have replaced the one that is watched.
    if (this.folders.has(path)) this.unwatch(path);
    const entry = entryAt(path);
    if (entry) this.addEntry(parent, path, entry, true);
    else if (parent.files.delete(path)) this.report(path);
  }

  private unwatch(top: string): void {
    for (const [path, { watcher, files }] of this.folders) {
      if (!isWithin(path, top)) continue;
      watcher.close();
      this.folders.delete(path);
      for (const file of files) this.report(file);
    }
  }

  private report(path: string): void {
    const mayBeSource = this.detours.has(path) || this.endings.some((ending) => path.endsWith(ending));
    if ((mayBeSource && !NEVER_CODE.test(basename(path))) || this.files.has(path)) this.onChange(path);
  }
}

/** An entry that cannot be examined counts as a file, so that the check reports what is wrong with it. */
function entryAt(path: string): Entry | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return { isDirectory: () => false, isSymbolicLink: () => false };
  }
}

function watchFailure(error: unknown): string {
  return (error as NodeJS.ErrnoException).code === 'ENOSPC'
    ? 'the limit on watches is reached. Raise fs.inotify.max_user_watches'
    : causeOf(error);
}
