// Loads the plugins that the user names, and checks that each has the form of one.
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CallRule, Plugin } from '../analyzer/plugin.js';
import type { SourceFile } from '../engine/source-file.js';
import { type Fields, isFields, isStringList } from '../engine/untyped-data.js';
import { InputError, messageOf } from '../issues/input-error.js';
import { toBytes } from '../issues/text.js';
import { adaptRule } from '../plugins/api/adapter.js';
import { fp4phpPlugin } from '../plugins/fp4php/index.js';
import { digestOf } from './digest.js';
import { kindOf, readFile, relativeName } from './files/disk.js';

/** The settings and packages that decide which plugins are loaded. */
export interface PluginRequest {
  readonly root: string;
  /** Paths of modules, relative to the root, or names of built-in plugins. */
  readonly modules: readonly string[];
  /** Psalm's plugins, by PHP class. */
  readonly classes?: readonly string[] | undefined;
  /** The Composer packages that the project has. */
  readonly packages?: readonly string[];
}

const BUILT_IN = [
  {
    plugin: fp4phpPlugin,
    package: 'fp4php/functional',
    classes: ['fp\\psalmplugin\\functionalplugin', 'fp\\psalm\\functionalplugin'],
  },
];
const PLUGIN_FIELDS = ['stubs', 'inputs', 'functions', 'methods'];
const HOOKS = ['params', 'returns', 'assertions'];
const RULE_NAMES = {
  functions: { pattern: /^[^\s:()]+$/, form: "a function's full name" },
  methods: { pattern: /^[^\s:()]+::[^\s:()]+$/, form: 'Class::method' },
};

export interface LoadedPlugins {
  /** The user's come first, and so win. */
  readonly plugins: readonly Plugin[];
  readonly stubs: readonly SourceFile[];
  /** Covers all that their results depend on; null if that is unknown. */
  readonly fingerprint: string | null;
  readonly warnings: readonly string[];
}

export async function loadPlugins(request: PluginRequest): Promise<LoadedPlugins> {
  const { root, modules, classes = [], packages = [] } = request;
  const builtInFor = (name: string): (typeof BUILT_IN)[number] | undefined =>
    BUILT_IN.find((each) => each.plugin.name === name || each.classes.includes(canonical(name)));
  const wanted = [...classes, ...modules].map(builtInFor);
  const builtIn = BUILT_IN.filter((each) => wanted.includes(each) || packages.includes(each.package));
  const isPhp = (name: string): boolean => /\.php$/i.test(name);
  const phpPlugins = new Set([...classes.filter((name) => !builtInFor(name)), ...modules.filter(isPhp)]);
  const paths = new Set(modules.filter((name) => !builtInFor(name) && !isPhp(name)).map((name) => resolve(root, name)));

  const plugins: Plugin[] = [];
  const stubs: SourceFile[] = [];
  const fingerprints: (string | null)[] = builtIn.map(({ plugin }) => plugin.name);
  for (const path of paths) {
    const name = relativeName(root, path);
    const fields = await importPlugin(name, path);
    const [functions, methods] = [readRules(name, fields, 'functions'), readRules(name, fields, 'methods')];
    plugins.push({ name, functions, methods, servesSubclasses: true });
    stubs.push(...readFiles(name, fields, 'stubs', dirname(path), root));
    const inputs = fields.inputs === undefined ? undefined : readFiles(name, fields, 'inputs', dirname(path), root);
    fingerprints.push(fingerprintOf(path, inputs));
  }
  const warnings = Array.from(
    phpPlugins,
    (name) => `${name} is a PHP plugin, which Canticle cannot run; checking without it`,
  );
  return {
    stubs,
    plugins: [...plugins, ...builtIn.map(({ plugin }) => plugin)],
    fingerprint: fingerprints.includes(null) ? null : fingerprints.join(),
    warnings,
  };
}

function canonical(name: string): string {
  return toBytes(name).replace(/^\\/, '').toLowerCase();
}

function malformed(plugin: string, fault: string): InputError {
  return new InputError(`The plugin ${plugin} is malformed: ${fault}`);
}

/** Makes each import's URL unique, so that Node reads the module again when a project is reloaded. */
let importCount = 0;

async function importPlugin(name: string, path: string): Promise<Fields> {
  if (kindOf(path) !== 'file') throw new InputError(`Cannot load the plugin ${name}: no such file`);
  const { default: plugin } = (await import(`${pathToFileURL(path).href}?${++importCount}`).catch((error: unknown) => {
    throw new InputError(`Cannot load the plugin ${name}: ${messageOf(error)}`);
  })) as Fields;
  if (!isPlainObject(plugin)) throw malformed(name, 'its default export must be a plain object');
  const unknown = Object.keys(plugin).find((field) => !PLUGIN_FIELDS.includes(field));
  if (unknown !== undefined) throw malformed(name, `${unknown} is not one of ${PLUGIN_FIELDS.join(', ')}`);
  return plugin;
}

/** Rejects a Map or a promise, which would otherwise be read as an object without entries. */
function isPlainObject(value: unknown): value is Fields {
  return isFields(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function readRules(plugin: string, fields: Fields, section: keyof typeof RULE_NAMES): Map<string, CallRule> {
  const { [section]: rules = {} } = fields;
  if (!isPlainObject(rules)) throw malformed(plugin, `${section} must be a plain object that maps names to rules`);
  const { pattern, form } = RULE_NAMES[section];
  return new Map(
    Object.entries(rules).map(([name, rule]) => {
      if (!pattern.test(name)) throw malformed(plugin, `"${name}" in ${section} must be ${form}`);
      if (!isPlainObject(rule)) throw malformed(plugin, `the rule for ${name} must be a plain object of hooks`);
      for (const [hook, value] of Object.entries(rule)) {
        if (!HOOKS.includes(hook))
          throw malformed(plugin, `${hook} in the rule for ${name} is not one of ${HOOKS.join(', ')}`);
        if (value === undefined || typeof value === 'function') continue;
        throw malformed(plugin, `${hook} in the rule for ${name} must be a function`);
      }
      return [canonical(name), adaptRule(plugin, rule)];
    }),
  );
}

/** Null for a module that may read other files, and does not say which. */
function fingerprintOf(path: string, inputs: readonly SourceFile[] | undefined): string | null {
  const code = readFile(path, 'latin1');
  if (!inputs && /\b(?:import|require|process|fetch)\b/.test(code.replace(/\/\*\*[^]*?\*\//g, ''))) return null;
  return [code, ...(inputs ?? []).map(({ bytes }) => bytes)].map(digestOf).join('+');
}

function readFiles(
  plugin: string,
  fields: Fields,
  section: 'stubs' | 'inputs',
  folder: string,
  root: string,
): SourceFile[] {
  const { [section]: names = [] } = fields;
  if (!isStringList(names)) throw malformed(plugin, `${section} must be an array of paths`);
  return names.map((name) => {
    const path = resolve(folder, name);
    if (kindOf(path) !== 'file')
      throw new InputError(`The plugin ${plugin} names the ${section.slice(0, -1)} ${name}, which is not a file`);
    return { name: relativeName(root, path), path, bytes: readFile(path, 'latin1') };
  });
}
