// What one plugin sees of one codebase.
import { type Codebase, readType, toBytes, toText } from '../../analyzer/plugin.js';
import { classView } from './class-view.js';
import type { Package, Project } from './project.js';
import { syntaxViews } from './syntax-view.js';
import { parseWith, typeView } from './type-view.js';
import type * as Public from './types.js';

export function projectView(codebase: Codebase, packages: readonly Package[]): Project {
  const kept = new Map<string, { dependencies: ReturnType<Codebase['newDependencies']>; value: unknown }>();
  function remember<T>(key: string, compute: () => T): T {
    const known = kept.get(key);
    known?.dependencies.use();
    if (known) return known.value as T;
    const dependencies = codebase.newDependencies();
    const value = dependencies.record(compute);
    kept.set(key, { dependencies, value });
    return value;
  }
  const parse = (text: string, parts?: Readonly<Record<string, Public.Type>>): Public.Type =>
    parseWith((bytes, named) => readType(codebase.globalScope(), bytes, named), text, parts);
  return {
    ...typeView(codebase, (text, parts) => (parts ? parse(text, parts) : remember(`\0${text}`, () => parse(text)))),
    packages,
    remember,
    findClass(name) {
      const symbol = codebase.findClass(toBytes(name).replace(/^\\/, ''));
      return symbol && classView(symbol);
    },
    listFiles: (folder, ending) => codebase.listFiles(folder, ending),
    filesWith: (text) => codebase.filesWith(toBytes(text)),
    readText(path) {
      const file = codebase.readFile(path);
      return file && toText(file.source.bytes);
    },
    readPhp(path) {
      const file = codebase.readFile(path);
      return file && !file.tree.fault ? syntaxViews(file.tree.statements, codebase.open(file)) : undefined;
    },
  };
}
