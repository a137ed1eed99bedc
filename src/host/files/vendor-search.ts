// Finds symbols in the files that are not checked: Composer's packages, and the rest of the project.
import type { VendorSearch } from '../../engine/analysis-input.js';
import { symbolKey } from '../../engine/file-summary.js';
import { NEWEST_PHP } from '../../engine/php-version.js';
import type { SourceFile } from '../../engine/source-file.js';
import { SourceUnit } from '../../engine/source-unit.js';
import type { SymbolKind } from '../../symbols/sources.js';
import type { AutoloadRules } from '../composer/autoload.js';
import { autoloader } from '../composer/autoloader.js';
import { nodePlatform } from '../platform.js';
import { findFiles, type PathSet, type Search } from './discovery.js';
import { kindOf } from './disk.js';
import { readSource } from './read-source.js';
import { type FileFinder, searchFiles } from './symbol-search.js';

/** Plain data, so that each thread can search by itself. */
export interface VendorPlan {
  readonly root: string;
  readonly rules: AutoloadRules;
  /** With paths given, the rest of the project still declares symbols, and so do its ignored files. */
  readonly restOfProject: { readonly files: PathSet; readonly search: Search };
}

/** `loaded` are the paths that already have another role. */
export function searchVendor(
  { root, rules, restOfProject }: VendorPlan,
  loaded: ReadonlySet<string>,
  open: (source: SourceFile) => SourceUnit,
): VendorSearch {
  const isVendorFile = (path: string): boolean => !loaded.has(path);
  const inPackages = autoloader(rules, isVendorFile);
  const inProject = searchFiles(() => findFiles(restOfProject.files, restOfProject.search).filter(isVendorFile));
  const builtins = nodePlatform().library.builtinsOf(NEWEST_PHP);
  const units = new Map<string, SourceUnit | undefined>();
  const found = new Map<string, SourceUnit | undefined>();

  const read = (path: string): SourceUnit | undefined =>
    isVendorFile(path) && kindOf(path) === 'file' ? open(readSource(root, path)) : undefined;
  const searchWith = (finder: FileFinder, kind: SymbolKind, name: string): SourceUnit | undefined => {
    const key = symbolKey(kind, name);
    for (const path of finder(kind, name)) {
      if (!units.has(path)) units.set(path, read(path));
      const { certain = [], conditional = [], aliases = [] } = units.get(path)?.summary ?? {};
      if (certain.includes(key) || conditional.includes(key) || aliases.includes(key)) return units.get(path);
    }
    return undefined;
  };
  // The project is not skimmed for a name that would shadow a global one. Every call of `strlen` in a namespace first
  // looks for that namespace's own.
  const shadowsGlobal = (kind: SymbolKind, name: string): boolean => {
    const short = name.slice(name.lastIndexOf('\\') + 1);
    if (kind === 'class' || short === name || rules.psr4.length === 0) return false;
    return (builtins(kind, short) ?? searchWith(inPackages, kind, short)) !== undefined;
  };
  const search = (kind: SymbolKind, name: string): SourceUnit | undefined =>
    searchWith(inPackages, kind, name) ?? (shadowsGlobal(kind, name) ? undefined : searchWith(inProject, kind, name));
  return {
    find(kind: SymbolKind, name: string): SourceUnit | undefined {
      const query = `${kind} ${name}`;
      if (!found.has(query)) found.set(query, search(kind, name));
      return found.get(query);
    },
    units: (): SourceUnit[] => [...units.values()].filter((unit) => unit !== undefined),
  };
}
