// The laws of the type algebra, over seeded random types.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSubtype } from '../../src/types/compare/subtype.js';
import { isSameType } from '../../src/types/identity.js';
import { intersect } from '../../src/types/intersect.js';
import { join } from '../../src/types/join.js';
import { printType } from '../../src/types/print.js';
import { union } from '../../src/types/union.js';
import { anyType, codebase, relatedTypes, typeOf } from './generated.js';

const RUNS = { seed: 20240, numRuns: 3000 };
const within = (input, target) => isSubtype(codebase, input, target);

function expectWithin(input, target) {
  if (!within(input, target)) expect.fail(`${printType(input)} is not within ${printType(target)}`);
}

function forRelated(count, law) {
  fc.assert(
    fc.property(relatedTypes(count), (texts) => law(texts.map(typeOf))),
    RUNS,
  );
}

test('subtyping is reflexive', () => {
  // Resolved twice, so that identity cannot answer.
  fc.assert(
    fc.property(anyType, (text) => expectWithin(typeOf(text), typeOf(text))),
    RUNS,
  );
});

test('subtyping is transitive', () => {
  let chains = 0;
  forRelated(8, (all) => {
    // PHP ignores surplus arguments, so callable(int=) fits callable(), which fits callable(bool): no rule can make that carry over.
    const types = all.filter((type) => !printType(type).includes('=)'));
    const above = (low) => types.filter((high) => high !== low && within(low, high));
    for (const a of types) {
      for (const b of above(a)) {
        for (const c of above(b)) {
          chains++;
          if (!within(a, c)) expect.fail(`${[a, b, c].map((type) => printType(type)).join(' <: ')} does not carry over`);
        }
      }
    }
  });
  expect(chains).toBeGreaterThan(RUNS.numRuns);
});

test('a union contains its members', () => {
  forRelated(3, (types) => types.forEach((type) => expectWithin(type, union(types))));
});

test('a join contains its members', () => {
  forRelated(3, (types) => types.forEach((type) => expectWithin(type, join(codebase, types))));
});

test('an intersection keeps whatever lies within both sides', () => {
  forRelated(6, ([a, b, ...others]) => {
    const shared = [a, b, ...others].filter((type) => within(type, a) && within(type, b));
    for (const type of shared) expectWithin(type, intersect(codebase, a, b));
  });
});

test('the intersection of a type and a supertype lies within both', () => {
  forRelated(2, ([a, b]) => {
    if (!within(a, b)) return;
    expectWithin(intersect(codebase, a, b), a);
    expectWithin(intersect(codebase, b, a), a);
  });
});

test('a printed type parses to the same type', () => {
  fc.assert(
    fc.property(anyType, (text) => {
      const printed = printType(typeOf(text));
      expect(isSameType(typeOf(printed), typeOf(text)), `printed as ${printed}`).toBe(true);
    }),
    RUNS,
  );
});
