// Finds symbols in the files that are not checked: Composer's packages, required files, and the rest of the project.
import { resolve } from 'node:path';
import type { OpenFile, ProjectDisk, RequiredPlaces, VendorSearch } from '../../engine/analysis-input.js';
import { symbolKey } from '../../engine/file-summary.js';
import { NEWEST_PHP } from '../../engine/php-version.js';
import type { SourceFile } from '../../engine/source-file.js';
import type { SourceUnit } from '../../engine/source-unit.js';
import { toText } from '../../issues/text.js';
import { mayNamePaths, type RequiredPaths } from '../../symbols/required-paths.js';
import type { SymbolKind } from '../../symbols/sources.js';
import { autoloadRules, type AutoloadRules, composerFilesIn } from '../composer/autoload.js';
import { autoloader, withRequiredFiles } from '../composer/autoloader.js';
import { manifestOfVendor } from '../composer/manifest.js';
import { COMPOSER_RUNTIME } from '../composer/runtime.js';
import { nodePlatform } from '../platform.js';
import { findFiles, type PathSet, type Search } from './discovery.js';
import { isReadableFile, kindOf, realPath } from './disk.js';
import { memoized, once } from './memoized.js';
import { projectDisk } from './project-disk.js';
import { readSource } from './read-source.js';
import { followRequires, type Reached } from './required-files.js';
import { type FileFinder, searchFiles, searchUsers } from './symbol-search.js';

/** Plain data, so that each thread can search by itself. */
export interface VendorPlan {
  readonly root: string;
  /** The one that plugins' paths are relative to. */
  readonly projectFolder: string;
  readonly rules: AutoloadRules;
  /** Those that the rules cover. */
  readonly vendorFolders: readonly string[];
  /** With paths given, the rest of the project still declares symbols, and so do its ignored files. */
  readonly restOfProject: { readonly files: PathSet; readonly search: Search };
  /** The files that a run without paths would check, and this one does not. */
  readonly unchecked: readonly string[];
}

type Lookup = (kind: SymbolKind, name: string) => SourceUnit | undefined;

/** `loaded` are the paths that already have another role. */
export function searchVendor(plan: VendorPlan, loaded: ReadonlySet<string>, open: OpenFile): VendorSearch {
  return new DiskSearch(plan, (path) => !loaded.has(path), open);
}

class DiskSearch implements VendorSearch {
  readonly disk: ProjectDisk;
  private readonly opened = new Map<string, SourceUnit | undefined>();
  private readonly builtins = nodePlatform().library.builtinsOf(NEWEST_PHP);
  private readonly inPackages: Lookup;
  private readonly unchecked: ReadonlySet<string>;
  private readonly mayUse = searchUsers(() => this.plan.unchecked);
  /** The answers hold until an edit changes what the known files require, which `key` sums up. */
  private current: { readonly known: readonly SourceUnit[]; readonly key: string; readonly lookup: Lookup } | undefined;

  private paths: { readonly known: readonly SourceUnit[]; readonly units: ReadonlyMap<string, SourceUnit> } | undefined;

  private readonly restOfProject = once(() => {
    const { files, search } = this.plan.restOfProject;
    return findFiles(files, search).filter(this.isWanted);
  });
  private readonly inProject = this.lookupWith(searchFiles(this.restOfProject));
  private readonly autoloaded = once(() => withRequiredFiles(this.plan.rules.files));
  private readonly installation = memoized((vendorFolder: string) => {
    const isCovered = this.plan.vendorFolders.map(realPath).includes(realPath(vendorFolder));
    const rules = autoloadRules(isCovered ? [] : [manifestOfVendor(vendorFolder)]);
    return { files: rules.files, lookup: this.lookupWith(autoloader(rules, this.isWanted)) };
  });
  /** By a list of files and folders as JSON, so that an edit that leaves them alone causes no second skim. */
  private readonly inPaths = memoized((json: string) => {
    const include = JSON.parse(json) as string[];
    const search = { extensions: ['php', 'inc'], skipsPackages: true };
    return this.lookupWith(searchFiles(() => findFiles({ include, exclude: [] }, search).filter(this.isWanted)));
  });
  private readonly pathsIn = memoized((path: string): RequiredPaths | undefined => {
    const mayName = isReadableFile(path) && mayNamePaths(readSource(this.plan.root, path).bytes);
    return mayName ? this.unitAt(path)?.summary.paths : undefined;
  });

  constructor(
    private readonly plan: VendorPlan,
    private readonly isWanted: (path: string) => boolean,
    private readonly open: OpenFile,
  ) {
    this.inPackages = this.lookupWith(autoloader(plan.rules, isWanted));
    this.unchecked = new Set(plan.unchecked);
    this.disk = projectDisk(
      plan.projectFolder,
      (source) => this.openInRole(source),
      () => [...plan.unchecked, ...this.restOfProject()],
    );
  }

