// Guesses which files declare a name by skimming them, so that only those are parsed.
import type { SymbolKind } from '../../symbols/sources.js';
import { readFile } from './disk.js';

/** Paths of files that may declare a symbol, the likeliest first. They need not exist. */
export type FileFinder = (kind: SymbolKind, name: string) => Iterable<string>;

/** Each match captures names that may be declared. A wrong guess costs one parse; a missed one is a false error. */
const DECLARATIONS: Patterns = [
  ['class', /\b(?:class|interface|trait|enum)\s+(?=([\w\x80-\xff]+))/gi],
  ['class', /\bclass_alias\s*\(([^;]{0,500})/gi],
  ['function', /\bfunction[\s&]+(?=([\w\x80-\xff]+))/gi],
  ['constant', /\bconst\s+(?=([\w\x80-\xff]+))/gi],
  ['constant', /,\s*([\w\x80-\xff]+)\s*=(?![=>])/g],
  ['constant', /\bdefine\s*\(([^,]{0,500})/gi],
];
/** An import counts too, since it may give the class another name. */
const USES = /\b(?:extends|use)\s+(?=([^;]{0,500}))/gi;
const WORD = /[\w\x80-\xff]+/g;

type Patterns = readonly (readonly [SymbolKind, RegExp])[];

/** Lists and skims the files on the first lookup. */
export function searchFiles(listFiles: () => readonly string[]): FileFinder {
  return searchWith(DECLARATIONS, listFiles);
}

/** Like `searchFiles`, for the files that may extend or use a class. */
export function searchUsers(listFiles: () => readonly string[]): (name: string) => Iterable<string> {
  const find = searchWith([['class', USES]], listFiles);
  return (name) => find('class', name);
}

function searchWith(patterns: Patterns, listFiles: () => readonly string[]): FileFinder {
  let index: Map<string, Set<string>> | undefined;
  return (kind, name) => {
    index ??= skim(patterns, listFiles());
    return index.get(indexKey(kind, name.slice(name.lastIndexOf('\\') + 1))) ?? [];
  };
}

function skim(patterns: Patterns, paths: readonly string[]): Map<string, Set<string>> {
  const index = new Map<string, Set<string>>();
  for (const path of paths) {
    const source = readFile(path, 'latin1');
    for (const [kind, pattern] of patterns) {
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
