// Lists the files in which Composer's autoloader could find a symbol.
import { dirname, join } from 'node:path';
import { groupBy } from '../../issues/group.js';
import { toText } from '../../issues/text.js';
import type { SymbolKind } from '../../symbols/sources.js';
import { findFiles } from '../files/discovery.js';
import { kindOf, namesIn, readFile } from '../files/disk.js';
import { type FileFinder, searchFiles } from '../files/symbol-search.js';
import type { AutoloadRules, Mapping } from './autoload.js';

const RELATIVE_PATH = /__DIR__\s*\.\s*['"]([^'"$\n]+\.php)['"]/g;

/** Only the files that pass `isWanted` are skimmed. */
export function autoloader(rules: AutoloadRules, isWanted: (path: string) => boolean): FileFinder {
  const classes = groupBy(rules.classes, ([name]) => name.toLowerCase());
  const [psr4, psr0] = [longestFirst(rules.psr4), longestFirst(rules.psr0)];
  const inLoadedFiles = searchFiles(() => withRequiredFiles(rules.files).filter(isWanted));
  const inClassmap = searchFiles(() =>
    findFiles({ include: rules.classmap, exclude: [] }, { extensions: ['php', 'inc', 'hh'] }).filter(isWanted),
  );
  const [inClassFiles, inFunctionFiles] = [
    searchNamespaceFolder(psr4, /\.php$/, isWanted),
    searchNamespaceFolder(psr4, /^[a-z].*\.php$/, isWanted),
  ];

  return function* (kind: SymbolKind, name: string): Generator<string> {
    if (kind === 'class') {
      yield* (classes.get(name.toLowerCase()) ?? []).map(([, path]) => path);
      yield* psr4Paths(psr4, name).map((path) => `${path}.php`);
      yield* psr0Paths(psr0, name);
    }
    yield* inLoadedFiles(kind, name);
    if (kind === 'class') yield* inClassmap(kind, name);
    yield* (kind === 'class' ? inClassFiles : inFunctionFiles)(kind, name);
  };
}

function longestFirst(mappings: readonly Mapping[]): Mapping[] {
  return mappings.toSorted(([a], [b]) => b.length - a.length);
}

function psr4Paths(mappings: readonly Mapping[], name: string): string[] {
  return mappings
    .filter(([prefix]) => name.startsWith(prefix))
    .map(([prefix, folder]) => join(folder, toText(name.slice(prefix.length)).replaceAll('\\', '/')));
}

/** Under PSR-0 the prefix stays in the path, and an underscore in the class's own name is a folder too. */
function psr0Paths(mappings: readonly Mapping[], name: string): string[] {
  return mappings
    .filter(([prefix]) => name.startsWith(prefix))
    .map(([, folder]) => join(folder, `${toText(name).replace(/\\|_(?!.*\\)/g, '/')}.php`));
}

/** Adds the files that these require by `__DIR__`, because an autoloaded file often only picks another to load. */
export function withRequiredFiles(files: readonly string[]): string[] {
  const found = new Set(files.filter((path) => kindOf(path) === 'file'));
  for (const path of found) {
    for (const [, name = ''] of readFile(path, 'utf8').matchAll(RELATIVE_PATH)) {
      const required = join(dirname(path), name);
      if (kindOf(required) === 'file') found.add(required);
    }
  }
  return [...found];
}

/**
 * Searches the PSR-4 folder of a name's namespace, in the files that match `names`. A class may share another's file.
 * Some packages load function files by computed paths; unlike a class's file, those have names in lower case.
 */
function searchNamespaceFolder(
  psr4: readonly Mapping[],
  names: RegExp,
  isWanted: (path: string) => boolean,
): FileFinder {
  const byNamespace = new Map<string, FileFinder>();
  const list = (folder: string): string[] =>
    namesIn(folder)
      .filter((name) => names.test(name))
      .map((name) => join(folder, name));
  return (kind, name) => {
    const namespace = name.slice(0, name.lastIndexOf('\\') + 1);
    const finder =
      byNamespace.get(namespace) ??
      searchFiles(() =>
        psr4Paths(psr4, namespace)
          .flatMap(list)
          .filter((path) => isWanted(path) && kindOf(path) === 'file'),
      );
    byNamespace.set(namespace, finder);
    return finder(kind, name);
  };
}
