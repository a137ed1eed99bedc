import { expect, test } from 'vitest';
import { Lines } from '../../src/issues/lines.js';
import { suppress } from '../../src/issues/suppression.js';

/** Each `X` and a digit in the source is a finding; a comment owns the code up to the next semicolon. */
function remaining(source, type = 'InvalidArgument') {
  const findings = [...source.matchAll(/X\d/g)].map(({ index, 0: message }) => ({
    type,
    message,
    start: index,
    end: index + 2,
  }));
  const comments = [...source.matchAll(/\/\*[^]*?\*\/|\/\/.*/g)].map(({ index, 0: text }) => ({
    text,
    start: index,
    end: index + text.length,
    ownerEnd: source.indexOf(';', index) + 1,
    suppressed: [...text.matchAll(/@psalm-suppress (\w+)/g)].map(([, name]) => ({ name })),
  }));
  return suppress(findings, comments, new Lines(source))
    .kept.map(({ message }) => message)
    .join(' ');
}

test.each([
  ['its own code', '<?php X1; /** @psalm-suppress InvalidArgument X2 */ X3; X4;', 'X1 X4'],
  ['no other issue', '<?php /** @psalm-suppress UndefinedClass */ X1;', 'X1'],
  ['every issue with all', '<?php /** @psalm-suppress all */ X1; X2;', 'X2'],
  ['the file, before namespace', '<?php\n// Licence\n/** @psalm-suppress InvalidArgument */\nnamespace A; X1; X2;', ''],
  ['the file, before declare', '#!/usr/bin/env php\n<?php /** @psalm-suppress all */ declare(strict_types=1); X1;', ''],
  ['not the file, before a later namespace', '<?php namespace A; X1; /** @psalm-suppress all */ namespace B;', 'X1'],
  ['the next line', '<?php\n// @phpstan-ignore-next-line\nX1;\nX2;', 'X2'],
  ['the line after a docblock', '<?php\n/**\n * @phpstan-ignore-next-line\n * X1\n */\nX2;\nX3;', 'X3'],
  ['its own line', '<?php\nX1;\nX2; // @phpstan-ignore-line\nX3;', 'X1 X3'],
  ['its own line, if it stands alone', '<?php\n// @phpstan-ignore-line\nX1;', 'X1'],
  ['the next line, if it follows code', '<?php\nX1; // @phpstan-ignore-next-line\nX2;', 'X1'],
  ['its own line, by identifier', '<?php\nX1; // @phpstan-ignore argument.type\nX2;', 'X2'],
  ['the next code, by identifier', '<?php\n// @phpstan-ignore argument.type\n\n// More words\nX1;\nX2;', 'X2'],
  ['nothing without an identifier', '<?php\n/** @phpstan-ignore */\nX1;', 'X1'],
])('a comment covers %s', (_, source, expected) => {
  expect(remaining(source)).toBe(expected);
});

test('a general name covers its variants, and a tag that is left over covers other names for its fault', () => {
  expect(remaining('<?php /** @psalm-suppress InvalidArgument */ X1;', 'PossiblyInvalidArgument')).toBe('');
  expect(remaining('<?php /** @psalm-suppress PossiblyInvalidArgument */ X1;', 'InvalidArgument')).toBe('');
  expect(remaining('<?php /** @psalm-suppress MixedArgument */ X1;', 'InvalidArgument')).toBe('X1');
});

test('a name is unused if it silences nothing', () => {
  const [used, idle] = [{ name: 'InvalidArgument' }, { name: 'NoValue' }];
  const comment = { text: '', start: 0, end: 1, ownerEnd: 9, suppressed: [used, idle] };
  const { unused } = suppress([{ type: 'InvalidArgument', start: 5, end: 6 }], [comment], new Lines(''));
  expect(unused).toEqual([idle]);
});

test('only its own name hides an InternalError', () => {
  expect(remaining('<?php /** @psalm-suppress all */ X1; // @phpstan-ignore-line', 'InternalError')).toBe('X1');
  expect(remaining('<?php /** @psalm-suppress InternalError */ X1;', 'InternalError')).toBe('');
});
