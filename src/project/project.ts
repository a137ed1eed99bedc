// Works out what to check in a project on disk, from the given paths, psalm.xml and Composer's metadata.
import { resolve } from 'node:path';
import { parsePhp } from '../parser/php/parse.js';
import type { SourceFile, Workload } from './check.js';
import { autoloadedCode, autoloadRules } from './composer/autoload.js';
import { autoloader } from './composer/autoloader.js';
import { type Manifest, manifestsAround, packagesOf } from './composer/manifest.js';
import { DEPENDENCY_FOLDERS, type FileSet, findFiles } from './discovery.js';
import { isWithin, kindOf, readFile, relativeName } from './disk.js';
import { InputError } from './input-error.js';
import { type RunOptions, withDefaults } from './options.js';
import { NEWEST_PHP } from './php-version.js';
import { type PsalmConfig, readPsalmConfig } from './psalm-config.js';
import { searchFiles, symbolSource } from './symbol-search.js';

export interface ProjectRequest {
  readonly root: string;
  /** Empty for the files that the project names. */
  readonly paths: readonly string[];
  readonly options: Partial<RunOptions>;
  readonly plugins?: readonly string[] | undefined;
  readonly explained?: Workload['explained'];
}

export function loadProject({ root, paths, options: overrides, plugins = [], explained }: ProjectRequest): Workload {
  if (kindOf(root) !== 'folder') throw new InputError(`The project's root ${root} is not a folder`);
  const missing = [...paths, ...(explained ? [explained.path] : [])].find((path) => kindOf(resolve(root, path)) === undefined);
  if (missing !== undefined) throw new InputError(`Cannot check ${missing}: no such file or folder`);

  const config = readPsalmConfig(root);
  const named = (explained && !config && paths.length === 0 ? [explained.path] : paths).map((path) => resolve(root, path));
  const manifests = manifestsOf(config ? [root, ...named, ...config.projectFiles.include] : [...named, root]);
  const options = withDefaults({ phpVersion: manifests[0]?.phpVersion ?? NEWEST_PHP, ...config?.options, ...overrides });
  const target = named.length ? namedFiles(named, config) : projectFiles(root, config, manifests);
  const checked = ownFiles(target, manifests);
  if (checked.length === 0) throw new InputError(`No PHP files to check in ${target.include.join(', ')}`);

  const loaded = new Set<string>();
  const read = (path: string): SourceFile => ({ name: relativeName(root, path), path, bytes: readFile(path, 'latin1') });
  const load = (files: readonly string[]): SourceFile[] =>
    files.filter((path) => !loaded.has(path) && loaded.add(path)).map(read);
  // With paths given, the rest of the project still declares symbols, and so do its ignored files.
  const restOfProject = searchFiles(() => ownFiles({ include: config?.projectFiles.include ?? [], exclude: [] }, manifests)
    .filter((path) => !loaded.has(path)));
  return {
    options,
    explained,
    pluginRequest: {
      root,
      modules: [...plugins, ...(config?.pluginFiles ?? [])],
      classes: config?.pluginClasses,
      packages: manifests.flatMap(packagesOf),
    },
    files: load(explained ? [...checked, explained.path] : checked),
    stubs: load(config ? findFiles(config.stubs, [], '**/*.{php,phpstub,stub}') : []),
    extraFiles: load(config ? findFiles(config.extraFiles) : []),
    // A dependency may ship code for newer versions of PHP than the project's.
    vendor: symbolSource([autoloader(autoloadRules(manifests)), restOfProject], (path) =>
      loaded.has(path) ? undefined : parsePhp(relativeName(root, path), readFile(path, 'latin1'), NEWEST_PHP)),
  };
}

function manifestsOf(paths: readonly string[]): Manifest[] {
  const folders = new Set(paths.map((path) => (kindOf(path) === 'folder' ? path : resolve(path, '..'))));
  return [...new Map([...folders].flatMap(manifestsAround).map((manifest) => [manifest.folder, manifest])).values()];
}

/** Ignored files stay ignored under a named folder, but naming one, or a path inside one, checks it. */
function namedFiles(include: readonly string[], config: PsalmConfig | undefined): FileSet {
  return { include, exclude: notAround(include, config?.projectFiles.exclude ?? []) };
}

function projectFiles(root: string, config: PsalmConfig | undefined, manifests: readonly Manifest[]): FileSet {
  if (config?.projectFiles.include.length) return config.projectFiles;
  const manifest = manifests.find(({ folder }) => folder === root);
  const code = manifest && autoloadedCode(manifest);
  if (code?.include.length) return { include: code.include, exclude: [...code.exclude, ...(config?.projectFiles.exclude ?? [])] };
  throw new InputError(`Nothing to check in ${root}. Name the files or folders, as in "canticle src", `
    + 'or list them under <projectFiles> in psalm.xml or "autoload" in composer.json');
}

function ownFiles({ include, exclude }: FileSet, manifests: readonly Manifest[]): string[] {
  const vendorFolders = notAround(include, manifests.map(({ vendorFolder }) => vendorFolder));
  return findFiles({ include, exclude: [...exclude, ...vendorFolders] }, DEPENDENCY_FOLDERS);
}

function notAround(paths: readonly string[], folders: readonly string[]): string[] {
  return folders.filter((folder) => !paths.some((path) => isWithin(path, folder)));
}
