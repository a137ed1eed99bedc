// Reads `ignoreErrors`.
import { InputError } from '../../../issues/input-error.js';
import type { IgnoredError } from '../../../issues/phpstan/ignored-errors.js';
import { forAnyParameter, identifierOf } from '../../../issues/phpstan/messages.js';
import { withForwardSlashes } from '../../files/disk.js';
import type { Neon, NeonMap } from '../neon/parse.js';
import { regexOf } from '../symbol-patterns.js';
import { listOf } from './document.js';
import { escapeRegex, placeOf, stringsIn } from './paths.js';

export interface IgnoredErrors {
  readonly entries: readonly IgnoredError[];
  /** The patterns that cannot apply to our messages. */
  readonly unusable: readonly string[];
}

const KEYS = /^(?:(?:message|rawMessage|identifier|path)s?|count|reportUnmatched|comment)$/;

export function readIgnoreErrors(list: Neon | undefined, root: string, path: string): IgnoredErrors {
  const what = `ignoreErrors in ${path}`;
  const unusable: string[] = [];
  const entries = listOf(list, what).flatMap((written): IgnoredError[] => {
    const fields: NeonMap = written instanceof Map ? written : new Map([['message', written]]);
    const strings = (key: string): string[] => [key, `${key}s`].flatMap((each) => stringsIn(fields.get(each), what));
    // A misspelt `path` must not make the entry apply everywhere.
    const unknown = [...fields.keys()].find((key) => !KEYS.test(String(key)));
    if (unknown !== undefined) throw new InputError(`An entry of ${what} has the unknown key "${unknown}"`);
    const count = fields.get('count') ?? undefined;
    if (count !== undefined && !(typeof count === 'number' && Number.isInteger(count) && count >= 0))
      throw new InputError(`A count of ${what} is not a whole number`);
    const identifiers = strings('identifier');
    const patterns = [...strings('message'), ...strings('rawMessage').map((text) => `#^${escapeRegex(text)}$#`)];
    if (identifiers.length + patterns.length === 0)
      throw new InputError(`An entry of ${what} has neither a message nor an identifier`);
    const paths = strings('path').map((each) => placeOf(each, root));

    const messages = patterns.flatMap((pattern) => {
      const regex = identifiers.length > 0 || identifierOf(pattern) ? compile(pattern) : undefined;
      if (!regex) unusable.push(pattern);
      return regex ?? [];
    });
    if (messages.length === 0 && patterns.length > 0) return [];
    const places = paths.map((place) => (typeof place === 'string' ? withForwardSlashes(place) : place));
    // Each message of an entry is an entry of its own.
    const entry = { identifiers, paths: places, count };
    return messages.length > 0 ? messages.map((message) => ({ ...entry, message })) : [entry];
  });
  return { entries, unusable };
}

/** Gives nothing for what JavaScript does not have of PCRE. */
function compile(pattern: string): RegExp | undefined {
  try {
    return regexOf(forAnyParameter(pattern));
  } catch {
    return undefined;
  }
}
