// Finds symbols in the files that are not checked: Composer's packages, and the rest of the project.
import type { SymbolKind } from '../../symbols/sources.js';
import { builtinsOf } from '../../engine/php-library.js';
import type { AutoloadRules } from '../composer/autoload.js';
import { autoloader } from '../composer/autoloader.js';
import type { VendorLookup } from '../../engine/symbol-index.js';
import { type PathSet, findFiles, type Search } from './discovery.js';
import { kindOf } from './disk.js';
import { symbolKey } from '../../engine/file-summary.js';
import { NEWEST_PHP } from '../../engine/php-version.js';
import { readSource } from '../../engine/source-file.js';
import { type FileFinder, searchFiles } from './symbol-search.js';
import { type Summaries, SourceUnit } from '../../engine/source-unit.js';

/** Plain data, so that each thread can search by itself. */
export interface VendorPlan {
  readonly root: string;
  readonly rules: AutoloadRules;
  /** With paths given, the rest of the project still declares symbols, and so do its ignored files. */
  readonly restOfProject: { readonly files: PathSet; readonly search: Search };
}

export interface VendorSearch {
  readonly find: VendorLookup;
  /** The files that were opened so far. */
  units(): SourceUnit[];
}

/** `loaded` are the paths that already have another role. */
export function searchVendor(
  { root, rules, restOfProject }: VendorPlan,
  loaded: ReadonlySet<string>,
  summaries: Summaries,
): VendorSearch {
  const isForeign = (path: string): boolean => !loaded.has(path);
  const inPackages = autoloader(rules, isForeign);
  const inProject = searchFiles(() => findFiles(restOfProject.files, restOfProject.search).filter(isForeign));
  const builtins = builtinsOf(NEWEST_PHP);
  const units = new Map<string, SourceUnit | undefined>();
  const answers = new Map<string, SourceUnit | undefined>();

  // A dependency may ship code for newer versions of PHP than the project's.
  const open = (path: string): SourceUnit | undefined =>
    isForeign(path) && kindOf(path) === 'file'
      ? new SourceUnit(readSource(root, path), 'vendor', NEWEST_PHP, summaries)
      : undefined;
  const searchWith = (finder: FileFinder, kind: SymbolKind, name: string): SourceUnit | undefined => {
    const key = symbolKey(kind, name);
    for (const path of finder(kind, name)) {
      if (!units.has(path)) units.set(path, open(path));
      const { certain = [], conditional = [], aliases = [] } = units.get(path)?.summary ?? {};
      if (certain.includes(key) || conditional.includes(key) || aliases.includes(key)) return units.get(path);
    }
    return undefined;
  };
  // Each call of `strlen` in a namespace asks for that namespace's own, which is no reason to skim the whole project.
  const shadowsGlobal = (kind: SymbolKind, name: string): boolean => {
    const short = name.slice(name.lastIndexOf('\\') + 1);
    if (kind === 'class' || short === name || rules.psr4.length === 0) return false;
    return (builtins(kind, short) ?? searchWith(inPackages, kind, short)) !== undefined;
  };
  const search = (kind: SymbolKind, name: string): SourceUnit | undefined =>
    searchWith(inPackages, kind, name) ?? (shadowsGlobal(kind, name) ? undefined : searchWith(inProject, kind, name));
  return {
    find(kind: SymbolKind, name: string): SourceUnit | undefined {
      const asked = `${kind} ${name}`;
      if (!answers.has(asked)) answers.set(asked, search(kind, name));
      return answers.get(asked);
    },
    units: (): SourceUnit[] => [...units.values()].filter((unit) => unit !== undefined),
  };
}
