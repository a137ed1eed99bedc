// Follows `require` and `include` from file to file, without running any.
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { RequiredPlaces } from '../../engine/analysis-input.js';
import { toText } from '../../issues/text.js';
import { OWN_PATH, type PathTemplate, type RequiredPaths } from '../../symbols/required-paths.js';
import { isReadableFile, isWithin, realPath } from './disk.js';
import { expandWildcards } from './wildcards.js';

export interface RequireGraph {
  /** The folder that PHP is taken to start in. */
  readonly root: string;
  pathsIn(file: string): RequiredPaths | undefined;
  /** The files that the `autoload.php` in this vendor folder always loads. */
  loadedBy(vendorFolder: string): readonly string[];
}

export interface Reached extends RequiredPlaces {
  /** Those whose `autoload.php` is required. */
  readonly vendorFolders: readonly string[];
}

/** Stands for an unknown part, since no path can hold it. */
const GAP = '\0';
const MAX_PATH_LENGTH = 4096;
/** One of these beside an `autoload.php` shows that it is Composer's. */
const VENDOR_MARKS = ['composer/installed.json', 'composer/autoload_classmap.php'];

/** Only the `autoloaded` files, and those that they require, may compute a part of a path. */
export function followRequires(graph: RequireGraph, autoloaded: readonly string[], others: readonly string[]): Reached {
  return new Walk(graph, autoloaded, others).run();
}

class Walk {
  /** The files to visit, and whether each is autoloaded. */
  private readonly queue = new Map<string, boolean>();
  private readonly files = new Set<string>();
  private readonly folders = new Set<string>();
  private readonly vendorFolders = new Set<string>();
  private readonly constants = new Map<string, string>();
  /** Something was learnt that may change what a file that has been visited requires. */
  private needsRound = true;

  constructor(
    private readonly graph: RequireGraph,
    autoloaded: readonly string[],
    others: readonly string[],
  ) {
    for (const path of autoloaded) this.queue.set(path, true);
    for (const path of others) this.queue.set(path, this.queue.get(path) ?? false);
  }

  run(): Reached {
    while (this.needsRound) {
      this.needsRound = false;
      for (const [file, isAutoloaded] of this.queue) this.visit(file, isAutoloaded);
    }
    const aboveRoot = dirname(realPath(this.graph.root));
    return {
      files: [...this.files],
      folders: [...this.folders].filter((folder) => !isWithin(aboveRoot, folder)),
      vendorFolders: [...this.vendorFolders],
    };
  }

  private visit(file: string, isAutoloaded: boolean): void {
    if (basename(file) === 'autoload.php' && VENDOR_MARKS.some((mark) => isReadableFile(join(file, '..', mark)))) {
      this.vendorFolders.add(dirname(file));
      for (const path of this.graph.loadedBy(dirname(file))) this.reach(path, true);
      return;
    }
    const { constants = [], required = [] } = this.graph.pathsIn(file) ?? {};
    const own = constants.length + required.length > 0 ? realPath(file) : file;
    for (const [name, template] of constants) {
      const value = this.fill(template, own);
      if (this.constants.has(name) || value.includes(GAP) || value.length > MAX_PATH_LENGTH) continue;
      this.constants.set(name, value);
      this.needsRound = true;
    }
    for (const template of required) {
      const name = this.fill(template, own);
      // PHP looks for a relative path beside the file and in the current folder.
      for (const base of [dirname(own), this.graph.root]) this.require(base, name, isAutoloaded);
    }
  }

  private require(base: string, name: string, isAutoloaded: boolean): void {
    const gap = name.indexOf(GAP);
    const folder = name.slice(0, name.lastIndexOf('/', gap) + 1);
    if (gap < 0) {
      const pattern = relative(base, resolve(base, name));
      for (const path of expandWildcards(base, pattern, 'file')) this.reach(path, isAutoloaded);
    } else if (isAutoloaded && folder !== '') {
      this.folders.add(resolve(base, folder));
    }
  }

  private reach(path: string, isAutoloaded: boolean): void {
    const wasAutoloaded = this.queue.get(path);
    if (wasAutoloaded === undefined) this.files.add(path);
    this.needsRound ||= isAutoloaded && wasAutoloaded === false;
    this.queue.set(path, isAutoloaded || wasAutoloaded === true);
  }

  private fill(template: PathTemplate, own: string): string {
    const valueOf = (constant = ''): string => (constant === OWN_PATH ? own : (this.constants.get(constant) ?? GAP));
    return template.map((part) => (typeof part === 'string' ? toText(part) : valueOf(part?.constant))).join('');
  }
}
