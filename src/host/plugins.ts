// Loads the plugins that the user names, and the built-in ones for the project's packages.
import { dirname, resolve } from 'node:path';
import type { Plugin } from '../analyzer/plugin.js';
import type { SourceFile } from '../engine/source-file.js';
import { isStringList } from '../engine/untyped-data.js';
import { InputError } from '../issues/input-error.js';
import { adaptPlugin, canonicalName } from '../plugins/api/adapter.js';
import { HookRunner } from '../plugins/api/hooks.js';
import type { Package } from '../plugins/api/project.js';
import type * as Public from '../plugins/api/types.js';
import { itemsIn } from '../plugins/api/values.js';
import { digestOf, digestOfData } from './digest.js';
import { distFile } from './dist.js';
import { kindOf, readFile, relativeName } from './files/disk.js';
import { importPlugin, malformed } from './plugin-module.js';

/** The settings and packages that decide which plugins are loaded. */
export interface PluginRequest {
  readonly root: string;
  /** Paths of modules, relative to the root, or names of built-in plugins. */
  readonly modules: readonly string[];
  /** Psalm's plugins, by PHP class. */
  readonly classes?: readonly string[] | undefined;
  /** The names of the Composer packages that the project has. */
  readonly packages?: readonly string[];
  /** The names of the project's own packages. */
  readonly own?: readonly string[];
  readonly installed?: readonly Package[];
  /** The built-in plugins that are turned off. */
  readonly without?: readonly string[] | undefined;
}

interface BuiltIn {
  readonly name: string;
  readonly package: string;
  /** The Psalm plugins that it stands in for, in lower case. */
  readonly classes: readonly string[];
  /** It describes how applications use the package, and not the package's own code. */
  readonly isForUsers?: boolean;
  load(): Promise<{ readonly internal: Plugin } | { readonly module: Public.Plugin }>;
}

const BUILT_IN: readonly BuiltIn[] = [
  {
    name: 'fp4php',
    package: 'fp4php/functional',
    classes: ['fp\\psalmplugin\\functionalplugin', 'fp\\psalm\\functionalplugin'],
    load: async () => ({ internal: (await import('../plugins/fp4php/index.js')).fp4phpPlugin }),
  },
  {
    name: 'laravel',
    package: 'laravel/framework',
    isForUsers: true,
    classes: ['psalm\\laravelplugin\\plugin'],
    load: async () => ({ module: (await import('../plugins/laravel/index.js')).laravelPlugin }),
  },
];

interface LoadedPlugin {
  readonly plugin: Plugin;
  readonly stubs: readonly SourceFile[];
  readonly inputs?: readonly SourceFile[] | undefined;
  readonly paths: readonly string[];
  readonly fingerprint: string | null;
}

export interface LoadedPlugins {
  /** The user's come first, and so win. */
  readonly plugins: readonly Plugin[];
  readonly stubs: readonly SourceFile[];
  /** The absolute paths of their stubs and inputs. */
  readonly files: readonly string[];
  /** Checked besides the autoloaded code, and relative to its composer.json. */
  readonly paths: readonly string[];
  /** Covers all that their results depend on; null if that is unknown. */
  readonly fingerprint: string | null;
  readonly warnings: readonly string[];
}

