// Reads how many threads the user asks for.
import { InputError } from '../../issues/input-error.js';

/** Each thread holds its own symbols, so more than this only costs memory. */
const MAX_THREADS = 32;

export function readThreads(text: string | undefined, what: string): number | undefined {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text)) throw new InputError(`${what} must be a whole number from 1 on, but it is "${text}"`);
  return Math.min(Number(text), MAX_THREADS);
}
