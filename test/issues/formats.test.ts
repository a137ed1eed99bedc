import { describe, expect, test } from 'vitest';
import { REPORTERS } from '../../src/issues/reporters/formats.js';
import { inferredShare } from '../../src/issues/reporters/reporter.js';
import { statsReport } from '../../src/issues/reporters/stats.js';
import { toBytes } from '../../src/issues/text.js';
import { finding, PLAIN, reportOf } from './support.js';

const SOURCE = toBytes("<?php\nf('é', $a);\ng([\n  1]);\n");
/** An error that Psalm has a page for, and information that it has none for. */
const REPORT = reportOf(
  SOURCE,
  finding(SOURCE, '$a', { message: 'Not <int>', reasons: ['100% sure'] }),
  finding(SOURCE, '[\n  1]', { type: 'MisspeltAnnotation', message: 'Misspelt' }),
);
const print = (format, report = REPORT) => REPORTERS[format](report, { ...PLAIN, showInfo: true });
const linesOf = (format, report = REPORT) => print(format, report).trimEnd().split('\n');

test.each(Object.keys(REPORTERS))('%s shows information only on request', (format) => {
  expect(print(format)).toContain('MisspeltAnnotation');
  expect(REPORTERS[format](REPORT, PLAIN)).not.toContain('MisspeltAnnotation');
});

test('text has one line for each issue, and emacs adds the link', () => {
  const error = '/project/src/a.php:2:9:error - InvalidArgument: Not <int>';
  const info = '/project/src/a.php:3:3:warning - MisspeltAnnotation: Misspelt';
  expect(linesOf('text')).toEqual([error, info]);
  expect(linesOf('emacs')).toEqual([`${error} (see https://psalm.dev/004)`, info]);
});

test('github has a workflow command for each issue, with its reasons', () => {
  expect(linesOf('github').slice(0, 2)).toEqual([
    '::error file=src/a.php,line=2,col=9,title=InvalidArgument::' +
      'src/a.php:2:9: InvalidArgument: Not <int> (see https://psalm.dev/004)%0A100%25 sure',
    '::warning file=src/a.php,line=3,col=3,title=MisspeltAnnotation::src/a.php:3:3: MisspeltAnnotation: Misspelt',
  ]);
});

test('compact has one table for each file', () => {
  expect(linesOf('compact')).toEqual([
    'FILE: src/a.php',
    '',
    '+----------+------+--------------------+-------------+',
    '| SEVERITY | LINE | ISSUE              | DESCRIPTION |',
    '+----------+------+--------------------+-------------+',
    '| ERROR    | 2    | InvalidArgument    | Not <int>   |',
    '| INFO     | 3    | MisspeltAnnotation | Misspelt    |',
    '+----------+------+--------------------+-------------+',
  ]);
});

test('checkstyle escapes the message', () => {
  expect(linesOf('checkstyle')).toContain(
    ' <error line="2" column="9" severity="error" message="InvalidArgument: Not &lt;int&gt;"/>',
  );
});

describe('junit', () => {
  test('fails a test for an error, and skips one for information', () => {
    const xml = print('junit');
    expect(xml).toContain('<testsuite name="src/a.php" failures="1" errors="0" tests="2">');
    expect(xml).toContain('<failure type="InvalidArgument">message: Not &lt;int&gt;\n');
    expect(xml).toContain('<skipped>message: Misspelt\n');
  });

  test('has one passed test if there are no issues', () => {
    expect(print('junit', reportOf(''))).toContain('<testsuite name="canticle" failures="0" errors="0" tests="1">');
  });
});

describe('codeclimate', () => {
  const fingerprints = (source) => {
    const findings = [...source.matchAll(/\$a/g)].map(({ index }) => finding(source.slice(0, index + 2), '$a'));
    return JSON.parse(print('codeclimate', reportOf(source, ...findings))).map(({ fingerprint }) => fingerprint);
  };

  test('rates an error as critical', () => {
    expect(JSON.parse(print('codeclimate'))).toMatchObject([
      { check_name: 'InvalidArgument', severity: 'critical', location: { lines: { begin: 2, end: 2 } } },
      { check_name: 'MisspeltAnnotation', severity: 'info', location: { lines: { begin: 3, end: 4 } } },
    ]);
  });

  test('gives equal issues different fingerprints, which stay when lines are added above', () => {
    expect(new Set(fingerprints('f($a, $a);')).size).toBe(2);
    expect(fingerprints('\n\nf($a, $a);')).toEqual(fingerprints('f($a, $a);'));
  });
});

