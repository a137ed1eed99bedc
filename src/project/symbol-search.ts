// Finds symbols in files that are not checked, parsing a file only when it seems to declare the wanted name.
import type { PhpFile } from '../parser/php/ast.js';
import type { SymbolKind, SymbolSource } from '../symbols/sources.js';
import { kindOf, readFile } from './disk.js';

/** Paths of files that may declare a symbol, the likeliest first. They need not exist. */
export type FileFinder = (kind: SymbolKind, name: string) => Iterable<string>;

/** Each match captures names that may be declared. A wrong guess costs one parse; a missed one is a false error. */
const DECLARATIONS: readonly (readonly [SymbolKind, RegExp])[] = [
  ['class', /\b(?:class|interface|trait|enum)\s+(?=([\w\x80-\xff]+))/gi],
  ['class', /\bclass_alias\s*\(([^;]{0,500})/gi],
  ['function', /\bfunction[\s&]+(?=([\w\x80-\xff]+))/gi],
  ['constant', /\bconst\s+(?=([\w\x80-\xff]+))/gi],
  ['constant', /,\s*([\w\x80-\xff]+)\s*=(?![=>])/g],
  ['constant', /\bdefine\s*\(([^,]{0,500})/gi],
];
const WORD = /[\w\x80-\xff]+/g;

/** Lists and skims the files on the first lookup. */
export function searchFiles(listFiles: () => readonly string[]): FileFinder {
  let index: Map<string, Set<string>> | undefined;
  return (kind, name) => {
    index ??= skim(listFiles());
    return index.get(indexKey(kind, name.slice(name.lastIndexOf('\\') + 1))) ?? [];
  };
}

/** Gives the first file that really declares the symbol. `parse` may decline a path; it sees each at most once. */
export function symbolSource(finders: readonly FileFinder[], parse: (path: string) => PhpFile | undefined): SymbolSource {
  const parsed = new Map<string, PhpFile | undefined>();
  return (kind, name) => {
    for (const finder of finders) {
      for (const path of finder(kind, name)) {
        if (!parsed.has(path)) parsed.set(path, kindOf(path) === 'file' ? parse(path) : undefined);
        const file = parsed.get(path);
        if (file && declares(file, kind, name)) return [file];
      }
    }
    return [];
  };
}

function skim(paths: readonly string[]): Map<string, Set<string>> {
  const index = new Map<string, Set<string>>();
  for (const path of paths) {
    const source = readFile(path, 'latin1');
    for (const [kind, pattern] of DECLARATIONS) {
      for (const word of [...source.matchAll(pattern)].flatMap(([, names]) => names?.match(WORD) ?? [])) {
        const key = indexKey(kind, word);
        index.set(key, (index.get(key) ?? new Set<string>()).add(path));
      }
    }
  }
  return index;
}

function indexKey(kind: SymbolKind, shortName: string): string {
  return `${kind} ${shortName.toLowerCase()}`;
}

function declares(file: PhpFile, kind: SymbolKind, name: string): boolean {
  const wanted = name.toLowerCase();
  const declarations = { class: file.classes, function: file.functions, constant: file.constants }[kind];
  return declarations.some((declaration) => declaration.name?.name.toLowerCase() === wanted)
    || (kind === 'class' && file.classAliases.some(({ alias }) => alias.toLowerCase() === wanted));
}
