// Reads a phpstan.neon with the files that it includes, and merges them as PHPStan does.
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../../issues/input-error.js';
import { manifestsAround } from '../../composer/manifest.js';
import { isWithin, kindOf, readText, realPath, relativeName } from '../../files/disk.js';
import { appenderTo, type Neon, type NeonMap, parseNeon } from '../neon/parse.js';
import { expand, literal } from './parameters.js';
import { readPhpData } from './php-data.js';

export interface Document {
  /** The sections, with the paths in them absolute unless they start with a wildcard or have a `%parameter%`. */
  readonly sections: NeonMap;
  /** PHPStan's own parameters. */
  readonly predefined: NeonMap;
  readonly sources: readonly string[];
  /** The included files that belong to PHPStan's extensions, or to packages that are not installed. */
  readonly skipped: readonly string[];
  /** The included PHP files that are more than data. */
  readonly computed: readonly string[];
}

const PATH_LISTS = [
  'paths',
  'excludePaths',
  'excludes_analyse',
  'scanFiles',
  'scanDirectories',
  'bootstrapFiles',
  'stubFiles',
];
/** Such files only register PHP classes with PHPStan. */
const EXTENSION = /^(?:phpstan\/|larastan\/|nunomaduro\/larastan\/)|\/(?:extension|rules)\.neon$/;

/** `root` is the folder that PHPStan would be started in. */
export function readDocument(path: string, root: string): Document {
  const vendor = manifestsAround(root)[0]?.vendorFolder ?? join(root, 'vendor');
  const predefined: NeonMap = new Map<string, Neon>([
    ['rootDir', literal(join(vendor, 'phpstan', 'phpstan'))],
    ['currentWorkingDirectory', literal(root)],
    ['env', new Map(Object.entries(process.env).map(([name, value]) => [name, literal(value ?? '')]))],
  ]);
  const isSkipped = (file: string): boolean => {
    const inPackage = isWithin(file, vendor)
      ? relativeName(vendor, file)
      : /(?:^|\/)vendor\/(.*)/.exec(relativeName(root, file))?.[1];
    return file.startsWith('phar://') || (inPackage !== undefined && (EXTENSION.test(inPackage) || !kindOf(file)));
  };
  const sources = new Map<string, string>();
  const skipped: string[] = [];
  const computed: string[] = [];
  const load = (file: string, includers: readonly string[]): NeonMap[] => {
    const real = realPath(file);
    if (includers.includes(real)) throw new InputError(`${file} includes itself, through ${includers.at(-1)}`);
    if (sources.has(real)) return [];
    sources.set(real, file);
    const data = file.endsWith('.php') ? readPhpData(file) : parseNeon(readText(file), file);
    if (data === undefined) computed.push(file);
    const own = sectionsOf(data ?? new Map(), file);
    const included = listOf(own.get('includes'), `includes in ${file}`).flatMap((entry) => {
      const name = expand(entry, predefined, file);
      if (typeof name !== 'string') throw new InputError(`includes in ${file} must be a list of paths`);
      const target = name.startsWith('phar://') ? name : resolve(dirname(file), name);
      if (isSkipped(target)) return (skipped.push(target), []);
      if (kindOf(target) !== 'file') throw new InputError(`${target} does not exist, but ${file} includes it`);
      return load(target, [...includers, real]);
    });
    own.delete('includes');
    return [...included, own];
  };
  const sections = load(path, []).reduce(merge, new Map());
  return { sections, predefined, sources: [...sources.values()], skipped, computed };
}

/** A missing value is an empty list. */
export function listOf(value: Neon | undefined, what: string): Neon[] {
  if (value === undefined || value === null) return [];
  if (!(value instanceof Map)) throw new InputError(`${what} must be a list`);
  return [...value.values()];
}

function sectionsOf(sections: Neon, file: string): NeonMap {
  if (!(sections instanceof Map)) throw new InputError(`${file} must have sections, such as "parameters:"`);
  const folder = dirname(file);
  for (const [, parameters] of named(sections, ['parameters'])) {
    anchor(parameters, PATH_LISTS, folder);
    for (const [, entries] of named(parameters, ['ignoreErrors']))
      for (const entry of listOf(entries, `ignoreErrors in ${file}`)) anchor(entry, ['path', 'paths'], folder);
  }
  return sections;
}

/** The items with one of the keys, with or without the `!` that prevents merging. */
function named(map: Neon, keys: readonly string[]): [string | number, Neon][] {
  return map instanceof Map ? [...map].filter(([key]) => keys.includes(String(key).replace(/!$/, ''))) : [];
}

/** Makes the paths under the keys absolute, since each is relative to the file that has it. */
function anchor(map: Neon, keys: readonly string[], folder: string): void {
  const absolute = (value: Neon): Neon => {
    if (value instanceof Map) return new Map([...value].map(([key, each]) => [key, absolute(each)]));
    if (typeof value === 'string') return /^\*|%/.test(value) ? value : resolve(literal(folder), value);
    // `path (?)` marks a path that need not exist.
    return value !== null && typeof value === 'object' ? absolute(value.name) : value;
  };
  for (const [key, value] of named(map, keys)) (map as NeonMap).set(key, absolute(value));
}

/** Lists are joined, maps are merged, and any other value replaces the earlier one, as does one whose key ends in `!`. */
function merge(earlier: NeonMap, later: NeonMap): NeonMap {
  const append = appenderTo(earlier);
  for (const [written, value] of later) {
    const key = String(written).replace(/!$/, '');
    const old = key === written ? earlier.get(key) : undefined;
    if (typeof written === 'number') append(value);
    else if (value instanceof Map) earlier.set(key, merge(old instanceof Map ? old : new Map(), value));
    else if (value !== null || !(old instanceof Map)) earlier.set(key, value);
  }
  return earlier;
}
