// Tests how the comparison with Larastan judges two printed types.
import { analyze } from 'canticle';
import { expect, test } from 'vitest';
import { VERDICTS, compare } from '../scripts/laravel/compare.mjs';

const classes = '<?php class Pet {} class Cat extends Pet {} /** @template K\n@template V */ class Box {}';

async function judge(ours: string, theirs: string) {
  const check = async (code: string) => (await analyze({ sources: { 'a.php': code, 'b.php': classes } })).issues;
  return (await compare([{ ours, theirs }], check))[0];
}

test.each([
  ['array-key', '(int|string)', 'same'],
  ['Cat|null', 'null|Cat', 'same'],
  ['array<array-key, mixed>', 'array', 'same'],
  ['Box<int, Cat&static>', 'Box<int, $this(Cat)>', 'same'],
  ['Box<int, Cat>&static', 'static(Box<int, covariant Cat>)', 'same'],
  ['Box<int, T>', 'Box<int, T of Pet (method Box::map(), argument)>', 'same'],
  ['mixed', '*ERROR*', 'same'],
  ['mixed', 'mixed~null', 'same'],
  ['float(1.5)', '1.5', 'same'],
  ['list{int, Cat}', 'array{int, Cat}', 'same'],
  ['Cat&object{a: int, b: Pet}', 'Cat&object{b: Pet, a: int}', 'same'],
  ['Cat', '*ERROR*', 'ours'],
  ['Box<int, Box<int, Cat>>', 'Box<(int|string), Box<int, Pet>>', 'ours'],
  ['Box<int, array{a: Cat, b: 1}>', 'Box<int, array{a: Pet, b: int}>', 'ours'],
  ['Box<int, Cat>', 'Box', 'ours'],
  ['int|null', 'int<0, max>|null', 'scalars'],
  ['Box<int, string>', "Box<0|1, 'a'|'b'>", 'scalars'],
  ['string', 'lowercase-string&non-empty-string', 'scalars'],
  ['mixed', 'int<0, max>', 'theirs'],
  ['Box', 'Box<int, Cat>', 'theirs'],
  ['Box<int, mixed>', 'Box<int, Cat>', 'theirs'],
  ['Cat|null', 'Cat', 'theirs'],
  ['Cat', 'Cat&object{pivot: Pet}', 'theirs'],
  ['int', 'float', 'different'],
  ['never', 'Cat', 'different'],
  ['Box<int, Pet>', 'Box<array-key, Cat>', 'different'],
  ["array{'a b': int}", "array{'c d': int}", 'different'],
])('%s against %s is %s', async (ours, theirs, verdict) => {
  expect(await judge(ours, theirs)).toEqual({ ours, theirs, verdict: VERDICTS[verdict] });
});

test.each(['Absent', 'Box<int'])('%s cannot be read, and is no agreement', async (type) => {
  expect(await judge(type, 'Cat')).toMatchObject({ verdict: VERDICTS.different, note: expect.any(String) });
});
