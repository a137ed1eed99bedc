// Replaces each <xi:include> of a config by the local file that it names.
import { dirname, resolve } from 'node:path';
import { InputError } from '../../issues/input-error.js';
import { kindOf } from '../files/disk.js';
import { childrenOf, type Element, readXml, requiredAttribute } from '../files/xml.js';

/** Stops a cycle, and files that include each other an exponential number of times. */
const MAX_INCLUDES = 200;
const CHILDREN_OF_ROOT = /xpointer\(\s*\/+[\w:*]+\/\*\s*\)\s*$/;

export function withIncludes(root: Element): Element {
  let includes = 0;
  const expand = (element: Element): Element[] => {
    if (element.name !== 'include') return [{ ...element, children: element.children.flatMap(expand) }];
    if (++includes > MAX_INCLUDES)
      throw new InputError(`${element.path} includes itself, or more than ${MAX_INCLUDES} files`);
    return included(element).flatMap(expand);
  };
  return { ...root, children: root.children.flatMap(expand) };
}

function included(include: Element): readonly Element[] {
  const href = requiredAttribute(include, 'href');
  if (/^[a-z][\w+.-]+:/i.test(href))
    throw new InputError(`${include.path} includes ${href}, but only local paths can be included`);
  const path = resolve(dirname(include.path), href.replaceAll('%20', ' '));
  const [fallback] = childrenOf([include], 'fallback');
  if (kindOf(path) !== 'file') {
    if (fallback) return fallback.children;
    throw new InputError(`${path} does not exist, but ${include.path} includes it`);
  }
  const { xpointer } = include.attributes;
  if (xpointer === undefined) return [readXml(path)];
  if (CHILDREN_OF_ROOT.test(xpointer)) return readXml(path).children;
  throw new InputError(`${include.path} has the xpointer "${xpointer}", but only "xpointer(/*/*)" is supported`);
}
