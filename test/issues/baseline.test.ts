import { expect, test } from 'vitest';
import { matchBaseline, printBaseline } from '../../src/issues/baseline.js';

const entry = (code, type = 'InvalidArgument', file = 'a.php') => ({ file, type, code });

/** The selected texts of the errors that are still reported, and the texts of the unused entries. */
function leftOver(selected, codes, writer) {
  const issues = selected.map((selected_text) => ({ severity: 'error', type: 'InvalidArgument', selected_text }));
  const entries = codes.map((code) => entry(code));
  const { accepted, unused } = matchBaseline(issues, entries, () => 'a.php', writer);
  return {
    errors: issues.filter((issue) => !accepted.has(issue)).map(({ selected_text }) => selected_text),
    entries: [...unused].map(({ code }) => code),
  };
}

test.each([
  ['one error', ['$a', '$a'], ['$a'], ['$a'], []],
  ['the same code with other line ends', ['[\r\n1]'], ['[\n1]'], [], []],
  ['no error that selects more code', ['f($a)'], ['$a'], ['f($a)'], ['$a']],
])('an entry accepts %s', (_, selected, codes, errors, entries) => {
  expect(leftOver(selected, codes, 'this-build')).toEqual({ errors, entries });
});

test.each([
  ['an error that selects more or less code', ['f($a)', '$b'], ['$a', 'g($b)'], [], []],
  ['no error about other code', ['$a'], ['$b'], ['$a'], ['$b']],
  ['no error that has an entry of its own', ['$a'], ['$a', 'f($a)'], [], ['f($a)']],
  ['nothing if it is empty', ['$a'], [''], ['$a'], ['']],
])("another tool's entry accepts %s", (_, selected, codes, errors, entries) => {
  expect(leftOver(selected, codes, 'other-tool')).toEqual({ errors, entries });
});

test('a baseline is sorted and grouped by file and issue, and can hold the end of a CDATA section', () => {
  const entries = [entry('$c', 'NoValue', 'b.php'), entry('$b[$c[0]]>1'), entry('$a')];
  expect(printBaseline(entries, '1.0').split('\n')).toEqual([
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<files psalm-version="1.0">',
    '  <file src="a.php">',
    '    <InvalidArgument>',
    '      <code><![CDATA[$a]]></code>',
    '      <code><![CDATA[$b[$c[0]]]]><![CDATA[>1]]></code>',
    '    </InvalidArgument>',
    '  </file>',
    '  <file src="b.php">',
    '    <NoValue>',
    '      <code><![CDATA[$c]]></code>',
    '    </NoValue>',
    '  </file>',
    '</files>',
    '',
  ]);
});

test.each([
  ["Psalm's name for the fault, on overlapping code", entry('f($a)', 'InvalidScalarArgument'), 'other-tool', 1],
  ['an earlier name for the fault, on the same code', entry('$a', 'InvalidScalarArgument'), 'other-build', 1],
  ['an earlier name, on other code', entry('f($a)', 'InvalidScalarArgument'), 'other-build', 0],
  ['an earlier name for a doubt', entry('$a', 'PossiblyNullArgument'), 'other-build', 0],
  ['another name that this build gave', entry('$a', 'InvalidScalarArgument'), 'this-build', 0],
  ['the name of another fault', entry('$a', 'InvalidOperand'), 'other-tool', 0],
])('an entry with %s', (_, other, writer, count) => {
  const issues = [{ severity: 'error', type: 'InvalidArgument', selected_text: '$a' }];
  expect(matchBaseline(issues, [other], () => 'a.php', writer).accepted.size).toBe(count);
});

test.each([
  [['Skiff', 'Punt'], 1],
  [['Skiff'], 0],
])("entries at the subclasses %j accept %i error at their parent's property", (codes, count) => {
  const reasons = ['Fleet\\Punt has no constructor', 'Fleet\\Skiff has no constructor'];
  const issues = [{ severity: 'error', type: 'MissingConstructor', selected_text: '$oars', reasons }];
  const entries = codes.map((code) => entry(code, 'MissingConstructor', `${code}.php`));
  const { accepted, unused } = matchBaseline(issues, entries, () => 'Boat.php', 'other-build');
  expect([accepted.size, unused.size]).toEqual([count, 0]);
});

test.each([
  ['return ;', 'a.php', 1],
  ['return;', 'b.php', 0],
  ['1', 'a.php', 0],
])("an entry for %j in %s accepts %i of the errors at functions' docblocks", (code, file, count) => {
  const issues = ['int', 'string'].map((selected_text) => ({
    severity: 'error',
    type: 'InvalidNullableReturnType',
    selected_text,
  }));
  const entries = [entry(code, 'InvalidReturnStatement', file)];
  expect(matchBaseline(issues, entries, () => 'a.php', 'other-build').accepted.size).toBe(count);
});
