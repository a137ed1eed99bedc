// Lists the files in which Composer's autoloader could find a symbol.
import { dirname, join } from 'node:path';
import { toText } from '../../issues/text.js';
import type { SymbolKind } from '../../symbols/sources.js';
import { findFiles } from '../discovery.js';
import { kindOf, readFile } from '../disk.js';
import { type FileFinder, searchFiles } from '../symbol-search.js';
import type { AutoloadRules, Mapping } from './autoload.js';

const NEIGHBOUR_FILE = /__DIR__\s*\.\s*['"]([^'"$\n]+\.php)['"]/g;

export function autoloader(rules: AutoloadRules): FileFinder {
  const classes = new Map(rules.classes.map(([name, path]) => [name.toLowerCase(), path]));
  const [psr4, psr0] = [longestFirst(rules.psr4), longestFirst(rules.psr0)];
  const inLoadedFiles = searchFiles(() => withRequiredFiles(rules.files));
  const inClassmap = searchFiles(() => findFiles({ include: rules.classmap, exclude: [] }, { extensions: ['php', 'inc'] }));
  const inNamespaceFolder = functionFiles(psr4);

  return function* (kind: SymbolKind, name: string): Generator<string> {
    if (kind === 'class') {
      const mapped = classes.get(name.toLowerCase());
      if (mapped) yield mapped;
      yield* psr4Paths(psr4, name).map((path) => `${path}.php`);
      yield* psr0Paths(psr0, name);
    }
    yield* inLoadedFiles(kind, name);
    yield* kind === 'class' ? inClassmap(kind, name) : inNamespaceFolder(kind, name);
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

/** An autoloaded file is often only a switch that requires the real one from beside it. */
function withRequiredFiles(files: readonly string[]): string[] {
  const found = new Set(files.filter((path) => kindOf(path) === 'file'));
  for (const path of found) {
    for (const [, name = ''] of readFile(path, 'utf8').matchAll(NEIGHBOUR_FILE)) {
      const required = join(dirname(path), name);
      if (kindOf(required) === 'file') found.add(required);
    }
  }
  return [...found];
}

/**
 * Some packages load their functions by paths that only running them would reveal. By convention those files lie
 * in their namespace's PSR-4 folder, and unlike a class's file their names start in lower case.
 */
function functionFiles(psr4: readonly Mapping[]): FileFinder {
  const byNamespace = new Map<string, FileFinder>();
  return (kind, name) => {
    const namespace = name.slice(0, name.lastIndexOf('\\') + 1);
    const finder = byNamespace.get(namespace)
      ?? searchFiles(() => findFiles({ include: psr4Paths(psr4, namespace), exclude: [] }, { names: '[a-z]*' }));
    byNamespace.set(namespace, finder);
    return finder(kind, name);
  };
}
