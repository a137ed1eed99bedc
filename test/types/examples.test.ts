// Examples of the rules of the type algebra that PHP code reaches only in rare programs.
import { describe, expect, test } from 'vitest';
import { arrayOf, listOf, tupleOf } from '../../src/types/arrays.js';
import { Fit } from '../../src/types/compare/fit.js';
import { explainMismatch, fitOf, isSubtype } from '../../src/types/compare/subtype.js';
import { idOf, isSameType } from '../../src/types/identity.js';
import { intersect } from '../../src/types/intersect.js';
import { entriesOf } from '../../src/types/iteration.js';
import { join, joinEntries } from '../../src/types/join.js';
import { LIMITS } from '../../src/types/limits.js';
import { classType, mergeSites } from '../../src/types/objects.js';
import { takesIn } from '../../src/types/positions.js';
import { printType } from '../../src/types/print.js';
import {
  ERROR,
  INT,
  MIXED,
  mixedFrom,
  NEVER,
  refinedMixed,
  refinedString,
  STRING,
  StringTrait,
  TOLERATED_FALSE,
  TOLERATED_NULL,
  UNDETERMINED,
} from '../../src/types/scalars.js';
import { instantiate, Solver } from '../../src/types/solver.js';
import { classStringOf, substitute } from '../../src/types/substitute.js';
import { subtract } from '../../src/types/subtract.js';
import { declareTemplate, templateType, withBound, withNarrowing } from '../../src/types/templates.js';
import { concrete, templatesIn, unalias } from '../../src/types/traverse.js';
import { filterMembers, mapMembers, membersOf, union } from '../../src/types/union.js';
import { limitDepth, widenByStep, widenGrowth, withoutErrors } from '../../src/types/widen.js';
import { codebase as h, typeOf } from './generated.js';

const T = declareTemplate('T', 'f', () => ({}));
const U = declareTemplate('U', 'f', () => ({}));
const A = declareTemplate('A', 'f', () => ({ bound: typeOf('Animal') }));
const TEMPLATES = new Map([T, U, A].map((decl) => [decl.name, templateType(decl)]));

/** Parses docblock text, in which T, U and A are templates. A type is passed through. */
const type = (text) => (typeof text === 'string' ? typeOf(text, TEMPLATES) : text);

function expectType(actual, expected) {
  expect(idOf(actual), `${printType(actual)} should be ${printType(type(expected))}`).toBe(idOf(type(expected)));
}

const site = (id) => ({ id, offset: 0, decl: T, pattern: type('T') });
const limit = (source, ...ids) => ({ source, widest: MIXED, sites: ids.map(site), fixedBy: undefined });
/** A `Slot` whose argument may still widen. */
const openSlot = (arg, wideningLimit) => classType('Slot', [type(arg)], { wideningLimits: [wideningLimit] });
/** The recursive alias `Tree = int|list<Tree>`. */
const TREE = { kind: 'alias', owner: 'Animal', name: 'Tree', args: [], expand: () => union([INT, listOf(TREE)]) };

describe('identity', () => {
  test('types that print alike but behave differently have different ids', () => {
    const types = [
      ...[MIXED, ERROR, UNDETERMINED, TOLERATED_NULL, TOLERATED_FALSE],
      ...['null', 'false', 'int', 'literal-int', 'resource', 'closed-resource', 'Slot<int>'],
      ...[limit('inferred', 'a'), limit('inferred', 'b'), limit('empty', 'a')].map((each) => openSlot('int', each)),
    ].map(type);
    expect(new Set(types.map(idOf)).size).toBe(types.length);
  });

  test('an id stays short however large the type is', () => {
    const nest = (leaf) => Array.from({ length: 10 }).reduce((inner) => tupleOf([inner, inner]), leaf);
    expect(idOf(nest(INT)).length).toBeLessThanOrEqual(200);
    expect(isSameType(nest(INT), nest(INT))).toBe(true);
    expect(isSameType(nest(INT), nest(STRING))).toBe(false);
  });

  test('an operation that changes nothing returns the very same object', () => {
    const either = type('int|string|null');
    const narrowed = withBound(type('A'), type('Dog'));
    const list = type('list<int>');
    const { signature } = type('callable(int): string');
    const kept = [
      [either, mapMembers(either, (member) => member)],
      [either, filterMembers(either, () => true)],
      [either, union([either, NEVER, either])],
      [narrowed, withNarrowing(narrowed, narrowed.narrowed)],
      [list, substitute(h, list, { types: new Map([[T, STRING]]) })],
      [list, withoutErrors(list)],
      [signature, instantiate(h, signature, [INT])],
    ];
    for (const [before, after] of kept) expect(after).toBe(before);
  });
});

