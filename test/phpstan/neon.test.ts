// The NEON parser: its forms, its errors, and seeded random documents.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNeon } from '../../src/host/config/neon/parse.js';

function plain(value) {
  if (value === null || typeof value !== 'object') return value;
  if (!(value instanceof Map)) return { call: plain(value.name), with: plain(value.arguments) };
  const items = [...value].map(([key, each]) => [key, plain(each)]);
  return items.every(([key]) => typeof key === 'number') ? items.map(([, each]) => each) : Object.fromEntries(items);
}
const read = (text) => plain(parseNeon(text, 'a.neon'));

test.each([
  ['', null],
  ['# only a comment\n\n', null],
  ['a: 1\r\nb = x y  # why\r\nc:', { a: 1, b: 'x y', c: null }],
  ['[yes, No, TRUE, null, nUll, 0x1F, -1.5e1, 8.1.2]', [true, false, true, null, 'nUll', 31, -15, '8.1.2']],
  ['[a#b, c:d, -e, http://f/*, %g%/h]', ['a#b', 'c:d', '-e', 'http://f/*', '%g%/h']],
  [String.raw`['it''s \d', "\t\\\u00e9\_"]`, ["it's \\d", '\t\\é\u00a0']],
  ["a: '''\n\t\tone''\n\n\t\t\ttwo\n\t'''\nb: \"\"\"\n  \\n\n\"\"\"", { a: "one''\n\n\ttwo", b: '\n' }],
  ['a:\n- 1\n- 2\nb:\n\t- 3\n\tc: 4', { a: [1, 2], b: { 0: 3, c: 4 } }],
  ['-\n\ta: 1\n\n\t# note\n\tb: 2\n- c: 3\n  d:\n    - 4\n- e', [{ a: 1, b: 2 }, { c: 3, d: [4] }, 'e']],
  ['- a:\n  b: 1\n- c:\n\t\t- 2\n- - 3\n  - 4\n-', [{ a: null, b: 1 }, { c: [2] }, [3, 4], null]],
  ['  a:\n    b\n  c: {"d":1, e:, f: [\n1\n, 2,\n]}', { a: 'b', c: { d: 1, e: null, f: [1, 2] } }],
  [
    'A() B(1)',
    {
      call: '!!chain',
      with: [
        { call: 'A', with: [] },
        { call: 'B', with: [1] },
      ],
    },
  ],
  ['- a/b (?)', [{ call: 'a/b', with: ['?'] }]],
  [
    'A(b: 1) C',
    {
      call: '!!chain',
      with: [
        { call: 'A', with: { b: 1 } },
        { call: 'C', with: [] },
      ],
    },
  ],
])('reads %j', (text, expected) => expect(read(text)).toEqual(expected));

test.each([
  ['a: 1\n  b: 2', 'wrong indentation on line 2'],
  ['a:\n    b: 1\n  c: 2', 'wrong indentation on line 3'],
  ['- a:\n    b: 1\n      c: 2', 'wrong indentation on line 3'],
  ['  a: 1\nb: 2', 'wrong indentation on line 2'],
  ['a:\n\tb: 1\n  c: 2', 'tabs and spaces are mixed on line 3'],
  ['a: 1\n\na: 2', 'the key "a" is repeated on line 3'],
  ["a: 'b\nc: 'd'", 'a string is not closed on line 1'],
  ['a: `b`', 'unexpected "`" on line 1'],
  ['a: "\\d"', 'the escape \\d is unknown on line 1'],
  ['a: [1,\n2', '"[" is not closed on line 1'],
  ['a: [1}', 'unexpected "}" on line 1'],
  ["['a' 'b']", `unexpected "'b'" on line 1`],
  ['a: b: c', 'unexpected ":" on line 1'],
  ['a: 1\nb', 'unexpected "b" on line 2'],
  ['a]', 'unexpected "]" on line 1'],
  ['{a:', 'a value is missing on line 1'],
  ['['.repeat(5000), 'values are nested more than 200 deep on line 1'],
])('refuses text %#', (text, fault) => expect(() => read(text)).toThrow(`a.neon is not valid NEON: ${fault}`));

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(fc.string({ unit: 'grapheme' }), fc.string(), fc.integer(), fc.boolean(), fc.constant(null)),
    fc.array(tie('tree'), { maxLength: 4 }),
    fc.dictionary(fc.stringMatching(/^[a-z][\w.]{0,5}$/), tie('tree'), { minKeys: 1, maxKeys: 4 }),
  ),
}));

function block(value, indent, step) {
  const items = value !== null && typeof value === 'object' ? Object.entries(value) : [];
  if (items.length === 0)
    return ` ${typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : JSON.stringify(value)}`;
  const line = ([key, each]) =>
    `\n${indent}${Array.isArray(value) ? '-' : `${key}:`}${block(each, indent + step, step)}`;
  return items.map(line).join(' # note');
}

test('a random value is read back from its blocks, and from JSON', () => {
  fc.assert(
    fc.property(tree, fc.constantFrom('\t', ' ', '    '), (value, step) => {
      expect(read(block(value, '', step))).toEqual(value);
      expect(read(JSON.stringify(value, null, step))).toEqual(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('random text gives a value, or an error that names a line of it', () => {
  const unit = fc.constantFrom(...`ab1:-=,#'"\\[]{}()\`\n\n\t  `, "'''\n", ': ', '- ');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (text) => {
      try {
        read(text);
      } catch (error) {
        const line = Number(/^a\.neon is not valid NEON: [^]+ on line (\d+)$/.exec(error.message)?.[1]);
        expect(line).toBeGreaterThan(0);
        expect(line).toBeLessThanOrEqual(text.split('\n').length);
      }
    }),
    { seed: 1, numRuns: 5000 },
  );
});
