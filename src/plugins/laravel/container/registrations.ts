// Finds the calls by which the project and its packages register things: macros, bindings and relations.
import type { Project } from '../../api/project.js';
import type { Argument, Syntax } from '../../api/syntax.js';
import { descendants, stringOf } from '../syntax.js';

export interface Registration {
  /** The class of a static call. */
  readonly target: string | undefined;
  /** The object of any other call. */
  readonly object: Syntax | undefined;
  readonly args: readonly Argument[];
}

/** Gives the calls of any method in some code, from one walk. */
export function callsIn(code: readonly Syntax[]): (method: string) => Registration[] {
  const calls = descendants(code).filter((node) => node.kind === 'static-call' || node.kind === 'method-call');
  return (method) =>
    calls
      .filter(({ name }) => name === method)
      .map((node) =>
        node.kind === 'static-call'
          ? { target: node.class, object: undefined, args: node.args }
          : { target: undefined, object: node.target, args: node.args },
      );
}

/** The calls of a method in the project's own files. */
export function registrationsOf(project: Project, method: string): Registration[] {
  return project.remember(`calls of ${method}`, () => {
    const paths = new Set([...project.filesWith(`::${method}(`), ...project.filesWith(`>${method}(`)]);
    return callsIn([...paths].flatMap((path) => project.readPhp(path) ?? []))(method);
  });
}

/** A list or a map under `extra.laravel` in each package. */
export function discovered(project: Project, section: 'providers' | 'aliases'): [key: string, className: string][] {
  return project.packages.flatMap(({ extra }) => {
    const listed: unknown = Object(extra.laravel)[section];
    return Object.entries(Object(listed) as object).filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string',
    );
  });
}

/** The calls in the service providers that the framework and the packages bring. */
export function providerCalls(project: Project): (method: string) => Registration[] {
  return project.remember('providers', () => {
    const defaults = project.findClass('Illuminate\\Support\\DefaultProviders')?.method('__construct')?.body() ?? [];
    const names = new Set([
      ...descendants(defaults).flatMap((node) =>
        node.kind === 'array' ? node.items.map(({ value }) => stringOf(value)) : [],
      ),
      ...discovered(project, 'providers').map(([, name]) => name),
      'Illuminate\\Routing\\RoutingServiceProvider',
    ]);
    const code: Syntax[] = [];
    for (const name of names) {
      const info = name === undefined ? undefined : project.findClass(name);
      code.push(...(info?.ownMethods() ?? []).flatMap((method) => method.body()));
      const aggregated = info?.property('providers')?.initializer()?.value;
      for (const each of Array.isArray(aggregated) ? aggregated : []) names.add(String(each));
    }
    return callsIn(code);
  });
}
