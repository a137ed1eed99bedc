// The laws of the solver, over seeded random calls.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accepts } from '../../src/types/compare/subtype.js';
import { printType } from '../../src/types/print.js';
import { Solver } from '../../src/types/solver.js';
import { substitute } from '../../src/types/substitute.js';
import { declareTemplate, templateType } from '../../src/types/templates.js';
import { codebase, leafType, relatedTypes, typeOf } from './generated.js';

const RUNS = { seed: 20241, numRuns: 3000 };
const READ = [
  'T',
  'list<T>',
  'array{a: T, b?: T}',
  'iterable<int, T>',
  'Source<T>',
  'Slot<covariant T>',
  '(callable(): T)',
];
const WRITTEN = ['Sink<T>', '(callable(T): void)', 'Slot<contravariant T>'];
const patterns = fc.array(fc.constantFrom(...READ, ...WRITTEN, 'Slot<T>', 'Slot<list<T>>'), {
  minLength: 3,
  maxLength: 3,
});

/** Passes the pattern around each type, where the pattern around the template is declared. */
function solve(forms, texts, bound) {
  const decl = declareTemplate('T', 'f', () => ({ bound }));
  const params = forms.map((form) => typeOf(form, new Map([['T', templateType(decl)]])));
  const args = forms.map((form, index) => typeOf(form, new Map([['T', typeOf(texts[index])]])));
  const solver = new Solver(codebase, [decl]);
  args.forEach((arg, index) => solver.pass(arg, params[index], index));
  const isSolvedBy = (type) =>
    accepts(codebase, bound, type) &&
    args.every((arg, index) =>
      accepts(codebase, substitute(codebase, params[index], { types: new Map([[decl, type]]) }), arg),
    );
  return { solution: solver.solve().types.get(decl), bounds: solver.bounds, isSolvedBy };
}

test('a solution lies within the declared bound, whatever the arguments', () => {
  fc.assert(
    fc.property(patterns, relatedTypes(4), (forms, [bound, ...texts]) => {
      const { solution } = solve(forms, texts, typeOf(bound));
      expect(accepts(codebase, typeOf(bound), solution), printType(solution)).toBe(true);
    }),
    RUNS,
  );
});

test('where some type would do, the solution satisfies every bound and every argument fits', () => {
  let solvable = 0;
  fc.assert(
    fc.property(patterns, relatedTypes(3), fc.oneof(fc.constant('mixed'), leafType), (forms, texts, bound) => {
      // The leniencies for these two are not transitive.
      fc.pre(!/float|never|=\)/.test(texts.join() + bound));
      const { solution, bounds, isSolvedBy } = solve(forms, texts, typeOf(bound));
      if (![...texts, texts.join('|')].some((text) => isSolvedBy(typeOf(text)))) return;
      solvable++;
      expect(isSolvedBy(solution), printType(solution)).toBe(true);
      for (const { side, type } of bounds) {
        if (side === 'lower') expect(accepts(codebase, solution, type)).toBe(true);
        if (side === 'upper') expect(accepts(codebase, type, solution)).toBe(true);
      }
    }),
    RUNS,
  );
  expect(solvable).toBeGreaterThan(RUNS.numRuns / 10);
});
