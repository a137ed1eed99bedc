// What one plugin sees of one codebase.
import { type ClassSymbol, type Codebase, readType, toBytes, toText } from '../../analyzer/plugin.js';
import { classView } from './class-view.js';
import type { HookRunner } from './hooks.js';
import type { Package, Project } from './project.js';
import { syntaxViews } from './syntax-view.js';
import { parseWith, typeView } from './type-view.js';
import type * as Public from './types.js';
import { nameIn, stringIn } from './values.js';

export function projectView(
  plugin: HookRunner,
  codebase: Codebase,
  packages: readonly Package[],
  findClass = (name: string): ClassSymbol | undefined => codebase.findClass(name),
): Project {
  const [values, types] = [memory(codebase), memory(codebase)];
  const parse = (text: string, parts?: Readonly<Record<string, Public.Type>>): Public.Type =>
    parseWith((bytes, named) => readType(codebase.globalScope(), bytes, named), text, parts);
  return {
    ...typeView(codebase, (text, parts) => (parts ? parse(text, parts) : types(text, () => parse(text)))),
    packages,
    remember(key, compute) {
      if (typeof key !== 'string' || typeof compute !== 'function')
        throw new Error('remember takes a string and a function');
      return values(key, () => plugin.nest(compute, () => `the value to remember for "${key}" needs itself`));
    },
    findClass(name) {
      const symbol = findClass(nameIn(name, 'the argument of findClass'));
      return symbol && classView(symbol);
    },
    // A copy, which the plugin may sort.
    listFiles: (folder, ending) => [
      ...codebase.listFiles(stringIn(folder, 'the folder for listFiles'), stringIn(ending, 'the ending for listFiles')),
    ],
    filesWith: (text) => codebase.filesWith(toBytes(stringIn(text, 'the argument of filesWith'))),
    readText(path) {
      const file = codebase.readFile(stringIn(path, 'the argument of readText'));
      return file && toText(file.source.bytes).replace(/^\ufeff/, '');
    },
    readPhp(path) {
      const file = codebase.readFile(stringIn(path, 'the argument of readPhp'));
      return file && !file.tree.fault ? syntaxViews(file.tree.statements, codebase.open(file)) : undefined;
    },
  };
}

/** Each user of a kept value depends on all that computing it has read. */
function memory(codebase: Codebase): Project['remember'] {
  const kept = new Map<string, { dependencies: ReturnType<Codebase['newDependencies']>; value: unknown }>();
  return <T>(key: string, compute: () => T): T => {
    const known = kept.get(key);
    known?.dependencies.use();
    if (known) return known.value as T;
    const dependencies = codebase.newDependencies();
    const value = dependencies.record(compute);
    kept.set(key, { dependencies, value });
    return value;
  };
}
