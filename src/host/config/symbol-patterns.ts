// Turns the name in a handler's <referencedClass> and its kin into a pattern.
import { messageOf } from '../../issues/input-error.js';
import { toBytes } from '../../issues/text.js';
import type { Warn } from '../files/discovery.js';
import { type Element, requiredAttribute } from '../files/xml.js';

const START_OF_NAME = /^[\w\x80-\xff$*]/;
const CLOSING_DELIMITERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const PCRE_ANCHORS: Readonly<Record<string, string>> = { '\\A': '^', '\\z': '$', '\\Z': '$' };

/** Gives none, and a warning, for a regular expression that cannot be used. */
export function symbolPatterns(reference: Element, warn: Warn): RegExp[] {
  const written = requiredAttribute(reference, 'name');
  const name = toBytes(written).replace(/^\\/, '');
  try {
    return [START_OF_NAME.test(name) ? namePattern(name, reference.name) : regexOf(name)];
  } catch (error) {
    warn(`<${reference.name} name="${written}"> in ${reference.path} matches nothing. ${messageOf(error)}`);
    return [];
  }
}

/** The pattern for a class also matches its members. */
function namePattern(name: string, element: string): RegExp {
  const pattern = name.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replace(/\*+/g, '.*');
  return new RegExp(
    `^${pattern}${element === 'referencedClass' ? '(?:$|::)' : '$'}`,
    element === 'referencedVariable' ? '' : 'i',
  );
}

/** Takes PHP's form, with delimiters. Case is always ignored, because Psalm matches most names in lower case. */
export function regexOf(written: string): RegExp {
  const end = written.lastIndexOf(CLOSING_DELIMITERS[written.charAt(0)] ?? written.charAt(0));
  if (end < 1) throw new SyntaxError('It is no name, and a regular expression needs a closing delimiter');
  const isExtended = written.includes('x', end);
  const source = written
    .slice(1, end)
    .replace(/\\.|\s/g, (part) => PCRE_ANCHORS[part] ?? (isExtended ? part.trim() : part));
  return new RegExp(source, 'i');
}
