// Finds and reads psalm.xml.
import { dirname, join, resolve } from 'node:path';
import { readOptions, type RunOptions } from '../../engine/options.js';
import { InputError } from '../../issues/input-error.js';
import type { IssueHandler } from '../../issues/policy.js';
import type { PathSet, Warn } from '../files/discovery.js';
import { kindOf } from '../files/disk.js';
import { childrenOf, type Element, readXml, requiredAttribute } from '../files/xml.js';
import { readThreads } from '../threads/thread-count.js';
import { readHandlers } from './handlers.js';
import { withIncludes } from './includes.js';
import { unsupportedSettings } from './unsupported.js';
import { isTrue, pathsIn, pathsOf } from './values.js';

export interface PsalmConfig {
  readonly path: string;
  /** The folder that names in the config, and in baselines, are relative to. */
  readonly base: string;
  readonly options: Partial<RunOptions>;
  readonly projectFiles: PathSet;
  readonly extraFiles: PathSet;
  readonly stubs: PathSet;
  /** The folders with `useStrictTypes`. */
  readonly strictPaths: readonly string[];
  /** Without the dot; empty if the config names none. */
  readonly extensions: readonly string[];
  readonly issueHandlers: ReadonlyMap<string, IssueHandler>;
  readonly baseline: string | undefined;
  readonly autoloader: string | undefined;
  readonly pluginFiles: readonly string[];
  readonly pluginClasses: readonly string[];
  readonly cacheDirectory: string | undefined;
  readonly noCache: boolean;
  readonly threads: number | undefined;
  readonly warnings: readonly string[];
}

const CONFIG_NAMES = ['psalm.xml', 'psalm.xml.dist', 'psalm.dist.xml'];

export function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((path) => kindOf(path) === 'file');
}

export function findConfig(folder: string): string | undefined {
  return configIn(folder) ?? (dirname(folder) === folder ? undefined : findConfig(dirname(folder)));
}

export function readPsalmConfig(path: string, root: string): PsalmConfig {
  const psalm = withIncludes(readXml(path, 'psalm'));
  const { resolveFromConfigFile = '', errorBaseline, autoloader, cacheDirectory, noCache, threads } = psalm.attributes;
  const base = ['false', '0'].includes(resolveFromConfigFile) ? root : dirname(path);
  const pathOf = (name: string | undefined): string | undefined => (name ? resolve(base, name) : undefined);
  const valuesIn = (section: string, element: string, attribute: string): string[] =>
    childrenOf(childrenOf([psalm], section), element).map((entry) => requiredAttribute(entry, attribute));
  const warnings = unsupportedSettings(psalm);
  const warn = (warning: string): void => void warnings.push(warning);
  return {
    path,
    base,
    options: optionsOf(psalm),
    projectFiles: readPathSet(psalm, 'projectFiles', base, warn),
    extraFiles: readPathSet(psalm, 'extraFiles', base, warn),
    stubs: readPathSet(psalm, 'stubs', base, warn),
    strictPaths: childrenOf(childrenOf([psalm], 'projectFiles'), 'directory')
      .filter(({ attributes }) => isTrue(attributes.useStrictTypes))
      .flatMap((entry) => pathsOf(entry, base)),
    extensions: valuesIn('fileExtensions', 'extension', 'name').map((name) => name.replace(/^\./, '')),
    issueHandlers: readHandlers(psalm, base, warn),
    baseline: pathOf(errorBaseline),
    autoloader: pathOf(autoloader),
    pluginFiles: valuesIn('plugins', 'plugin', 'filename').map((name) => resolve(base, name)),
    pluginClasses: valuesIn('plugins', 'pluginClass', 'class'),
    cacheDirectory: pathOf(cacheDirectory),
    noCache: isTrue(noCache),
    threads: readThreads(threads, `threads in ${path}`),
    warnings,
  };
}

function optionsOf(psalm: Element): Partial<RunOptions> {
  const globals = childrenOf(childrenOf([psalm], 'globals'), 'var').map(
    (variable) => [requiredAttribute(variable, 'name'), requiredAttribute(variable, 'type')] as const,
  );
  const given = {
    // The old spelling of level 1.
    ...(isTrue(psalm.attributes.totallyTyped) && { errorLevel: 1 }),
    ...psalm.attributes,
    globals: globals.length > 0 ? Object.fromEntries(globals) : undefined,
  };
  return readOptions(given, (option) => `${option} in ${psalm.path}`);
}

function readPathSet(psalm: Element, element: string, base: string, warn: Warn): PathSet {
  const sections = childrenOf([psalm], element);
  const required = sections.filter(({ attributes }) => !isTrue(attributes.allowMissingFiles));
  const missing = childrenOf(required, 'directory', 'file')
    .filter((entry) => !requiredAttribute(entry, 'name').includes('*'))
    .flatMap((entry) => pathsOf(entry, base))
    .find((path) => kindOf(path) === undefined);
  if (missing) throw new InputError(`${missing} does not exist, but <${element}> in ${psalm.path} names it`);
  return { include: pathsIn(sections, base, warn), exclude: pathsIn(childrenOf(sections, 'ignoreFiles'), base, warn) };
}
