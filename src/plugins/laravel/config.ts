// Reads the arrays that configuration and language files return.
import type { Package, Project } from '../api/project.js';
import type { Syntax, Value } from '../api/syntax.js';
import { argumentOf, entriesOf, resultsOf } from './syntax.js';

export function returnedBy(project: Project, path: string): Syntax | undefined {
  return project.remember(`returned by ${path}`, () => resultsOf(project.readPhp(path) ?? [])[0]);
}

export function entryAt(node: Syntax | undefined, keys: readonly string[]): Syntax | undefined {
  return keys.reduce((inner, key) => entriesOf(inner).get(key), node);
}

export function frameworkOf(packages: readonly Package[]): Package | undefined {
  return packages.find(({ name }) => name === 'laravel/framework');
}

/** The entry at a key such as `auth.guards`, in the application's file or else in the framework's default. */
export function configAt(project: Project, key: string): Syntax | undefined {
  const [file = '', ...keys] = key.split('.');
  const framework = frameworkOf(project.packages);
  const defaults = (): Syntax | undefined => framework && returnedBy(project, `${framework.path}/config/${file}.php`);
  return entryAt(returnedBy(project, `config/${file}.php`), keys) ?? entryAt(defaults(), keys);
}

/** A setting that comes from `env` is taken to have its default. */
export function configValue(project: Project, key: string): Value | undefined {
  let node = configAt(project, key);
  while (node?.kind === 'call' && node.name === 'env') node = argumentOf(node.args, 1, 'default');
  return node?.value;
}

export function configText(project: Project, key: string): string | undefined {
  const value = configValue(project, key);
  return typeof value === 'string' ? value : undefined;
}
