// Works out what to check in a project on disk, from the given paths, psalm.xml and Composer's metadata.
import { dirname, resolve } from 'node:path';
import type { SymbolSource } from '../symbols/sources.js';
import type { BaselineRequest } from './baseline.js';
import type { Workload } from './check.js';
import { autoloadedCode, autoloadRules } from './composer/autoload.js';
import { autoloader } from './composer/autoloader.js';
import { type Manifest, manifestsAround, missingDependencies, packagesOf } from './composer/manifest.js';
import { findConfig, type PsalmConfig, readPsalmConfig } from './config/psalm-config.js';
import { DEPENDENCY_FOLDERS, type FileSet, findFiles } from './discovery.js';
import { isWithin, kindOf } from './disk.js';
import { InputError } from './input-error.js';
import { type RunOptions, withDefaults } from './options.js';
import { NEWEST_PHP } from './php-version.js';
import { parseSource, readSource, type SourceFile } from './source.js';
import { searchFiles, symbolSource } from './symbol-search.js';

export interface ProjectRequest {
  /** The folder that the run starts in. Paths are relative to it. */
  readonly root: string;
  /** Empty for the files that the project names. */
  readonly paths: readonly string[];
  readonly options: Partial<RunOptions>;
  /** Instead of the config at or above the root. */
  readonly config?: string | undefined;
  readonly baseline?: BaselineRequest | undefined;
  readonly plugins?: readonly string[] | undefined;
  readonly explained?: Workload['explained'];
}

export interface Project extends Workload {
  /** The folder that reported file names are relative to. */
  readonly root: string;
  readonly config: PsalmConfig | undefined;
}

const STUB_EXTENSIONS = ['php', 'phpstub', 'stub'];

export function loadProject(request: ProjectRequest): Project {
  const { paths, plugins = [], explained } = request;
  const { root, config } = locateProject(request);
  const named = (explained && !config && paths.length === 0 ? [explained.path] : paths).map((path) =>
    resolve(request.root, path),
  );
  const manifests = manifestsOf(config ? [root, ...named, ...config.projectFiles.include] : [...named, root]);
  const phpVersion = manifests[0]?.phpVersion ?? NEWEST_PHP;
  const warnings = [...(config?.warnings ?? []), ...missingDependencies(manifests)];
  const target = named.length ? namedFiles(named, config) : projectFiles(root, config, manifests);
  const checked = ownFiles(target, config, manifests, (warning) => warnings.push(warning));
  if (checked.length === 0) throw new InputError(`No PHP files to check in ${target.include.join(', ')}`);

  // An explanation travels as a trace, which no handler may hide.
  const issueHandlers = explained ? undefined : config?.issueHandlers;
  const loaded = new Set<string>();
  const load = (files: readonly string[]): SourceFile[] =>
    files.filter((path) => !loaded.has(path) && loaded.add(path)).map((path) => readSource(root, path));
  return {
    root,
    config,
    warnings,
    options: withDefaults({ phpVersion, ...config?.options, issueHandlers, ...request.options }),
    explained,
    pluginRequest: {
      root: request.root,
      modules: [...plugins, ...(config?.pluginFiles ?? [])],
      classes: config?.pluginClasses,
      packages: manifests.flatMap(packagesOf),
    },
    files: load(explained ? [...checked, explained.path] : checked),
    stubs: load(config ? findFiles(config.stubs, { extensions: STUB_EXTENSIONS }) : []),
    extraFiles: load(config ? findFiles(config.extraFiles, { extensions: config.extensions }) : []),
    vendor: uncheckedSymbols(root, config, manifests, loaded),
  };
}

/** A config that is found above the starting folder makes its own folder the root. */
function locateProject({ root, paths, config: chosen, explained }: ProjectRequest): Pick<Project, 'root' | 'config'> {
  if (kindOf(root) !== 'folder') throw new InputError(`The project's root ${root} is not a folder`);
  const missing = [...paths, ...(explained ? [explained.path] : [])].find((path) => kindOf(resolve(root, path)) === undefined);
  if (missing !== undefined) throw new InputError(`Cannot check ${missing}: no such file or folder`);
  if (chosen !== undefined) return { root, config: readPsalmConfig(resolve(root, chosen), root) };
  const found = findConfig(root);
  return found === undefined ? { root, config: undefined } : { root: dirname(found), config: readPsalmConfig(found, root) };
}

/** With paths given, the rest of the project still declares symbols, and so do its ignored files. */
function uncheckedSymbols(
  root: string,
  config: PsalmConfig | undefined,
  manifests: readonly Manifest[],
  loaded: Set<string>,
): SymbolSource {
  const restOfProject = searchFiles(() =>
    ownFiles({ include: config?.projectFiles.include ?? [], exclude: [] }, config, manifests).filter((path) => !loaded.has(path)),
  );
  const rules = autoloadRules(manifests);
  const files = config?.autoloader === undefined ? rules.files : [config.autoloader, ...rules.files];
  // A dependency may ship code for newer versions of PHP than the project's.
  return symbolSource([autoloader({ ...rules, files }), restOfProject], (path) =>
    loaded.has(path) ? undefined : parseSource(readSource(root, path), NEWEST_PHP),
  );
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

function ownFiles(
  { include, exclude }: FileSet,
  config: PsalmConfig | undefined,
  manifests: readonly Manifest[],
  warn?: (warning: string) => void,
): string[] {
  const vendorFolders = notAround(
    include,
    manifests.map(({ vendorFolder }) => vendorFolder),
  );
  return findFiles(
    { include, exclude: [...exclude, ...vendorFolders] },
    { ignore: DEPENDENCY_FOLDERS, extensions: config?.extensions, warn },
  );
}

function notAround(paths: readonly string[], folders: readonly string[]): string[] {
  return folders.filter((folder) => !paths.some((path) => isWithin(path, folder)));
}