  find(kind: SymbolKind, name: string, known: readonly SourceUnit[]): SourceUnit | undefined {
    if (this.current?.known !== known) {
      const requiring = known.filter(({ summary }) => summary.paths);
      const key = requiring
        .map(({ source, summary }) => source.path + JSON.stringify(summary.paths))
        .sort()
        .join();
      this.current = { known, key, lookup: key === this.current?.key ? this.current.lookup : this.lookupFrom(known) };
    }
    return this.current.lookup(kind, name);
  }

  requiredPlaces(known: readonly SourceUnit[]): RequiredPlaces {
    const { files, folders, vendorFolders } = this.follow(known, this.restOfProject());
    return { files: [...files, ...vendorFolders.flatMap(composerFilesIn)], folders };
  }

  usersOf(name: string): SourceUnit[] {
    return [...this.mayUse(name)].flatMap((path) => this.unitAt(path) ?? []);
  }

  fileAt(from: string, way: string, known: readonly SourceUnit[]): SourceUnit | undefined {
    const path = resolve(realPath(resolve(this.plan.root, from)) + toText(way));
    return this.byPath(known).get(path) ?? this.unitAt(path);
  }

  units(): SourceUnit[] {
    return [...this.opened.values()].filter((unit) => unit !== undefined);
  }

  private byPath(known: readonly SourceUnit[]): ReadonlyMap<string, SourceUnit> {
    if (this.paths?.known !== known)
      this.paths = { known, units: new Map(known.map((unit) => [unit.source.path, unit])) };
    return this.paths.units;
  }

  private lookupFrom(known: readonly SourceUnit[]): Lookup {
    const reached = once(() => this.follow(known, []));
    const near = once(() => this.lookupIn({ ...reached(), folders: [] }));
    const far = once(() => {
      const rest = this.restOfProject();
      return this.lookupIn(rest.length === 0 ? reached() : this.follow(known, rest));
    });
    const inLoaded: Lookup = (kind, name) => this.inPackages(kind, name) ?? near()(kind, name);
    // Folders are not skimmed for a name that would shadow a global one. Every call of `strlen` in a namespace first
    // looks for that namespace's own.
    const shadowsGlobal = (kind: SymbolKind, name: string): boolean => {
      const short = name.slice(name.lastIndexOf('\\') + 1);
      if (kind === 'class' || short === name || this.plan.rules.psr4.length === 0) return false;
      return (this.builtins(kind, short) ?? inLoaded(kind, short)) !== undefined;
    };
    return cached(
      (kind, name) =>
        inLoaded(kind, name) ??
        (shadowsGlobal(kind, name)
          ? undefined
          : (this.inProject(kind, name) ?? far()(kind, name) ?? this.inComposerRuntime(kind, name))),
    );
  }

  private follow(known: readonly SourceUnit[], others: readonly string[]): Reached {
    const units = this.byPath(known);
    const graph = {
      root: this.plan.root,
      pathsIn: (path: string) => (units.has(path) ? units.get(path)?.summary.paths : this.pathsIn(path)),
      loadedBy: (vendorFolder: string) => this.installation(vendorFolder).files,
    };
    return followRequires(graph, this.autoloaded(), [...units.keys(), ...others]);
  }

  private lookupIn({ files, folders, vendorFolders }: Reached): Lookup {
    const lookups = [
      this.inPaths(JSON.stringify(files.filter(isReadableFile))),
      ...vendorFolders.map((folder) => this.installation(folder).lookup),
      this.inPaths(JSON.stringify(folders)),
    ];
    return (kind, name) => lookups.reduce<SourceUnit | undefined>((unit, next) => unit ?? next(kind, name), undefined);
  }

  private inComposerRuntime(kind: SymbolKind, name: string): SourceUnit | undefined {
    if (this.plan.vendorFolders.length === 0 || !/^composer\\/i.test(name)) return undefined;
    const { path } = COMPOSER_RUNTIME;
    if (!this.opened.has(path)) this.opened.set(path, this.open(COMPOSER_RUNTIME, 'vendor'));
    return this.lookupWith(() => [path])(kind, name);
  }

  private lookupWith(finder: FileFinder): Lookup {
    return cached((kind, name) => {
      const key = symbolKey(kind, name);
      for (const path of finder(kind, name)) {
        const unit = this.unitAt(path);
        const { certain = [], conditional = [], aliases = [] } = unit?.summary ?? {};
        if (certain.includes(key) || conditional.includes(key) || aliases.includes(key)) return unit;
      }
      return undefined;
    });
  }

  private openInRole(source: SourceFile): SourceUnit {
    return this.open(source, this.unchecked.has(source.path) ? 'project' : 'vendor');
  }

  private unitAt(path: string): SourceUnit | undefined {
    if (!this.opened.has(path)) {
      const isReadable = this.isWanted(path) && kindOf(path) === 'file';
      this.opened.set(path, isReadable ? this.openInRole(readSource(this.plan.root, path)) : undefined);
    }
    return this.opened.get(path);
  }
}

function cached(lookup: Lookup): Lookup {
  const ofKind = memoized((kind: SymbolKind) => memoized((name: string) => lookup(kind, name)));
  return (kind, name) => ofKind(kind)(name);
}
