// The parts of a type that PHP takes for true and for false.
import { EMPTY_ARRAY, isEmptyArray, makeArray } from './arrays.js';
import type { Atom, Type } from './model.js';
import { actsAsNumber } from './number-objects.js';
import {
  EMPTY_STRING,
  FALSE,
  floatLiteral,
  intLiteral,
  intRange,
  NEVER,
  refinedMixed,
  refinedString,
  stringLiteral,
  StringTrait,
  TRUE,
} from './scalars.js';
import { boundOf, isSymbolic, withBound } from './templates.js';
import { unalias } from './traverse.js';
import { mapMembers, membersOf, union } from './union.js';

/** Undefined when it depends on the value. */
export function truthinessOf(type: Type): boolean | undefined {
  if (type.kind === 'union' || type.kind === 'never') {
    const [first, ...others] = membersOf(type).map(truthinessOf);
    return others.every((other) => other === first) ? first : undefined;
  }
  switch (type.kind) {
    case 'mixed':
      return type.truthy;
    case 'null':
    case 'void':
      return false;
    case 'bool':
      return type.value;
    case 'int':
      if (type.min > 0 || type.max < 0) return true;
      return type.min === type.max ? false : undefined;
    case 'float':
      return type.value === undefined ? undefined : type.value !== 0;
    case 'string':
      if (type.traits & StringTrait.NonFalsy) return true;
      return type.value === undefined ? undefined : false;
    case 'array':
      return type.nonEmpty || (isEmptyArray(type) ? false : undefined);
    case 'class':
      return actsAsNumber(type, 'truth') ? undefined : true;
    case 'template':
    case 'computed':
      return truthinessOf(boundOf(type));
    case 'alias':
    case 'coarse':
    case 'iterable':
      return undefined;
    default:
      return true;
  }
}

function part(type: Type, wanted: boolean, undecided: (atom: Atom) => Type): Type {
  return mapMembers(unalias(type), (atom) => {
    const truthiness = truthinessOf(atom);
    if (truthiness !== undefined) return truthiness === wanted ? atom : NEVER;
    if (isSymbolic(atom)) return withBound(atom, part(boundOf(atom), wanted, undecided));
    if (atom.kind === 'mixed') return atom.isError ? atom : refinedMixed(wanted, atom.excluded);
    return undecided(atom);
  });
}

export function truthy(type: Type): Type {
  return part(type, true, (atom) => {
    if (atom.kind === 'bool') return TRUE;
    if (atom.kind === 'string') return refinedString(atom.traits | StringTrait.NonFalsy);
    if (atom.kind === 'array') return makeArray({ ...atom, nonEmpty: true });
    if (atom.kind !== 'int' || atom.fromSource) return atom;
    return union([atom.min < 0 ? intRange(atom.min, -1) : NEVER, atom.max > 0 ? intRange(1, atom.max) : NEVER]);
  });
}

export function falsy(type: Type): Type {
  return part(type, false, (atom) => {
    if (atom.kind === 'bool') return FALSE;
    if (atom.kind === 'int') return intLiteral(0);
    if (atom.kind === 'float') return floatLiteral(0);
    if (atom.kind === 'array') return EMPTY_ARRAY;
    if (atom.kind !== 'string') return atom;
    return union([atom.traits & StringTrait.NonEmpty ? NEVER : EMPTY_STRING, stringLiteral('0')]);
  });
}
