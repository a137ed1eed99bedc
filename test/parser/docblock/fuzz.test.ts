import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDocblock, parseTypeText } from '../../../src/parser/docblock/parse.js';
import { TAGS } from '../../../src/parser/docblock/tags.js';
import { show } from './show.js';

const RUNS = { seed: 20_240_601, numRuns: 3000 };
const OFFSET = 50;

const piece = fc.oneof(
  fc.constantFrom(...'<>()[]{},:|&?=*!~\'"\\$-. \t\r\n', '::', '...', '//', '\n * ', '\xa0', '\xc2\xa0', '*/'),
  fc.constantFrom('int', 'array', 'callable', 'Closure', 'static', 'T', ' is ', ' of ', ' from '),
  fc.constantFrom('$a', '$this', '0x_', '1.5', 'E_*'),
  fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code)),
);
const tag = fc
  .tuple(fc.constantFrom('', 'psalm-', 'phpstan-'), fc.constantFrom(...TAGS.keys()), fc.array(piece, { maxLength: 12 }))
  .map(([prefix, name, body]) => `\n * @${prefix}${name} ${body.join('')}`);

const { type } = fc.letrec<{ type: string }>((tie) => ({
  type: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('int', 'T', '\\App\\Job', '-1', '1.5', "'a b'", 'Mode::A_*', '$this'),
    fc
      .tuple(
        fc.constantFrom(
          '(#|#)',
          '(#&#)',
          '(?#)',
          '#[]',
          '#[#]',
          'Box<#, covariant #>',
          'array{a: #,\n * b?: #, ...}',
          'list{#, #}',
          '(Closure<T>(# $a, #=): #)',
          '(# is not # ? # : int)',
        ),
        fc.array(tie('type'), { minLength: 3, maxLength: 3 }),
      )
      .map(([form, parts]) => parts.reduce((text, part) => text.replace('#', () => part), form)),
  ),
}));

function expectSpansWithin(value: unknown, length: number) {
  if (typeof value !== 'object' || value === null) return;
  if ('start' in value && 'end' in value) {
    const { start, end } = value as { start: number; end: number };
    expect(OFFSET <= start && start <= end && end <= OFFSET + length).toBe(true);
  }
  for (const inner of Object.values(value)) expectSpansWithin(inner, length);
}

describe('docblock fuzz', () => {
  it('never throws on junk, and keeps every span inside the comment', () => {
    fc.assert(
      fc.property(fc.array(tag, { maxLength: 5 }), fc.constantFrom('*/', '\n */', ''), (tags, close) => {
        const text = `/**${tags.join('')}${close}`;
        expectSpansWithin(parseDocblock(text, OFFSET), text.length);
      }),
      RUNS,
    );
  });

  it('never throws on a damaged type', () => {
    fc.assert(
      fc.property(type, fc.nat(), piece, (valid, place, junk) => {
        const at = place % valid.length;
        const text = `/** @param ${valid.slice(0, at)}${junk}${valid.slice(at + 1)} $a */`;
        expectSpansWithin(parseDocblock(text, OFFSET), text.length);
      }),
      RUNS,
    );
  });

  it('reads a valid type alike in a tag and by itself', () => {
    fc.assert(
      fc.property(type, (text) => {
        const alone = parseTypeText(text);
        const docblock = parseDocblock(`/** @param ${text} $a some text */`, 0);
        expect(docblock.faults).toEqual([]);
        expect(show(docblock.params[0]?.type)).toBe('kind' in alone ? show(alone) : alone.message);
      }),
      RUNS,
    );
  });
});
