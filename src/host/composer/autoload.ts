// Collects Composer's autoload rules from composer.json, installed.json and the generated maps. No PHP is run.
import { join, resolve } from 'node:path';
import { type Fields, fieldsOf, stringsOf } from '../../engine/untyped-data.js';
import { toBytes } from '../../issues/text.js';
import type { PathSet } from '../files/discovery.js';
import { readTextIfPresent } from '../files/disk.js';
import { expandWildcards } from '../files/wildcards.js';
import { type Manifest, readInstallation } from './manifest.js';

/** A class name or namespace prefix as a byte string, and an absolute path. */
export type Mapping = readonly [name: string, path: string];

export interface AutoloadRules {
  readonly psr4: readonly Mapping[];
  readonly psr0: readonly Mapping[];
  /** The generated class map. */
  readonly classes: readonly Mapping[];
  /** Files and folders to search for classes that the generated map may lack. */
  readonly classmap: readonly string[];
  /** Files that Composer always loads. */
  readonly files: readonly string[];
}

const MAP_ENTRY = /^\s*'((?:[^'\\]|\\.)*)' => (.*)$/gm;
const MAP_PATH = /(?:\$(vendorDir|baseDir) \. )?'((?:[^'\\]|\\.)*)'/g;

/** The manifests' own rules come first, then those of the installed packages. */
export function autoloadRules(manifests: readonly Manifest[]): AutoloadRules {
  const own = manifests.flatMap(({ autoload, autoloadDev, folder }) => [
    rulesOf(autoload, folder),
    rulesOf(autoloadDev, folder),
  ]);
  const all = [...own, ...manifests.flatMap(vendorRules)];
  return {
    psr4: all.flatMap(({ psr4 }) => psr4),
    psr0: all.flatMap(({ psr0 }) => psr0),
    classes: [...manifests.flatMap(runtimeClasses), ...all.flatMap(({ classes }) => classes)],
    classmap: all.flatMap(({ classmap }) => classmap),
    files: all.flatMap(({ files }) => files),
  };
}

/** The files in a vendor folder that its rules come from. */
export function composerFilesIn(vendorFolder: string): string[] {
  const maps = ['psr4', 'namespaces', 'classmap', 'files'].map((name) => `autoload_${name}.php`);
  return ['installed.json', ...maps].map((name) => join(vendorFolder, 'composer', name));
}

/** The package's own code, without its tests and tools. */
export function autoloadedCode({ autoload, folder }: Manifest): PathSet {
  const { psr4, psr0, classmap, files } = rulesOf(autoload, folder);
  const excluded = stringsOf(autoload['exclude-from-classmap']).map((name) => name.replace(/^\/+/, ''));
  return {
    include: [...[...psr4, ...psr0].map(([, path]) => path), ...classmap, ...files],
    exclude: excluded.flatMap((name) => expandWildcards(folder, name)),
  };
}

function rulesOf(autoload: Fields, folder: string): AutoloadRules {
  const mappings = (section: unknown): Mapping[] =>
    Object.entries(fieldsOf(section)).flatMap(([prefix, paths]) =>
      stringsOf(paths).map((path): Mapping => [toBytes(prefix), resolve(folder, path)]),
    );
  return {
    psr4: mappings(autoload['psr-4']),
    psr0: mappings(autoload['psr-0']),
    classes: [],
    classmap: stringsOf(autoload.classmap).flatMap((name) => expandWildcards(folder, name)),
    files: stringsOf(autoload.files).map((name) => resolve(folder, name)),
  };
}

/** Composer writes these into every vendor folder, and loads them by itself. */
function runtimeClasses({ vendorFolder }: Manifest): Mapping[] {
  return [
    ['Composer\\Autoload\\ClassLoader', join(vendorFolder, 'composer', 'ClassLoader.php')],
    ['Composer\\InstalledVersions', join(vendorFolder, 'composer', 'InstalledVersions.php')],
  ];
}

/** Prefers the generated maps, which PHP uses. `composer install --no-autoloader` leaves only installed.json. */
function vendorRules(manifest: Manifest): AutoloadRules[] {
  const classes = generatedMap(manifest, 'classmap');
  if (!classes) return installedRules(manifest);
  return [
    {
      psr4: generatedMap(manifest, 'psr4') ?? [],
      psr0: generatedMap(manifest, 'namespaces') ?? [],
      classes,
      classmap: [],
      files: (generatedMap(manifest, 'files') ?? []).map(([, path]) => path),
    },
  ];
}

function installedRules({ vendorFolder }: Manifest): AutoloadRules[] {
  return readInstallation(vendorFolder).packages.flatMap(({ autoload, folder }) =>
    folder === undefined ? [] : rulesOf(autoload, folder),
  );
}

function generatedMap({ folder, vendorFolder }: Manifest, name: string): Mapping[] | undefined {
  const text = readTextIfPresent(join(vendorFolder, 'composer', `autoload_${name}.php`));
  if (text === undefined) return undefined;
  const unquote = (literal: string): string => literal.replace(/\\([\\'])/g, '$1');
  return [...text.matchAll(MAP_ENTRY)].flatMap(([, key = '', value = '']) =>
    [...value.matchAll(MAP_PATH)].map(([, variable, path = '']): Mapping => {
      const base = variable === 'vendorDir' ? vendorFolder : folder;
      return [toBytes(unquote(key)), variable ? join(base, unquote(path)) : unquote(path)];
    }),
  );
}
