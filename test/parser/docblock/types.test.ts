import { describe, expect, it } from 'vitest';
import { parseTypeText } from '../../../src/parser/docblock/parse.js';
import { show } from './show.js';

function shown(text: string) {
  const result = parseTypeText(text);
  return 'kind' in result ? show(result) : result.message;
}

describe('types', () => {
  it.each([
    'non-empty-string',
    '\\App\\Model',
    '$this',
    'int[][]',
    'T[K]',
    "T['id'][0]",
    'int<min, -1>',
    'int-mask<1, 2, 4>',
    'Mode::READ',
    'Mode::READ_*',
    'Mode::*',
    'self::*_LEVEL',
    'Mode::class',
    'E_*',
    'key-of<static::MAP>',
    'array{}',
    'list{int, string}',
    'array{Mode::READ?: int}',
    "object{'id': int}",
    "array{'id': int, ...}",
    'list{int, ...<string>}',
    'Box<covariant A, contravariant B, *>',
    'class-string-map<T of Job, T>',
    '(callable())',
    'float(1.5)',
    '(Closure<T of Job, U = int>(T): U)',
    'Closure<int>',
    '(pure-callable(int&, string... $rest, bool=): void)',
    '(T is not int ? A : B)',
    '(func_num_args() is 1 ? A : B)',
    'self<(T|N): satisfied-by>',
  ])('reads %s', (text) => {
    expect(shown(text)).toBe(text);
  });

  it.each([
    ['?A[]', '(A[]|null)'],
    ['?A|B', '(A|null|B)'],
    ['A&B|C', '((A&B)|C)'],
    ['(A|B)[]', '(A|B)[]'],
    ['callable(): A|B', '((callable(): A)|B)'],
    ['callable(): (A|B)', '(callable(): (A|B))'],
    ['Closure(): A&B', '(Closure(): (A&B))'],
    ['callable(): ?A', '(callable(): (A|null))'],
    ['callable(): A[]', '(callable(): A[])'],
    ['callable(A&B, C &$c, ...int,): callable(): D', '(callable((A&B), C& $c, int...): (callable(): D))'],
    ['callable($this): $this', '(callable($this): $this)'],
    ['$a is int ? A : $b is null ? B : C', '($a is int ? A : ($b is null ? B : C))'],
    ['T is A|B ? T is A ? 1 : 2 : 3', '(T is (A|B) ? (T is A ? 1 : 2) : 3)'],
    ['Queue<1|2: int,>', 'Queue<(1|2): int>'],
    ['-0x1F|0b11|0o17|017|1_000|+2|-0', '(-31|3|15|15|1000|2|0)'],
    ['1.5|-.5|1e3|float(2)|int(2)', '(float(1.5)|float(-0.5)|float(1000)|float(2)|2)'],
    [String.raw`'it\'s\n'|"\x41\101\u{41}\q"`, String.raw`('it\'s\\n'|'AAA\\q')`],
    [
      `array{a?: int, "b c": int, '1': int, 02: int, -3: int,}`,
      "array{'a'?: int, 'b c': int, 1: int, '02': int, -3: int}",
    ],
    ['array{content-type: A, app.name : B, @id: C}', "array{'content-type': A, 'app.name': B, '@id': C}"],
    ['array{a: int, ...array<string, int>}', "array{'a': int, ...<string, int>}"],
    [String.raw`"\t\$\u{e9}\u{110000}"`, "'\t$\xc3\xa9\\\\u{110000}'"],
    ['callable($a, ...)', '(callable(mixed $a, mixed...))'],
    ['array{a: int, ...list<int>}', "array{'a': int, ...<int>}"],
    ['bool is true ? A : B', '(bool is true ? A : B)'],
    ['array{Mode::READ, Mode::WRITE}', 'array{Mode::READ, Mode::WRITE}'],
  ])('groups %s', (text, expected) => {
    expect(shown(text)).toBe(expected);
  });

  it.each([
    ['list<int', 7, 'Expected "," or ">", but nothing follows'],
    ['list<>', 5, 'Expected a type, but found ">"'],
    ['array{id: }', 10, 'Expected a type, but found "}"'],
    ['array{a: int, a: int}', 14, 'The key "a" appears twice in this shape'],
    ['array{..., a: int}', 11, 'Expected "}", because "..." comes last in a shape, but found "a"'],
    ['Job{a: int}', 0, 'Expected array, list or object before "{", but found "Job"'],
    ['list(int)', 0, 'Expected callable or Closure before "(", but found "list"'],
    ['(T is int ? A)', 13, 'Expected ":" and the type for when the condition fails, but found ")"'],
    ['Mode::2X', 6, 'Expected a constant name, but found "2"'],
    ["'open", 0, `Expected a type, but found "'"`],
    ["'a\nb'", 0, `Expected a type, but found "'"`],
    ['list<int string>', 9, 'Expected "," or ">", but found "string"'],
    ['Box<>', 4, 'Expected a type, but found ">"'],
    ['0x_', 0, 'Expected a number, but found "0x_"'],
    ['int(1.5)', 4, 'Expected a literal int, but found "1.5"'],
    ['array{...<A, B, C>}', 9, 'Expected at most a key type and a value type after "..."'],
    [`int ${'a'.repeat(31)}`, 4, `Expected the type to end, but found "${'a'.repeat(30)}..."`],
    ['int string', 4, 'Expected the type to end, but found "string"'],
  ])('points at the fault in %s', (text, start, message) => {
    expect(parseTypeText(text)).toMatchObject({ issue: 'InvalidDocblock', start, message });
  });

  it.each(['(', 'list<', '?', 'array{a: ', 'callable(): ', 'T is A ? B : '])('limits the depth of %s', (open) => {
    expect(shown(`${open.repeat(5000)}int`)).toMatch(/nested at most 100 deep/);
  });

  it('limits a chain of square brackets, but not the width of a union', () => {
    expect(shown(`int${'[]'.repeat(5000)}`)).toMatch(/nested at most 100 deep/);
    expect(parseTypeText(Array(5000).fill('A').join('|'))).toHaveProperty('members.length', 5000);
  });
});
