// Replaces each `%name%` in a value of phpstan.neon by that parameter.
import { InputError } from '../../../issues/input-error.js';
import type { Neon, NeonMap } from '../neon/parse.js';

const REFERENCE = /%([\w.-]*)%/g;
/** Stops parameters that name each other an exponential number of times. */
const MAX_NESTED = 10_000;

/** Gives the value that expands to this text. */
export function literal(text: string): string {
  return text.replaceAll('%', '%%');
}

/** `onUse` is called with each parameter that the value needs. */
export function expand(written: Neon, parameters: NeonMap, path: string, onUse?: (name: string) => void): Neon {
  let nested = 0;
  const valueOf = (name: string, open: readonly string[]): Neon => {
    if (open.includes(name) || (open.length > 0 && ++nested > MAX_NESTED))
      throw new InputError(`The parameter %${name}% in ${path} is defined by itself, or by too many others`);
    const value = name
      .split('.')
      .reduce<Neon | undefined>((map, key) => (map instanceof Map ? map.get(key) : undefined), parameters);
    if (value === undefined) throw new InputError(`${path} uses the parameter %${name}%, which is not defined`);
    onUse?.(name.replace(/\..*/, ''));
    return expandIn(value, [...open, name]);
  };
  const textOf = (name: string, open: readonly string[]): string => {
    const value = name === '' ? '%' : (valueOf(name, open) ?? '');
    if (typeof value === 'object') throw new InputError(`${path} uses the list %${name}% as a part of a string`);
    return String(value);
  };
  const expandIn = (value: Neon, open: readonly string[]): Neon => {
    if (value instanceof Map) return new Map([...value].map(([key, each]) => [key, expandIn(each, open)]));
    if (typeof value !== 'string') return value;
    const [, whole] = /^%([\w.-]+)%$/.exec(value) ?? [];
    return whole ? valueOf(whole, open) : value.replace(REFERENCE, (_, name: string) => textOf(name, open));
  };
  return expandIn(written, []);
}
