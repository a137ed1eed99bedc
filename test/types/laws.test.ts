// The laws of the type algebra, over seeded random types.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSubtype } from '../../src/types/compare/subtype.js';
import { isSameType } from '../../src/types/identity.js';
import { printType } from '../../src/types/print.js';
import { union } from '../../src/types/union.js';
import { anyType, codebase, relatedTypes, typeOf } from './generated.js';

const RUNS = { seed: 20240, numRuns: 3000 };
const within = (input, target) => isSubtype(codebase, input, target);

function expectWithin(input, target) {
  if (!within(input, target)) expect.fail(`${printType(input)} is not within ${printType(target)}`);
}

function forRelated(count, law) {
  fc.assert(fc.property(relatedTypes(count), (texts) => law(texts.map(typeOf))), RUNS);
}

test('subtyping is reflexive', () => {
  // Resolved twice, so that identity cannot answer.
  fc.assert(fc.property(anyType, (text) => expectWithin(typeOf(text), typeOf(text))), RUNS);
});

test('a union contains its members', () => {
  forRelated(3, (types) => types.forEach((type) => expectWithin(type, union(types))));
});

test('a printed type parses to the same type', () => {
  fc.assert(fc.property(anyType, (text) => {
    const printed = printType(typeOf(text));
    expect(isSameType(typeOf(printed), typeOf(text)), `printed as ${printed}`).toBe(true);
  }), RUNS);
});
