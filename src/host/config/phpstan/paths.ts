// Reads the paths of phpstan.neon, which may have the wildcards of fnmatch.
import { resolve } from 'node:path';
import { InputError } from '../../../issues/input-error.js';
import { withForwardSlashes } from '../../files/disk.js';
import type { Neon } from '../neon/parse.js';

/** Takes one string, or lists of them. */
export function stringsIn(value: Neon | undefined, what: string): string[] {
  if (value instanceof Map) return [...value.values()].flatMap((each) => stringsIn(each, what));
  if (value === undefined || value === null) return [];
  if (typeof value !== 'string') throw new InputError(`${what} must hold only strings`);
  return [value];
}

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** An absolute path, or a pattern for one with forward slashes. As in fnmatch, `*` also matches a slash. */
export function placeOf(written: string, root: string): string | RegExp {
  const path = written.startsWith('*') ? written : resolve(root, written);
  // The project's own folder may have such characters in its name.
  const own = path.startsWith(root) ? root : '';
  const rest = withForwardSlashes(path.slice(own.length));
  if (!/[*?[]/.test(rest)) return path;
  const pattern = rest.replace(
    /\*+|\[(!?)((?:\w-\w|[^\]\\])+)\]|[^]/g,
    (part, not: string, set: string | undefined) => {
      if (set !== undefined) return `[${not && '^'}${set.replace(/(.)-(.)/g, (range, a, b) => (a <= b ? range : ''))}]`;
      return part.startsWith('*') ? '.*' : part === '?' ? '.' : escapeRegex(part);
    },
  );
  return new RegExp(`^${escapeRegex(withForwardSlashes(own))}${pattern}$`, 's');
}
