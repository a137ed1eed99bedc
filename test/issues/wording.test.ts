import { expect, test } from 'vitest';
import { InputError, messageOf } from '../../src/issues/input-error.js';
import { didYouMean, nearest } from '../../src/issues/spelling.js';

test.each([
  ['another letter case', 'RETURN', ['return'], 'return'],
  ['a missing letter', 'retur', ['return'], 'return'],
  ['an extra letter', 'retturn', ['return'], 'return'],
  ['two swapped letters', 'retrun', ['return'], 'return'],
  ['two edits in a long name', 'tamplete', ['template'], 'template'],
  ['no two edits in a short name', 'ratorn', ['return'], undefined],
  ['no three edits', 'tamplede', ['template'], undefined],
  ['the fewest edits', 'templete', ['complete', 'template'], 'template'],
  ['the first in the alphabet of equals', 'bat', ['cat', 'bar', 'hat'], 'bar'],
])('the nearest name allows %s', (_, written, candidates, expected) => {
  expect(nearest(written, candidates)).toBe(expected);
});

test('a message suggests a name only if one is near', () => {
  expect(didYouMean('retrun', ['return'])).toBe(' (did you mean return?)');
  expect(didYouMean('yield', ['return'])).toBe('');
});

test("an error's message is shown without the name of its class", () => {
  expect([new InputError('No such file'), 'plain text'].map(messageOf)).toEqual(['No such file', 'plain text']);
});
