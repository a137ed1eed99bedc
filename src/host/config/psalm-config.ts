// Reads psalm.xml.
import { dirname, resolve } from 'node:path';
import { readOptions, type RunOptions } from '../../engine/options.js';
import { InputError } from '../../issues/input-error.js';
import type { PathSet, Warn } from '../files/discovery.js';
import { kindOf } from '../files/disk.js';
import { childrenOf, type Element, readXml, requiredAttribute } from '../files/xml.js';
import { readThreads } from '../threads/thread-count.js';
import type { Config } from './config.js';
import { readHandlers } from './handlers.js';
import { withIncludes } from './includes.js';
import { unsupportedSettings } from './unsupported.js';
import { isTrue, pathsIn, pathsOf } from './values.js';

export function readPsalmConfig(path: string, root: string): Config {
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
    sources: [...new Set(filesOf(psalm))],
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

function filesOf({ path, children }: Element): string[] {
  return [path, ...children.flatMap(filesOf)];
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