describe('sarif', () => {
  const run = () => JSON.parse(print('sarif')).runs[0];

  test('explains each rule', () => {
    expect(run().tool.driver.rules[0]).toMatchObject({
      id: '4',
      name: 'InvalidArgument',
      fullDescription: { text: expect.stringContaining("The argument's type") },
      helpUri: 'https://psalm.dev/004',
    });
  });

  test('counts columns in characters', () => {
    expect(run().results.map(({ level, locations }) => [level, locations[0].physicalLocation.region])).toEqual([
      ['error', { startLine: 2, startColumn: 8, endLine: 2, endColumn: 10 }],
      ['note', { startLine: 3, startColumn: 3, endLine: 4, endColumn: 5 }],
    ]);
  });
});

test('the statistics round down, and leave out files without expressions', () => {
  const empty = { name: 'b.php', expressions: 0, mixedExpressions: 0 };
  expect(statsReport([{ name: 'a.php', expressions: 3, mixedExpressions: 1 }, empty])).toBe(' 66.6% a.php (1 mixed)\n');
  expect(inferredShare(empty)).toBe(100);
});

test('sarif doubles the braces in a message', () => {
  const report = reportOf(SOURCE, finding(SOURCE, '$a', { message: 'list{0}', reasons: ['array{a: int}'] }));
  expect(JSON.parse(print('sarif', report)).runs[0].results[0].message.text).toBe('list{{0}}\narray{{a: int}}');
});

test('sonarqube counts characters from 0, and gives an empty selection no columns', () => {
  const { issues } = JSON.parse(print('sonarqube'));
  expect(issues.map(({ severity, primaryLocation }) => [severity, primaryLocation.textRange])).toEqual([
    ['CRITICAL', { startLine: 2, endLine: 2, startColumn: 7, endColumn: 9 }],
    ['MINOR', { startLine: 3, endLine: 4, startColumn: 2, endColumn: 4 }],
  ]);
  const [empty] = JSON.parse(print('sonarqube', reportOf(SOURCE, finding(SOURCE, '$a', { end: 0 })))).issues;
  expect(empty.primaryLocation.textRange).toEqual({ startLine: 2, endLine: 2 });
});

test('pylint, phpstorm and xml describe each issue', () => {
  expect(linesOf('pylint')).toEqual([
    'src/a.php:2: [E0001] InvalidArgument: Not <int> (column 9)',
    'src/a.php:3: [W0001] MisspeltAnnotation: Misspelt (column 3)',
  ]);
  expect(linesOf('phpstorm').slice(0, 2)).toEqual(['ERROR: InvalidArgument', 'at /project/src/a.php:2:9']);
  expect(linesOf('xml')).toEqual(
    expect.arrayContaining(['    <message>Not &lt;int&gt;</message>', '    <taint_trace></taint_trace>']),
  );
});

test('count puts the commonest issue first, and by-issue-level the gravest', () => {
  const types = ['Trace', 'MissingParamType', 'InvalidArgument', 'UndefinedClass', 'UndefinedClass'];
  const report = reportOf(SOURCE, ...types.map((type, start) => finding(SOURCE, '$a', { type, start })));
  expect(linesOf('count', report).slice(0, 2)).toEqual(['UndefinedClass: 2', 'InvalidArgument: 1']);
  expect(print('by-issue-level', report).match(/(?<=^(?:ERROR|INFO): )\w+/gm)).toEqual(types.toReversed());
});

test.each(['json', 'json-summary', 'sarif', 'codeclimate', 'sonarqube'])('%s is indented on request', (format) => {
  const pretty = REPORTERS[format](REPORT, { ...PLAIN, showInfo: true, pretty: true });
  expect([pretty.slice(1, 6), JSON.parse(pretty)]).toEqual(['\n    ', JSON.parse(print(format))]);
});
