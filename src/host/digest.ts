// Computes digests: short strings that change whenever their input does.
import { createHash } from 'node:crypto';

const LENGTH = 20;

/** For a byte string, or bytes. */
export function digestOf(bytes: string | Buffer): string {
  const hash = createHash('sha1');
  return (typeof bytes === 'string' ? hash.update(bytes, 'latin1') : hash.update(bytes)).digest('hex').slice(0, LENGTH);
}

/** For plain data, which may hold maps and patterns. */
export function digestOfData(data: unknown): string {
  const replacer = (_: string, value: unknown): unknown =>
    value instanceof Map ? [...value] : value instanceof RegExp ? String(value) : value;
  return digestOf(Buffer.from(JSON.stringify(data, replacer)));
}