describe('construction', () => {
  test('the keys of an array are at most array-key', () => {
    expectType(arrayOf(MIXED, INT), 'array<array-key, int>');
  });

  test('a shape with too many keys becomes a plain array', () => {
    const ints = (count) => tupleOf(Array(count).fill(INT));
    expect(ints(LIMITS.shapeFields).fields.size).toBe(LIMITS.shapeFields);
    expectType(ints(LIMITS.shapeFields + 1), 'non-empty-list<int>');
  });

  test('a mask of many flags becomes a range', () => {
    expectType(type('int-mask<1, 4>'), '0|1|4|5');
    expectType(type('int-mask<2, 4, 8, 16, 32, 64, 128, 256>'), 'int<0, 510>');
  });

  test('the name of a callable is never falsy', () => {
    expect(isSubtype(h, refinedString(StringTrait.Callable), type('non-falsy-string'))).toBe(true);
  });

  test('the entries and the class name of the error type are errors too', () => {
    expect(entriesOf(h, ERROR)).toEqual({ key: ERROR, value: ERROR });
    expectType(classStringOf(h, ERROR).of, ERROR);
    expectType(classStringOf(h, MIXED), 'class-string');
  });
});

describe('traversal', () => {
  test('an alias is unrolled by one step, also inside a union', () => {
    const unrolled = union([INT, listOf(TREE)]);
    expectType(concrete(TREE), unrolled);
    expectType(unalias(union([TREE, STRING])), union([unrolled, STRING]));
  });

  test('a narrowed type mentions the templates that it is narrowed to', () => {
    for (const text of ['T', 'value-of<T>'])
      expect([...templatesIn(withNarrowing(type(text), type('list<U>')))]).toEqual(expect.arrayContaining([T, U]));
  });

  test('a type need not grow with a template that is an operand', () => {
    expect(takesIn(h, type('list<T>'), T)).toBe(false);
    expect(takesIn(h, type('list<key-of<T>>'), T)).toBe(true);
  });
});

describe('subtyping', () => {
  test.each([
    ['resource', 'resource', Fit.Yes],
    ['closed-resource', 'resource', Fit.No],
    ['int', 'class-string', Fit.ScalarMismatch],
    ['list<int>', 'class-string', Fit.No],
  ])('how %s fits %s', (input, target, fit) => {
    expect(fitOf(h, { ...type(input) }, type(target))).toBe(fit);
  });

  test('an intersection fits a template that is one of its parts', () => {
    const both = { kind: 'intersection', parts: [type('T'), type('Named')] };
    expect(isSubtype(h, both, type('T'))).toBe(true);
    expect(isSubtype(h, both, type('U'))).toBe(false);
  });

  test('a strict subtype of a conditional type fits both of its branches', () => {
    const conditional = type('(T is int ? Animal : Named)');
    expect(isSubtype(h, type('Cat'), conditional)).toBe(true);
    expect(isSubtype(h, type('Dog'), conditional)).toBe(false);
  });

  test('two recursive aliases that differ once are not assumed to agree the next time', () => {
    const words = { ...TREE, id: undefined, name: 'Words', expand: () => union([STRING, listOf(words)]) };
    expect(isSubtype(h, tupleOf([TREE]), union([tupleOf([words]), listOf(words)]))).toBe(false);
    expect(isSubtype(h, tupleOf([TREE]), union([tupleOf([words]), listOf(TREE)]))).toBe(true);
  });

  test('a mismatch with a union is explained by the nearest member alone', () => {
    const input = type('array{a: string}');
    expect(explainMismatch(h, input, type('array{a: int}|array{a: float, b: int}'))).toEqual(
      explainMismatch(h, input, type('array{a: int}')),
    );
  });

  test('trying the members of a shape one by one adds no reasons', () => {
    const reasons = explainMismatch(h, type('array{a: Cat|Dog}'), type('array{a: Named}|null'));
    expect(reasons).toEqual(explainMismatch(h, type('array{a: Cat|Dog}'), type('array{a: Named}')));
  });

  test('an invariant argument is not explained by the comparison in the other direction', () => {
    const reasons = explainMismatch(h, type('Slot<list<Dog>>'), type('Slot<list<Animal>>'));
    expect(reasons).toEqual([expect.stringContaining('is invariant'), expect.stringContaining('if it is only read')]);
  });
});

