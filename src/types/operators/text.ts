// Conversion to string, and concatenation.
import { LIMITS } from '../limits.js';
import type { Atom, Type } from '../model.js';
import {
  EMPTY_STRING,
  literalValue,
  NUMERIC_STRING,
  refinedString,
  STRING,
  stringLiteral,
  StringTrait,
} from '../scalars.js';
import { isSymbolic } from '../templates.js';
import { concrete } from '../traverse.js';
import { everyMember, mapMembers, membersOf, stringTraitsOf, union } from '../union.js';

const { NonEmpty, NonFalsy, Numeric, Lowercase, Uppercase, Literal } = StringTrait;
const CASELESS = Lowercase | Uppercase;

/** What `(string)` gives. An object gives a plain string; its `__toString` is for the caller to consult. */
export function toText(type: Type): Type {
  return mapMembers(type, (atom): Type => {
    switch (atom.kind) {
      case 'string':
      case 'class-string':
        return atom;
      case 'int':
        if (atom.min === atom.max) return stringLiteral(String(atom.min));
        return refinedString(
          Numeric | CASELESS | (atom.min > 0 || atom.max < 0 ? NonFalsy : 0) | (atom.fromSource ? Literal : 0),
        );
      case 'float': {
        const text = String(atom.value);
        return /^-?\d{1,14}(\.\d{1,4})?$/.test(text) ? stringLiteral(text) : NUMERIC_STRING;
      }
      case 'null':
      case 'void':
        return EMPTY_STRING;
      case 'bool':
        return union([
          atom.value === true ? stringLiteral('1') : EMPTY_STRING,
          atom.value === false ? EMPTY_STRING : stringLiteral('1'),
        ]);
      case 'coarse':
        return atom.name === 'numeric' ? NUMERIC_STRING : STRING;
      default:
        if (!isSymbolic(atom)) return STRING;
        return everyMember(concrete(atom), (each) => each.kind === 'string' || each.kind === 'class-string')
          ? atom
          : toText(concrete(atom));
    }
  });
}

function sharedTraits(atoms: readonly Atom[]): number {
  return atoms.reduce((traits, atom) => traits & stringTraitsOf(atom), ~0);
}

export function concatenate(left: Type, right: Type): Type {
  const [as, bs] = [membersOf(concrete(toText(left))), membersOf(concrete(toText(right)))];
  if (as.length === 0 || bs.length === 0) return STRING;
  const [xs, ys] = [as.map(literalValue), bs.map(literalValue)];
  if (!xs.includes(undefined) && !ys.includes(undefined) && xs.length * ys.length <= LIMITS.literalCombinations) {
    const texts = xs.flatMap((x) => ys.map((y) => `${x}${y}`));
    if (texts.every((text) => text.length <= LIMITS.literalLength)) return union(texts.map(stringLiteral));
  }
  if (xs.length === 1 && xs[0] === '') return union(bs);
  if (ys.length === 1 && ys[0] === '') return union(as);
  const [a, b] = [sharedTraits(as), sharedTraits(bs)];
  const isDigits = (type: Type): boolean =>
    everyMember(
      concrete(type),
      (atom) => (atom.kind === 'int' && atom.min >= 0) || (atom.kind === 'string' && /^\d+$/.test(atom.value ?? '')),
    );
  const isSignedInt = everyMember(
    concrete(left),
    (atom) => atom.kind === 'int' || (atom.kind === 'string' && /^-?\d*$/.test(atom.value ?? 'x')),
  );
  const numeric = isSignedInt && isDigits(right) ? Numeric : 0;
  return refinedString(
    (a & b & (CASELESS | Literal)) | ((a | b) & (NonEmpty | NonFalsy)) | (a & b & NonEmpty ? NonFalsy : 0) | numeric,
  );
}
