// PHP's own functions, classes and constants, read one at a time from the library that scripts/build-library.mjs writes.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parsePhp } from '../parser/php/parse.js';
import type { DeclaringFile, SymbolKind } from '../symbols/sources.js';

const OLDEST_VERSION = 70400;
const NEWEST_VERSION = 80500;
/** Beside the bundle, or in `dist` when this file runs unbundled. */
const LIBRARY_PLACES = ['./php-library.txt', '../../dist/php-library.txt'];
const TAB = 0x09;
const NEWLINE = 0x0a;

export type Builtins = (kind: SymbolKind, name: string) => DeclaringFile | undefined;
type Variant = readonly [firstVersion: number, lastVersion: number, source: string];

let library: Buffer | undefined;
const versions = new Map<number, Builtins>();

function readLibrary(): Buffer {
  const path = LIBRARY_PLACES.map((place) => fileURLToPath(new URL(place, import.meta.url))).find(existsSync);
  if (path === undefined)
    throw new Error('dist/php-library.txt is missing. Run "npm run build", or install Canticle again.');
  return readFileSync(path);
}

/** Binary search over the library's sorted lines, so that start-up builds no index. */
function findVariants(key: string): readonly Variant[] {
  library ??= readLibrary();
  let low = 0;
  let high = library.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const start = middle === 0 ? 0 : library.lastIndexOf(NEWLINE, middle - 1) + 1;
    const tab = library.indexOf(TAB, start);
    const end = library.indexOf(NEWLINE, tab);
    if (tab < 0 || end < 0)
      throw new Error('dist/php-library.txt is cut short. Run "npm run build", or install Canticle again.');
    const found = library.toString('latin1', start, tab);
    if (found === key) return JSON.parse(library.toString('utf8', tab + 1, end)) as Variant[];
    if (found < key) low = end + 1;
    else high = start;
  }
  return [];
}

/** The names of the constants that start with `prefix`, in any version. */
export function builtinConstantsFrom(prefix: string): string[] {
  library ??= readLibrary();
  const names: string[] = [];
  const start = `\nconstant:${prefix}`;
  for (let at = library.indexOf(start); at >= 0; at = library.indexOf(start, at + 1)) {
    names.push(library.toString('latin1', at + start.length - prefix.length, library.indexOf(TAB, at)));
  }
  return names;
}

function declaringFile(key: string, version: number): DeclaringFile | undefined {
  const source = findVariants(key).find(([first, last]) => first <= version && version <= last)?.[2];
  let tree: DeclaringFile['tree'] | undefined;
  return source === undefined
    ? undefined
    : {
        role: 'builtin',
        get tree(): DeclaringFile['tree'] {
          // Declarations are written in the newest syntax, whatever their version: 7.4 has no `mixed`.
          return (tree ??= parsePhp(`php-library/${key.replace(/[:\\]/g, '/')}.php`, source, NEWEST_VERSION));
        },
      };
}

function createBuiltins(version: number): Builtins {
  const files = new Map<string, DeclaringFile | undefined>();
  return (kind, name) => {
    const key = `${kind}:${kind === 'constant' ? name : name.toLowerCase()}`;
    if (!files.has(key)) files.set(key, declaringFile(key, version));
    return files.get(key);
  };
}

/** PHP's library in a version such as 80300. Versions outside 7.4 to 8.5 get the nearest one. */
export function builtinsOf(phpVersion: number): Builtins {
  const version = Math.min(Math.max(phpVersion - (phpVersion % 100), OLDEST_VERSION), NEWEST_VERSION);
  const builtins = versions.get(version) ?? createBuiltins(version);
  versions.set(version, builtins);
  return builtins;
}