describe('intersection and difference', () => {
  const without = (text) => refinedMixed(undefined, type(text));

  test.each([
    ['Source<Animal>', 'Slot<Dog>', 'Slot<Dog>'],
    ['Slot<covariant Animal>', 'Slot<Dog>', 'Slot<Dog>'],
    ['Dog::class', 'Cat::class', 'never'],
    ['Suit::Hearts', 'Suit::Spades', 'never'],
    ['array<int, Dog>', 'array<string, Dog>', 'array{}'],
    ['Dog&Named', 'object', 'Dog&Named'],
  ])('%s and %s share %s', (known, tested, shared) => {
    expectType(intersect(h, type(known), type(tested)), shared);
  });

  test('a tested argument replaces a known one that it contradicts (leniency: tested-subclass)', () => {
    expectType(intersect(h, type('Slot<Dog>'), type('Slot<Cat>')), 'Slot<Cat>');
  });

  test('two refinements of mixed add up', () => {
    expectType(intersect(h, without('int'), without('string')), without('int|string'));
    expectType(intersect(h, refinedMixed(true, undefined), without('int')), refinedMixed(true, INT));
    expectType(intersect(h, refinedMixed(true, undefined), refinedMixed(false, undefined)), NEVER);
  });

  test('the error type narrows to a tested type, but not to a refinement of mixed', () => {
    expectType(intersect(h, ERROR, STRING), STRING);
    expectType(intersect(h, ERROR, without('int')), ERROR);
  });

  test('mixed excludes no template, and only so many other types', () => {
    expectType(subtract(h, MIXED, type('T')), MIXED);
    const words = Array.from({ length: LIMITS.excludedTypes + 1 }, (_, index) => `'w${index}'`);
    expect(membersOf(subtract(h, MIXED, type(words.join('|'))).excluded)).toHaveLength(LIMITS.excludedTypes);
  });
});

describe('union and join', () => {
  test('an object from two inference sites keeps both, in a stable order', () => {
    const [first, second] = [limit('inferred', 'a'), limit('inferred', 'b')];
    const both = openSlot('int', limit('inferred', 'a', 'b'));
    expectType(join(h, [openSlot('int', first), openSlot('int', second)]), both);
    expectType(join(h, [openSlot('int', second), openSlot('int', first)]), both);
    expect(mergeSites(first, first)).toBe(first.sites);
  });

  test('a mixed from an inference site keeps the site when it absorbs other types', () => {
    expect(union([mixedFrom([site('a')]), INT]).sites.map(({ id }) => id)).toEqual(['a']);
  });

  test('undetermined entries add nothing to those of another array', () => {
    expectType(joinEntries(h, INT, UNDETERMINED), INT);
    expectType(joinEntries(h, UNDETERMINED, INT), INT);
  });
});

describe('widening', () => {
  test('a type that has grown too often becomes mixed, unless it is an error', () => {
    expectType(widenByStep(h, INT, STRING, LIMITS.growths - 1), 'int|string');
    expectType(widenByStep(h, INT, STRING, LIMITS.growths), MIXED);
    expectType(widenByStep(h, ERROR, STRING, LIMITS.growths), ERROR);
  });

  test('an array that grows too deep down becomes any array', () => {
    const grow = (depth) => widenGrowth(h, type('list<1>'), type('list<1|2>'), depth);
    expectType(grow(LIMITS.growingDepth - 1), 'list<positive-int>');
    expectType(grow(LIMITS.growingDepth), 'array<array-key, mixed>');
  });

  test('an object that grows too deep down loses its arguments', () => {
    const grown = widenGrowth(h, type('Source<Dog>'), type('Source<Animal>'), LIMITS.growingDepth);
    expectType(grown, 'Source<mixed>');
  });

  test('the first entries of an empty array are not widened', () => {
    expectType(widenGrowth(h, type('array{}'), type('list{1}')), join(h, [type('array{}'), type('list{1}')]));
  });

  test('a shape that becomes a plain array widens from the values of its fields', () => {
    expectType(widenGrowth(h, type('list{1}'), type('non-empty-list<1|2>')), 'non-empty-list<positive-int>');
  });

  test('variants that did not grow stay apart', () => {
    const variants = 'array{a: int, b: int}|array{a: string, b: string}';
    expectType(widenGrowth(h, type(variants), type('null')), `${variants}|null`);
  });

  test('a limit on depth keeps a signature only if its parameters stay as they are', () => {
    expectType(limitDepth(h, type('Closure(int): list<int>'), 1), 'Closure(int): array<array-key, mixed>');
    expectType(limitDepth(h, type('Closure(list<int>): int'), 1), 'Closure');
  });
});

