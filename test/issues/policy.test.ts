import { describe, expect, test } from 'vitest';
import { Lines } from '../../src/issues/lines.js';
import { locate } from '../../src/issues/locate.js';
import { isChecked } from '../../src/issues/names.js';
import { FILE, finding } from './support.js';

/** The severity of the issue that a finding becomes, or `none`. */
function reported(type, policy, symbol = undefined) {
  const issues = locate([finding('a', 'a', { type, symbol })], FILE, new Lines('a'), { errorLevel: 2, ...policy });
  return issues[0]?.severity ?? 'none';
}

const handlers = (levels, rules = []) => ({
  issueHandlers: new Map(Object.entries(levels).map(([name, verdict]) => [name, { verdict, rules }])),
});

test.each([
  ['MixedAssignment', { errorLevel: 2 }, 'info'],
  ['MixedAssignment', { errorLevel: 3 }, 'none'],
  ['MixedAssignment', { errorLevel: 3, reportMixedIssues: true }, 'info'],
  ['MixedAssignment', { errorLevel: 1, reportMixedIssues: false }, 'none'],
  ['MixedAssignment', { reportInfo: false }, 'none'],
  ['InvalidArgument', { reportInfo: false }, 'error'],
  ['Trace', { reportInfo: false }, 'info'],
  ['InvalidStringClass', {}, 'error'],
  ['InvalidStringClass', { allowStringToStandInForClass: true }, 'none'],
])('%s under %j is %s', (type, policy, expected) => {
  expect(reported(type, policy)).toBe(expected);
});

describe('issue handlers', () => {
  test.each([
    [{ PossiblyNullArgument: 'error' }, 8, 'error'],
    [{ InvalidArgument: 'suppress' }, 2, 'none'],
    [{ InvalidArgument: 'info' }, 2, 'info'],
    [{ InvalidArgument: 'error' }, 8, 'info'],
    [{ InvalidArgument: 'suppress', PossiblyNullArgument: 'error' }, 2, 'error'],
  ])('%j at level %i make PossiblyNullArgument %s', (levels, errorLevel, expected) => {
    expect(reported('PossiblyNullArgument', { errorLevel, ...handlers(levels) })).toBe(expected);
  });

  test.each([
    ['/project/src/a.php', 'none'],
    ['/project/src', 'none'],
    ['/project/sr', 'error'],
  ])('a rule that suppresses in %s leaves %s', (path, expected) => {
    const policy = handlers({ UndefinedClass: 'error' }, [{ verdict: 'suppress', paths: [path], symbols: [] }]);
    expect(reported('UndefinedClass', policy)).toBe(expected);
  });

  test('a rule for the symbol wins over a rule for the path', () => {
    const policy = handlers({ UndefinedClass: 'error' }, [
      { verdict: 'info', paths: ['/project'], symbols: [] },
      { verdict: 'suppress', paths: [], symbols: [/^Legacy/] },
    ]);
    expect(reported('UndefinedClass', policy, 'LegacyJob')).toBe('none');
    expect(reported('UndefinedClass', policy, 'Job')).toBe('info');
  });

  test('a rule for all symbols does not match a finding that has none', () => {
    const policy = handlers({ UndefinedClass: 'error' }, [{ verdict: 'suppress', paths: [], symbols: [/^.*$/] }]);
    expect(reported('UndefinedClass', policy)).toBe('error');
  });
});

test.each([
  ['InvalidArgument', {}, true],
  ['UnusedVariable', {}, false],
  ['MissingOverrideAttribute', {}, false],
  ['MissingOverrideAttribute', { ensureOverrideAttribute: true }, true],
])('whether a run looks for %s under %j is %s', (name, switches, expected) => {
  expect(isChecked(name, switches)).toBe(expected);
});
