// A project's config, whichever tool it was written for, and where it is found.
import { dirname, join } from 'node:path';
import type { RunOptions } from '../../engine/options.js';
import type { IgnoredError } from '../../issues/phpstan/ignored-errors.js';
import type { IssueHandler } from '../../issues/policy.js';
import type { PathSet } from '../files/discovery.js';
import { kindOf } from '../files/disk.js';

export interface Config {
  readonly path: string;
  /** The config and the files that it includes. */
  readonly sources: readonly string[];
  /** The folder that names in the config, and in baselines, are relative to. */
  readonly base: string;
  readonly options: Partial<RunOptions>;
  readonly projectFiles: PathSet;
  readonly extraFiles: PathSet;
  readonly stubs: PathSet;
  /** The files that declare symbols only if Composer autoloads them. */
  readonly unscanned?: Omit<PathSet, 'include'>;
  /** The folders with `useStrictTypes`. */
  readonly strictPaths?: readonly string[];
  /** Without the dot; empty if the config names none. */
  readonly extensions: readonly string[];
  readonly issueHandlers?: ReadonlyMap<string, IssueHandler>;
  readonly ignoredErrors?: readonly IgnoredError[];
  readonly baseline: string | undefined;
  readonly autoloader?: string | undefined;
  readonly pluginFiles?: readonly string[];
  readonly pluginClasses?: readonly string[];
  readonly cacheDirectory?: string | undefined;
  readonly noCache?: boolean;
  readonly threads?: number | undefined;
  readonly warnings: readonly string[];
}

export const PSALM_NAMES = ['psalm.xml', 'psalm.xml.dist', 'psalm.dist.xml'];
export const PHPSTAN_NAMES = ['phpstan.neon', 'phpstan.neon.dist', 'phpstan.dist.neon'].flatMap((name) => [
  `.${name}`,
  name,
]);
export const DEFAULT_BASELINE = 'psalm-baseline.xml';

export function isNeon(path: string): boolean {
  return /\.neon(?:\.dist)?$/i.test(path);
}

export function configIn(folder: string, names: readonly string[]): string | undefined {
  return names.map((name) => join(folder, name)).find((path) => kindOf(path) === 'file');
}

/** Any psalm.xml at or above the folder comes before a phpstan.neon. */
export function findConfig(folder: string): string | undefined {
  const nearest = (from: string, names: readonly string[]): string | undefined =>
    configIn(from, names) ?? (dirname(from) === from ? undefined : nearest(dirname(from), names));
  return nearest(folder, PSALM_NAMES) ?? nearest(folder, PHPSTAN_NAMES);
}
