// Reads psalm.xml: the options, and which files to check or to take declarations from.
import { dirname, join } from 'node:path';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expandWildcards, type FileSet } from './discovery.js';
import { kindOf, readTextIfPresent } from './disk.js';
import { InputError, messageOf } from './input-error.js';
import { readOptions, type RunOptions } from './options.js';
import { type Fields, fieldsOf, listOf } from './values.js';

export interface PsalmConfig {
  readonly options: Partial<RunOptions>;
  readonly projectFiles: FileSet;
  readonly extraFiles: FileSet;
  readonly stubs: FileSet;
  readonly pluginFiles: readonly string[];
  readonly pluginClasses: readonly string[];
}

const CONFIG_NAMES = ['psalm.xml', 'psalm.xml.dist', 'psalm.dist.xml'];
/** The key under which the XML parser puts an element's attributes. */
const ATTRIBUTES = '@';

export function readPsalmConfig(root: string): PsalmConfig | undefined {
  for (const name of CONFIG_NAMES) {
    const path = join(root, name);
    const text = readTextIfPresent(path);
    if (text === undefined) continue;
    const psalm = parseRootElement(text, path);
    return {
      options: readOptions(fieldsOf(psalm[ATTRIBUTES]), (option) => `${option} in ${path}`),
      projectFiles: readFileSet(psalm, 'projectFiles', path),
      extraFiles: readFileSet(psalm, 'extraFiles', path),
      stubs: readFileSet(psalm, 'stubs', path),
      pluginFiles: readPlugins(psalm, 'plugin', 'filename', path),
      pluginClasses: readPlugins(psalm, 'pluginClass', 'class', path),
    };
  }
  return undefined;
}

function parseRootElement(text: string, path: string): Fields {
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw new InputError(`${path} is not valid XML at line ${verdict.err.line}: ${verdict.err.msg}`);
  const parser = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '', attributesGroupName: ATTRIBUTES });
  let document: unknown;
  try {
    document = parser.parse(text);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${messageOf(error)}`);
  }
  const { psalm } = fieldsOf(document);
  if (psalm === undefined) throw new InputError(`The root element of ${path} must be <psalm>`);
  return fieldsOf(psalm);
}

function readFileSet(psalm: Fields, element: string, configPath: string): FileSet {
  const sections = childrenOf([psalm], element);
  const include = pathsIn(sections, configPath);
  const missing = include.find((path) => kindOf(path) === undefined);
  if (missing) throw new InputError(`${missing} does not exist, but <${element}> in ${configPath} names it`);
  return { include, exclude: pathsIn(childrenOf(sections, 'ignoreFiles'), configPath) };
}

function readPlugins(psalm: Fields, element: string, attribute: string, configPath: string): string[] {
  return childrenOf(childrenOf([psalm], 'plugins'), element).map((entry) => {
    const name = fieldsOf(entry[ATTRIBUTES])[attribute];
    if (typeof name !== 'string') throw new InputError(`A <${element}> in ${configPath} has no ${attribute} attribute`);
    return name;
  });
}

function pathsIn(sections: readonly Fields[], configPath: string): string[] {
  return ['directory', 'file'].flatMap((element) => childrenOf(sections, element).flatMap((entry) => {
    const { name } = fieldsOf(entry[ATTRIBUTES]);
    if (typeof name !== 'string') throw new InputError(`A <${element}> in ${configPath} has no name attribute`);
    return expandWildcards(dirname(configPath), name);
  }));
}

function childrenOf(parents: readonly Fields[], element: string): Fields[] {
  return parents.flatMap((parent) => listOf(parent[element]).map(fieldsOf));
}
