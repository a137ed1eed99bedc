// Checks the values that a plugin passes or returns, since it may be plain JavaScript.
import { toBytes } from '../../analyzer/plugin.js';

export function stringIn(value: unknown, what: string): string {
  if (typeof value !== 'string') throw new Error(`${what} must be a string`);
  return value;
}

/** A name as the analyzer holds it: in bytes, and without a leading backslash. */
export function nameIn(value: unknown, what: string): string {
  return toBytes(stringIn(value, what)).replace(/^\\/, '');
}

export function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0;
}

export function itemsIn(value: unknown, what: string): unknown[] {
  if (!Array.isArray(value)) throw new Error(`${what} must be an array`);
  return Array.from(value);
}

/** Refuses other fields, because a misspelt one would silently have no effect. */
export function fieldsIn<K extends string>(result: unknown, names: readonly K[]): Partial<Record<K, unknown>> {
  const known = names.join(', ');
  if (typeof result !== 'object' || result === null)
    throw new Error(`the result must be an object with some of ${known}`);
  const other = Object.keys(result).find((name) => !names.includes(name as K));
  if (other !== undefined) throw new Error(`${other} in the result is not one of ${known}`);
  return result;
}