export async function loadPlugins(request: PluginRequest): Promise<LoadedPlugins> {
  const { root, modules, classes = [], packages = [], own = [], installed = [], without = [] } = request;
  const builtInFor = (name: string): BuiltIn | undefined =>
    BUILT_IN.find((each) => each.name === name || each.classes.includes(canonicalName(name)));
  const unknown = without.find((name) => !builtInFor(name));
  if (unknown !== undefined) {
    const names = BUILT_IN.map(({ name }) => name).join(' and ');
    throw new InputError(`Cannot turn off the plugin ${unknown}: the built-in plugins are ${names}`);
  }
  const [wanted, refused] = [[...classes, ...modules].map(builtInFor), without.map(builtInFor)];
  const isImplied = (each: BuiltIn): boolean =>
    packages.includes(each.package) && !(each.isForUsers && own.includes(each.package));
  const builtIn = BUILT_IN.filter((each) => (wanted.includes(each) || isImplied(each)) && !refused.includes(each));
  const isPhp = (name: string): boolean => /\.php$/i.test(name);
  const phpPlugins = new Set([...classes.filter((name) => !builtInFor(name)), ...modules.filter(isPhp)]);
  const paths = new Set(modules.filter((name) => !builtInFor(name) && !isPhp(name)).map((name) => resolve(root, name)));

  const loaded: LoadedPlugin[] = [];
  for (const path of paths) loaded.push(await loadModule(path, request));
  for (const each of builtIn) loaded.push(await loadBuiltIn(each, request));
  const fingerprints = loaded.map(({ fingerprint }) => fingerprint);
  return {
    plugins: loaded.map(({ plugin }) => plugin),
    stubs: loaded.flatMap(({ stubs }) => stubs),
    files: loaded.flatMap(({ stubs, inputs = [] }) => [...stubs, ...inputs].map(({ path }) => path)),
    paths: loaded.flatMap((each) => each.paths),
    fingerprint: fingerprints.includes(null) ? null : digestOfData([fingerprints, loaded.length > 0 && installed]),
    warnings: Array.from(
      phpPlugins,
      (name) => `${name} is a PHP plugin, which Canticle cannot run; checking without it`,
    ),
  };
}

async function loadBuiltIn({ name, load }: BuiltIn, request: PluginRequest): Promise<LoadedPlugin> {
  const found = await load();
  if ('internal' in found) return { plugin: found.internal, stubs: [], paths: [], fingerprint: name };
  const folder = resolve(dirname(distFile('php-library.txt')), '../stubs', name);
  return { ...adapted(new HookRunner(name, true), found.module, folder, request), fingerprint: name };
}

async function loadModule(path: string, request: PluginRequest): Promise<LoadedPlugin> {
  const name = relativeName(request.root, path);
  const module = await importPlugin(name, path);
  const loaded = adapted(new HookRunner(name, false), module, dirname(path), request);
  const inputs =
    module.inputs === undefined ? undefined : readFiles(name, module.inputs, 'inputs', dirname(path), request.root);
  return { ...loaded, inputs, fingerprint: fingerprintOf(path, inputs) };
}

function adapted(
  runner: HookRunner,
  module: Public.Plugin,
  folder: string,
  { root, installed = [] }: PluginRequest,
): Omit<LoadedPlugin, 'fingerprint'> {
  const { stubs = [], paths = [] } = module;
  const listed =
    typeof stubs === 'function'
      ? (runner.run(
          () => 'stubs hook',
          () => stubs(installed),
          (result) => itemsIn(result, 'the result'),
        ) ?? [])
      : stubs;
  return {
    plugin: adaptPlugin(runner, module, installed),
    stubs: readFiles(runner.name, listed, 'stubs', folder, root),
    paths,
  };
}

/** Null for a module that may read other files, and does not say which. */
function fingerprintOf(path: string, inputs: readonly SourceFile[] | undefined): string | null {
  const code = readFile(path, 'latin1');
  if (!inputs && /\b(?:import|require|process|fetch)\b/.test(code.replace(/\/\*\*[^]*?\*\//g, ''))) return null;
  return [code, ...(inputs ?? []).map(({ bytes }) => bytes)].map(digestOf).join('+');
}

function readFiles(
  plugin: string,
  names: unknown,
  section: 'stubs' | 'inputs',
  folder: string,
  root: string,
): SourceFile[] {
  if (!isStringList(names)) throw malformed(plugin, `${section} must be an array of paths`);
  return names.map((name) => {
    const path = resolve(folder, name);
    if (kindOf(path) !== 'file')
      throw new InputError(`The plugin ${plugin} names the ${section.slice(0, -1)} ${name}, which is not a file`);
    return { name: relativeName(root, path), path, bytes: readFile(path, 'latin1') };
  });
}
