// The classes of PHP's extensions whose objects behave like numbers.
import type { Hierarchy } from './hierarchy.js';
import type { Type } from './model.js';

/** `truth`: an object can be false. `comparison`: it can equal a number. */
type Ability = 'arithmetic' | 'comparison' | 'cast' | 'truth';

const ABILITIES: Readonly<Record<string, readonly Ability[]>> = {
  GMP: ['arithmetic', 'comparison', 'cast', 'truth'],
  'BcMath\\Number': ['arithmetic', 'comparison', 'cast', 'truth'],
  'Decimal\\Decimal': ['arithmetic', 'comparison', 'cast'],
  SimpleXMLElement: ['comparison', 'cast', 'truth'],
  SimpleXMLIterator: ['comparison', 'cast', 'truth'],
  CurlHandle: ['cast'],
  CurlMultiHandle: ['cast'],
};

/** Given a hierarchy, subclasses count too. */
export function actsAsNumber(type: Type, ability: Ability, h?: Hierarchy): boolean {
  if (type.kind !== 'class') return false;
  if (!h) return Object.hasOwn(ABILITIES, type.name) && ABILITIES[type.name]?.includes(ability) === true;
  const info = h.findClass(type.name);
  return Object.entries(ABILITIES).some(
    ([name, own]) => own.includes(ability) && (name === type.name || info?.isA(name)),
  );
}
