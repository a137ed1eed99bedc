// Works out what to check in a project on disk, from the given paths, its config and Composer's metadata.
import { dirname, resolve } from 'node:path';
import { type RunOptions, withDefaults } from '../engine/options.js';
import { NEWEST_PHP } from '../engine/php-version.js';
import type { SourceFile } from '../engine/source-file.js';
import { InputError } from '../issues/input-error.js';
import type { AnalysisPlan } from './analysis-plan.js';
import type { BaselineRequest } from './baseline.js';
import { autoloadedCode, autoloadRules } from './composer/autoload.js';
import { isInstalled, type Manifest, manifestsAround, packagesNamedBy, readInstallation } from './composer/manifest.js';
import { missingPackageWarnings } from './composer/missing-packages.js';
import { type Config, findConfig, isNeon } from './config/config.js';
import { readPhpstanConfig } from './config/phpstan/phpstan-config.js';
import { readPsalmConfig } from './config/psalm-config.js';
import { findFiles, type PathSet, requirePaths, type Search } from './files/discovery.js';
import { isWithin, kindOf, relativeName, withForwardSlashes } from './files/disk.js';
import { readSource } from './files/read-source.js';
import type { VendorPlan } from './files/vendor-search.js';

export interface ProjectRequest {
  /** The folder that the run starts in. Paths are relative to it. */
  readonly root: string;
  /** Empty for the files that the project names. */
  readonly paths: readonly string[];
  readonly options: Partial<RunOptions>;
  /** The config to use, instead of the one at or above the root. */
  readonly config?: string | undefined;
  readonly baseline?: BaselineRequest | undefined;
  readonly plugins?: readonly string[] | undefined;
  /** The built-in plugins to turn off. */
  readonly withoutPlugins?: readonly string[] | undefined;
  readonly explained?: AnalysisPlan['explained'];
  /** The most threads to use; by default the size of the work and the cores decide. */
  readonly threads?: number | undefined;
  /** Canticle is the whole process, and so may tune V8. */
  readonly ownsProcess?: boolean | undefined;
  readonly useCache?: boolean | undefined;
  /** Checks only one of `count` shares of the files. `index` counts from 1. */
  readonly shard?: { readonly index: number; readonly count: number } | undefined;
}

export interface Project extends AnalysisPlan {
  /** The folder that reported file names are relative to. */
  readonly root: string;
  readonly config: Config | undefined;
  /** The links and the folders with special names that the search for its files followed. */
  readonly detours: readonly string[];
}

const STUB_EXTENSIONS = ['php', 'phpstub', 'stub'];

/** What is known of a project before its plugins are loaded. */
interface ProjectOutline extends Pick<Project, 'root' | 'config' | 'pluginRequest'> {
  /** The absolute paths that the request names. */
  readonly named: readonly string[];
  readonly manifests: readonly Manifest[];
}

export function outlineProject(request: ProjectRequest): ProjectOutline {
  const { paths, plugins = [], withoutPlugins = [], explained } = request;
  const { root, config } = locateProject(request);
  const named = (explained && !config && paths.length === 0 ? [explained.path] : paths).map((path) =>
    resolve(request.root, path),
  );
  const manifests = manifestsOf(config ? [root, ...named, ...config.projectFiles.include] : [...named, root]);
  const installed = manifests.flatMap(({ vendorFolder }) => readInstallation(vendorFolder).packages);
  const pluginRequest = {
    root: request.root,
    modules: [...plugins, ...(config?.pluginFiles ?? [])],
    classes: config?.pluginClasses,
    packages: [...manifests.flatMap(packagesNamedBy), ...installed.flatMap(({ names }) => names)],
    own: manifests.flatMap(({ names }) => names),
    installed: installed.flatMap(({ names: [name = ''], version, folder, extra }) =>
      folder === undefined
        ? []
        : { name, version, path: relativeName(projectFolderOf(root, manifests), folder), extra },
    ),
    without: [...withoutPlugins, ...manifests.flatMap((manifest) => manifest.withoutPlugins)],
  };
  return { root, config, named, manifests, pluginRequest };
}

export function loadProject(
  request: ProjectRequest,
  { root, config, named, manifests, pluginRequest }: ProjectOutline = outlineProject(request),
  pluginPaths: readonly string[] = [],
): Project {
  const { explained } = request;
  const phpVersion = manifests[0]?.phpVersion ?? NEWEST_PHP;
  const warnings = new Set(config?.warnings);
  const detours: string[] = [];
  const onDetour = (path: string): void => void detours.push(path);
  const whole = projectFiles(root, config, manifests, pluginPaths);
  const target = named.length ? namedFiles(named, config) : (whole ?? refuseEmptyProject(root));
  const own = ownFiles(target, config, manifests);
  const checked = findFiles(own.files, { ...own.search, onDetour, warn: (warning) => warnings.add(warning) });
  if (checked.length === 0)
    throw new InputError([`No PHP files to check in ${target.include.join(', ')}`, ...warnings].join('. '));

  const rest = whole && whole !== target ? ownFiles(whole, config, manifests) : undefined;
  const loaded = new Set<string>();
  const load = (files: readonly string[]): SourceFile[] =>
    files.filter((path) => !loaded.has(path) && loaded.add(path)).map((path) => readSource(root, path));
  // No handler applies to `--explain`, because its output is made of traces, which a handler could hide.
  const issueHandlers = explained ? undefined : handlersOf(config, request);
  const strictPaths = config?.strictPaths?.map(withForwardSlashes);
  const binaries = manifests.flatMap((manifest) => manifest.binaries).map(withForwardSlashes);
  const loadAll = (files: PathSet | undefined, extensions: Search['extensions']): SourceFile[] =>
    load(files ? findFiles(files, { extensions, entersHidden: true, onDetour }) : []);
  return {
    root,
    config,
    detours,
    warnings: [...warnings, ...missingPackageWarnings(manifests, checked)],
    options: withDefaults({ phpVersion, ...optionsOf(config, request), issueHandlers, strictPaths, binaries }),
    explained,
    pluginRequest,
    files: load(explained ? [...checked, explained.path] : checked),
    stubs: loadAll(config?.stubs, STUB_EXTENSIONS),
    extraFiles: loadAll(config?.extraFiles, config?.extensions),
    vendor: {
      ...vendorPlan(root, config, manifests),
      unchecked: rest ? findFiles(rest.files, rest.search).filter((path) => !loaded.has(path)) : [],
    },
  };
}

