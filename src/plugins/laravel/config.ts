// Reads the arrays that configuration and language files return.
import type { Project } from '../api/project.js';
import type { Syntax } from '../api/syntax.js';
import { argumentOf, entriesOf, resultsOf, stringOf } from './syntax.js';

export function returnedBy(project: Project, path: string): Syntax | undefined {
  return project.remember(`returned by ${path}`, () => resultsOf(project.readPhp(path) ?? [])[0]);
}

/** The application's file, or else the framework's default. */
export function configOf(project: Project, name: string): Syntax | undefined {
  const framework = project.packages.find((each) => each.name === 'laravel/framework');
  return (
    returnedBy(project, `config/${name}.php`) ??
    (framework && returnedBy(project, `${framework.path}/config/${name}.php`))
  );
}

export function entryAt(node: Syntax | undefined, keys: readonly string[]): Syntax | undefined {
  return keys.reduce((inner, key) => entriesOf(inner).get(key), node);
}

/** A setting that comes from `env` is taken to have its default. */
export function settingOf(node: Syntax | undefined): string | undefined {
  return stringOf(node?.kind === 'call' && node.name === 'env' ? argumentOf(node.args, 1, 'default') : node);
}
