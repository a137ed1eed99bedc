// Imports a user's plugin, and checks that it has the form of one.
import { pathToFileURL } from 'node:url';
import { type Fields, isFields, isStringList } from '../engine/untyped-data.js';
import { InputError, messageOf } from '../issues/input-error.js';
import type { Plugin } from '../plugins/api/types.js';
import { kindOf } from './files/disk.js';

const FIELDS = ['stubs', 'inputs', 'paths', 'functions', 'methods', 'classes', 'classAlias', 'types'];
const CALL_HOOKS = ['params', 'returns', 'assertions', 'isRepeatable'];
const SECTIONS = {
  functions: { pattern: /^[^\s:()]+$/, form: "a function's full name", hooks: CALL_HOOKS },
  methods: { pattern: /^[^\s:()]+::[^\s:()]+$/, form: 'Class::method', hooks: CALL_HOOKS },
  classes: { pattern: /^[^\s:()]+$/, form: "a class's full name", hooks: ['property', 'method', 'declared'] },
};

export function malformed(plugin: string, fault: string): InputError {
  return new InputError(`The plugin ${plugin} is malformed: ${fault}`);
}

/** Makes each import's URL unique, so that Node reads the module again when a project is reloaded. */
let importCount = 0;

export async function importPlugin(name: string, path: string): Promise<Plugin> {
  if (kindOf(path) !== 'file') throw new InputError(`Cannot load the plugin ${name}: no such file`);
  const { default: plugin } = (await import(`${pathToFileURL(path).href}?${++importCount}`).catch((error: unknown) => {
    throw new InputError(`Cannot load the plugin ${name}: ${messageOf(error)}`);
  })) as Fields;
  if (!isPlainObject(plugin)) throw malformed(name, 'its default export must be a plain object');
  const unknown = Object.keys(plugin).find((field) => !FIELDS.includes(field));
  if (unknown !== undefined) throw malformed(name, `${unknown} is not one of ${FIELDS.join(', ')}`);
  for (const section of ['functions', 'methods', 'classes'] as const) checkRules(name, plugin, section);
  if (plugin.paths !== undefined && !isStringList(plugin.paths))
    throw malformed(name, 'paths must be an array of paths');
  if (!isHook(plugin.classAlias)) throw malformed(name, 'classAlias must be a function');
  const { types = {} } = plugin;
  if (!isPlainObject(types) || !Object.entries(types).every(([key, hook]) => key.includes('-') && isHook(hook)))
    throw malformed(name, 'types must map names with a hyphen to functions');
  return plugin;
}

/** Rejects a Map or a promise, which would otherwise be read as an object without entries. */
function isPlainObject(value: unknown): value is Fields {
  return isFields(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function isHook(value: unknown): boolean {
  return value === undefined || typeof value === 'function';
}

function checkRules(plugin: string, fields: Fields, section: keyof typeof SECTIONS): void {
  const { [section]: rules = {} } = fields;
  if (!isPlainObject(rules)) throw malformed(plugin, `${section} must be a plain object that maps names to rules`);
  const { pattern, form, hooks } = SECTIONS[section];
  for (const [name, rule] of Object.entries(rules)) {
    if (!pattern.test(name)) throw malformed(plugin, `"${name}" in ${section} must be ${form}`);
    if (!isPlainObject(rule)) throw malformed(plugin, `the rule for ${name} must be a plain object of hooks`);
    for (const [hook, value] of Object.entries(rule)) {
      if (!hooks.includes(hook))
        throw malformed(plugin, `${hook} in the rule for ${name} is not one of ${hooks.join(', ')}`);
      const wanted = hook === 'isRepeatable' ? 'boolean' : 'function';
      if (value !== undefined && typeof value !== wanted)
        throw malformed(plugin, `${hook} in the rule for ${name} must be a ${wanted}`);
    }
  }
}