/** The request's options win, and its `errorLevel` replaces a level of PHPStan's. */
function optionsOf(config: Config | undefined, { options }: ProjectRequest): Partial<RunOptions> {
  return { ...config?.options, ...(options.errorLevel !== undefined && { phpstan: undefined }), ...options };
}

/** Unused suppressions are errors only under the flag, because Psalm may share the config and still need them. */
function handlersOf(config: Config | undefined, { options }: ProjectRequest): Config['issueHandlers'] | undefined {
  if (!config?.issueHandlers || options.findUnusedPsalmSuppress) return config?.issueHandlers;
  return new Map([['UnusedPsalmSuppress', { verdict: 'info', rules: [] }], ...config.issueHandlers]);
}

/** A config that is found above the starting folder makes its own folder the root. */
export function locateProject(request: ProjectRequest): Pick<Project, 'root' | 'config'> {
  const { root, paths, config: chosen, explained } = request;
  if (kindOf(root) !== 'folder') throw new InputError(`The project's root ${root} is not a folder`);
  requirePaths(root, explained ? [...paths, explained.path] : paths);
  if (chosen !== undefined) return { root, config: readConfig(resolve(root, chosen), root, paths) };
  const found = findConfig(root);
  return found === undefined
    ? { root, config: undefined }
    : { root: dirname(found), config: readConfig(found, isNeon(found) ? dirname(found) : root, paths) };
}

function readConfig(path: string, root: string, paths: readonly string[]): Config {
  return isNeon(path) ? readPhpstanConfig(path, root, paths.length > 0) : readPsalmConfig(path, root);
}

function vendorPlan(
  root: string,
  config: Config | undefined,
  manifests: readonly Manifest[],
): Omit<VendorPlan, 'unchecked'> {
  const rules = autoloadRules(manifests);
  return {
    root,
    projectFolder: projectFolderOf(root, manifests),
    vendorFolders: manifests.map(({ vendorFolder }) => vendorFolder),
    rules: { ...rules, files: config?.autoloader === undefined ? rules.files : [config.autoloader, ...rules.files] },
    restOfProject: ownFiles(
      { include: config?.projectFiles.include ?? [], exclude: [], ...config?.unscanned },
      config,
      manifests,
    ),
  };
}

/** A module with a manifest but no packages of its own is a part of the root's project, also when only it is checked. */
function projectFolderOf(root: string, manifests: readonly Manifest[]): string {
  return manifests.find(isInstalled)?.folder === root ? root : (manifests[0]?.folder ?? root);
}

function manifestsOf(paths: readonly string[]): Manifest[] {
  const folders = new Set(paths.map((path) => (kindOf(path) === 'folder' ? path : resolve(path, '..'))));
  return [...new Map([...folders].flatMap(manifestsAround).map((manifest) => [manifest.folder, manifest])).values()];
}

/** Ignored files stay ignored under a named folder, but naming one, or a path inside one, checks it. */
function namedFiles(include: readonly string[], config: Config | undefined): PathSet {
  const { exclude = [], patterns = [] } = config?.projectFiles ?? {};
  const names = include.map(withForwardSlashes).flatMap((path) => [path, `${path}/`]);
  return {
    include,
    exclude: foldersWithout(include, exclude),
    patterns: patterns.filter((pattern) => !names.some((name) => pattern.test(name))),
  };
}

function projectFiles(
  root: string,
  config: Config | undefined,
  manifests: readonly Manifest[],
  pluginPaths: readonly string[],
): PathSet | undefined {
  if (config?.projectFiles.include.length) return config.projectFiles;
  const manifest = manifests.find(({ folder }) => folder === root);
  const code = manifest && autoloadedCode(manifest);
  if (!code?.include.length) return undefined;
  const include = [...code.include, ...pluginPaths.map((path) => resolve(root, path))];
  const { exclude = [], patterns } = config?.projectFiles ?? {};
  return { include, exclude: [...code.exclude, ...exclude], patterns };
}

function refuseEmptyProject(root: string): never {
  throw new InputError(
    `Nothing to check in ${root}. Name the files or folders, as in "canticle src", ` +
      'or list them under <projectFiles> in psalm.xml, "paths" in phpstan.neon or "autoload" in composer.json',
  );
}

function ownFiles(
  { include, exclude, patterns }: PathSet,
  config: Config | undefined,
  manifests: readonly Manifest[],
): VendorPlan['restOfProject'] {
  const vendorFolders = foldersWithout(
    include,
    manifests.map(({ vendorFolder }) => vendorFolder),
  );
  return {
    files: { include, exclude: [...exclude, ...vendorFolders], patterns },
    // Psalm checks hidden files, so a config that is meant to leave them out says so.
    search: { skipsPackages: true, entersHidden: config !== undefined, extensions: config?.extensions },
  };
}

/** The folders that hold none of the paths. */
function foldersWithout(paths: readonly string[], folders: readonly string[]): string[] {
  return folders.filter((folder) => !paths.some((path) => isWithin(path, folder)));
}
