// The laws of the type algebra, over seeded random types.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Comparison } from '../../src/types/compare/comparison.js';
import { Fit } from '../../src/types/compare/fit.js';
import { accepts, isSubtype } from '../../src/types/compare/subtype.js';
import { isSameType } from '../../src/types/identity.js';
import { intersect } from '../../src/types/intersect.js';
import { join } from '../../src/types/join.js';
import { printType } from '../../src/types/print.js';
import { subtract } from '../../src/types/subtract.js';
import { union } from '../../src/types/union.js';
import { limitDepth, widenByStep } from '../../src/types/widen.js';
import { anyType, codebase, relatedTypes, typeOf } from './generated.js';
import { holds, showValue, VALUES } from './values.js';

const RUNS = { seed: 20240, numRuns: 3000 };
const within = (input, target) => isSubtype(codebase, input, target);
const fits = (input, target) => accepts(codebase, target, input);

function expectWithin(input, target) {
  if (!within(input, target)) expect.fail(`${printType(input)} is not within ${printType(target)}`);
}

function forRelated(count, law) {
  fc.assert(
    fc.property(relatedTypes(count), (texts) => law(texts.map((text) => typeOf(text)))),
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

test.each([
  ['subtyping', within, /=\)/],
  ['what users get', fits, /=\)|never|float/],
])('%s is transitive', (_, relation, exempt) => {
  let chains = 0;
  forRelated(8, (all) => {
    // PHP ignores surplus arguments, so callable(int=) fits callable(), which fits callable(bool): no rule can make that carry over.
    const types = all.filter((type) => !exempt.test(printType(type)));
    const above = (low) => types.filter((high) => high !== low && relation(low, high));
    for (const a of types) {
      for (const b of above(a)) {
        for (const c of above(b)) {
          chains++;
          if (!relation(a, c))
            expect.fail(`${[a, b, c].map((type) => printType(type)).join(' <: ')} does not carry over`);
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

test('users get subtyping, and beyond it only the leniencies that these types can call for', () => {
  const leniencies = new Set(['int-as-float', 'declared-never', 'optional-callback-parameter']);
  forRelated(2, ([a, b]) => {
    if (within(a, b)) expect(fits(a, b)).toBe(true);
    expect(fits(a, b)).toBe(new Comparison(codebase, { leniencies }).fit(a, b) === Fit.Yes);
  });
});

/** Every value for which `isExpected` holds must be one of `type`. */
function expectValues(type, isExpected, converts = false) {
  const lost = VALUES.findIndex((value) => isExpected(value) && !holds(type, value, converts));
  if (lost >= 0) expect.fail(`${printType(type)} lacks the value ${showValue(VALUES[lost])}`);
}

test('a type that is accepted has no value that the target lacks', () => {
  let pairs = 0;
  forRelated(4, ([target, ...inputs]) => {
    for (const input of inputs.filter((each) => fits(each, target))) {
      pairs++;
      expectValues(target, (value) => holds(input, value), true);
    }
  });
  expect(pairs).toBeGreaterThan(RUNS.numRuns / 4);
});

test('join, intersect and subtract lose no value', () => {
  forRelated(2, ([a, b]) => {
    expectValues(join(codebase, [a, b]), (value) => holds(a, value) || holds(b, value));
    expectValues(intersect(codebase, a, b), (value) => holds(a, value) && holds(b, value));
    expectValues(subtract(codebase, a, b), (value) => holds(a, value) && !holds(b, value));
  });
});

test('a difference lies within the type that it is taken from', () => {
  forRelated(2, ([a, b]) => expectWithin(subtract(codebase, a, b), a));
});

test('a join fits wherever its members do', () => {
  forRelated(2, (types) => {
    // A union of two unrelated refinements, as of literal-int and a range, keeps what they share, inside an array too.
    const isRefined = (type) => /literal-int|-string\b/.test(printType(type));
    if (!types.some(isRefined)) expectWithin(join(codebase, types), union(types));
  });
});

test('a type that runs out of budget only gets wider', () => {
  forRelated(2, ([a, b]) => {
    for (const depth of [0, 1, 2]) expectWithin(a, limitDepth(codebase, a, depth));
    for (const steps of [0, 1, 5, 20])
      for (const type of [a, b]) expectWithin(type, widenByStep(codebase, a, b, steps));
  });
});

test('types that are too deep to compare agree only if they are the same', () => {
  const deep = (leaf) => typeOf(`${'list<'.repeat(60)}${leaf}${'>'.repeat(60)}`);
  expect(fits(deep('int'), deep('int'))).toBe(true);
  expect(fits(deep('int'), deep('string'))).toBe(false);
});
