// How options and PHP versions are read.
import { expect, test } from 'vitest';
import { readOptions, withDefaults } from '../../src/engine/options.js';
import { lowestPhpVersion } from '../../src/engine/php-version.js';

test('options are read from values or from text, and unknown names are dropped', () => {
  const given = {
    errorLevel: '3',
    phpVersion: '8.1.27',
    sealAllMethods: false,
    strictBinaryOperands: 'true',
    other: 1,
  };
  expect(readOptions(given)).toEqual({
    errorLevel: 3,
    phpVersion: 80100,
    sealAllMethods: false,
    strictBinaryOperands: true,
  });
  expect(withDefaults({})).toMatchObject({ errorLevel: 2, phpVersion: 80500, sealAllMethods: true });
  expect(readOptions({ phpVersion: '7.1' })).toEqual({ phpVersion: 70400 });
});

test.each([
  [{ errorLevel: 9 }, 'errorLevel must be a whole number from 1 to 8, but it is "9"'],
  [{ phpVersion: '9.0' }, 'phpVersion must be a version from 7.4 to 8.5'],
  [{ phpVersion: '8.9' }, 'phpVersion must be a version'],
  [{ phpVersion: 'latest' }, 'phpVersion must be a version'],
  [{ sealAllMethods: 'yes' }, 'sealAllMethods must be true or false'],
])('%j is refused', (options, message) => {
  expect(() => readOptions(options)).toThrow(message);
});

test.each([
  ['^8.1', 80100],
  ['~8.3.0 || ~8.2.0', 80200],
  ['^7.4|^8.0', 70400],
  ['>=5.6', 70400],
  ['<8.4, >=8.1.17', 80100],
  ['8.1 - 8.4', 80100],
  ['8.*', 80000],
  ['^9.0', 80500],
  ['*', undefined],
])('the lowest version of %s is %s', (constraint, version) => {
  expect(lowestPhpVersion(constraint)).toBe(version);
});