describe('the solver', () => {
  /** A solver for `templates` that has been passed each `[argument, parameter]`. */
  function solverOf(templates, ...pairs) {
    const solver = new Solver(h, templates);
    pairs.forEach(([argument, parameter], index) => solver.pass(type(argument), type(parameter), index));
    return solver;
  }

  test('a type that the context passes in is preferred to one that it accepts', () => {
    const solver = solverOf([T]);
    solver.expect(type('callable(T): T'), type('callable(Dog): Animal'));
    expectType(solver.solve().types.get(T), 'Dog');
  });

  test('an argument that nothing determined leaves the template open', () => {
    for (const pair of [
      [openSlot('int', limit('unknown', 'a')), 'Slot<T>'],
      [UNDETERMINED, 'T'],
    ])
      expect(solverOf([T], pair).solve().inferred.get(T).source).toBe('unknown');
  });

  test('an open argument bounds only the templates being solved', () => {
    const slot = openSlot('int', limit('unknown', 'a'));
    expectType(solverOf([T], [slot, 'Slot<T>']).solve().types.get(T), INT);
    expect(solverOf([T], [slot, 'Slot<array{T, U}>']).bounds.map(({ decl }) => decl.name)).toEqual(['T']);
  });

  test('an argument with a declared limit pins the template, and an inferred one does not', () => {
    const solve = (source) => solverOf([T], [openSlot('Dog', limit(source, 'a')), 'Slot<T>'], ['Cat', 'T']).solve();
    expectType(solve('declared').types.get(T), 'Dog');
    expectType(solve('inferred').types.get(T), 'Dog|Cat');
  });

  test('the error type is not narrowed to the bound', () => {
    expectType(solverOf([A], [ERROR, 'A']).solve().types.get(A), ERROR);
  });

  test('a tolerated failure is dropped only if something else is left', () => {
    const solve = (argument) => solverOf([A], [argument, 'A']).solve().types.get(A);
    expectType(solve(union([type('Dog'), TOLERATED_FALSE])), 'Dog');
    expectType(solve(TOLERATED_FALSE), TOLERATED_FALSE);
  });

  test('mixed is too vague for a structure, and says little about the templates of a callable', () => {
    expect(solverOf([T]).pass(MIXED, type('list<T>'))).toBe(Fit.MixedCoercion);
    expectType(solverOf([T], [MIXED, 'callable(T): void'], [INT, 'T']).solve().types.get(T), INT);
  });

  test('an argument for a narrowed template must fit the narrowing', () => {
    const parameter = withNarrowing(type('T'), type('Dog'));
    expect(solverOf([T]).pass(type('Puppy'), parameter)).toBe(Fit.Yes);
    expect(solverOf([T]).pass(type('Cat'), parameter)).toBe(Fit.No);
  });

  test('the templates in a bound are solved from values passed in, not from what a callback accepts', () => {
    const list = declareTemplate('L', 'f', () => ({ bound: type('list<U>') }));
    const solve = (argument, parameter) =>
      solverOf([list, U], [argument, typeOf(parameter, new Map([['L', templateType(list)]]))]).solve();
    expectType(solve('list<int>', 'L').types.get(U), INT);
    expect([...solve('callable(list<int>): void', 'callable(L): void').undetermined]).toEqual([U]);
  });

  test('an operator on a template is not compared until the template is solved', () => {
    expect(solverOf([T]).pass(type('callable(int): void'), type('callable(value-of<T>): void'))).toBe(Fit.Yes);
  });

  test('a callable with narrower parameters is still meant for the callable member of a union', () => {
    expectType(solverOf([T], ['Closure(Dog): int', '(callable(Animal): T)|T']).solve().types.get(T), INT);
  });

  test('a recursive call solves a template as itself', () => {
    expectType(solverOf([T], ['T', 'T']).solve().types.get(T), 'T');
  });
});
