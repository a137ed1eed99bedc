// PHP's own functions, classes and constants, read one at a time from the library that scripts/build-library.mjs writes.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { PhpFile } from '../parser/php/ast.js';
import { parsePhp } from '../parser/php/parse.js';
import type { SymbolKind, SymbolSource } from '../symbols/sources.js';

const OLDEST_VERSION = 70400;
const NEWEST_VERSION = 80500;
/** Beside the bundle, or in `dist` when this file runs unbundled. */
const LIBRARY_PLACES = ['./php-library.txt', '../../dist/php-library.txt'];
const TAB = 0x09;
const NEWLINE = 0x0a;

type Variant = readonly [firstVersion: number, lastVersion: number, source: string];

let library: Buffer | undefined;
const sources = new Map<number, SymbolSource>();

function readLibrary(): Buffer {
  const path = LIBRARY_PLACES.map((place) => fileURLToPath(new URL(place, import.meta.url))).find(existsSync);
  if (path === undefined) throw new Error('dist/php-library.txt is missing. Run "npm run build", or install Canticle again.');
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
    if (tab < 0 || end < 0) throw new Error('dist/php-library.txt is cut short. Run "npm run build", or install Canticle again.');
    const found = library.toString('latin1', start, tab);
    if (found === key) return JSON.parse(library.toString('utf8', tab + 1, end)) as Variant[];
    if (found < key) low = end + 1;
    else high = start;
  }
  return [];
}

/** The names of the constants that start with `prefix`. */
function constantsFrom(prefix: string): string[] {
  library ??= readLibrary();
  const names: string[] = [];
  const start = `\nconstant:${prefix}`;
  for (let at = library.indexOf(start); at >= 0; at = library.indexOf(start, at + 1)) {
    names.push(library.toString('latin1', at + start.length - prefix.length, library.indexOf(TAB, at)));
  }
  return names;
}

function createSource(version: number): SymbolSource {
  const parsed = new Map<string, readonly PhpFile[]>();
  return function find(kind: SymbolKind, name: string): readonly PhpFile[] {
    if (kind === 'constant' && name.endsWith('*')) return constantsFrom(name.slice(0, -1)).flatMap((each) => find(kind, each));
    const key = `${kind}:${kind === 'constant' ? name : name.toLowerCase()}`;
    const known = parsed.get(key);
    if (known) return known;
    const source = findVariants(key).find(([first, last]) => first <= version && version <= last)?.[2];
    if (source === undefined) return [];
    // Declarations are written in the newest syntax, whatever their version: 7.4 has no `mixed`.
    const files = [parsePhp(`php-library/${key.replace(/[:\\]/g, '/')}.php`, source, NEWEST_VERSION)];
    parsed.set(key, files);
    return files;
  };
}

/** PHP's library in a version such as 80300. Versions outside 7.4 to 8.5 get the nearest one. */
export function builtinSource(phpVersion: number): SymbolSource {
  const version = Math.min(Math.max(phpVersion - (phpVersion % 100), OLDEST_VERSION), NEWEST_VERSION);
  const source = sources.get(version) ?? createSource(version);
  sources.set(version, source);
  return source;
}
