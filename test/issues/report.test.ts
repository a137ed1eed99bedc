import { describe, expect, test } from 'vitest';
import { severityOf } from '../../src/issues/severity.js';
import { consoleReport } from '../../src/issues/reporters/console.js';
import { jsonReport } from '../../src/issues/reporters/json.js';
import { toBytes, toText } from '../../src/issues/text.js';
import { FILE, finding, PLAIN, reportOf } from './support.js';

test.each([
  ['InvalidArgument', 6, 'error'],
  ['InvalidArgument', 7, 'info'],
  ['MixedAssignment', 1, 'error'],
  ['MixedAssignment', 2, 'info'],
  ['UndefinedClass', 8, 'error'],
  ['MissingOverrideAttribute', 8, 'error'],
  ['Trace', 1, 'info'],
])('%s at level %i is %s', (name, level, severity) => {
  expect(severityOf(name, level)).toBe(severity);
});

test('bytes are read as UTF-8 where they can be, else as Windows-1252', () => {
  expect(toText(`${toBytes('Größe 😀')} \x80 \x93caf\xe9\x94 \x9f`)).toBe('Größe 😀 € “café” Ÿ');
});

describe('locating', () => {
  test('gives the fields of the JSON report, in bytes', () => {
    const source = toBytes("<?php\r\nf('é', [\r\n1]);\r\n");
    expect(reportOf(source, finding(source, '[\r\n1]', { reasons: [toBytes('é')] })).issues).toEqual([
      {
        link: 'https://psalm.dev/004',
        severity: 'error',
        line_from: 2,
        line_to: 3,
        type: 'InvalidArgument',
        message: 'Wrong',
        file_name: FILE.name,
        file_path: FILE.path,
        snippet: "f('é', [\r\n1]);",
        selected_text: '[\r\n1]',
        from: 15,
        to: 20,
        snippet_from: 7,
        snippet_to: 22,
        column_from: 9,
        column_to: 3,
        shortcode: 4,
        error_level: 6,
        taint_trace: null,
        other_references: null,
        reasons: ['é'],
      },
    ]);
  });

  test('orders by position and drops repeats', () => {
    const source = 'a b';
    const findings = [
      finding(source, 'b'),
      finding(source, 'a', { message: 'Z' }),
      finding(source, 'a'),
      finding(source, 'b'),
    ];
    const { issues } = reportOf(source, ...findings);
    expect(issues.map(({ from, message }) => `${from} ${message}`)).toEqual(['0 Wrong', '0 Z', '2 Wrong']);
  });

  test('cuts a very long line between characters', () => {
    const source = toBytes(`${'€'.repeat(1000)}x${'€'.repeat(1000)}`);
    expect(reportOf(source, finding(source, 'x')).issues[0].snippet).toMatch(/^€{134}x€{133}$/);
  });

  test('selects only the first line of a closure without a return type', () => {
    const source = 'function () {\r\n}';
    const [issue] = reportOf(source, finding(source, source, { type: 'MissingClosureReturnType' })).issues;
    expect(issue).toMatchObject({ selected_text: 'function () {', line_to: 1 });
  });

  test('places a fault at the end of the file', () => {
    const [issue] = reportOf('<?php f(', { type: 'ParseError', message: 'Ends early', start: 8, end: 9 }).issues;
    expect(issue).toMatchObject({ line_from: 1, column_from: 9, to: 8, snippet: '<?php f(' });
  });
});

describe('the console report', () => {
  test('shows the line, the reasons and a summary', () => {
    const source = '<?php\n    fill($circles);\n';
    const error = finding(source, '$circles', { reasons: ['T is invariant'] });
    const report = reportOf(source, error, finding(source, 'fill', { type: 'Trace' }));
    expect(consoleReport(report, PLAIN).split('\n')).toEqual([
      'ERROR: InvalidArgument - src/a.php:2:10 - Wrong',
      '  2 │     fill($circles);',
      '    │          ^^^^^^^^',
      '    = T is invariant',
      '',
      '------------------------------',
      '1 error found',
      '1 other issue found (see them with --show-info)',
      '------------------------------',
      'Checked 1 file and inferred types for 99.9% of the expressions',
      '',
    ]);
    expect(consoleReport(report, { ...PLAIN, showInfo: true })).toContain('INFO: Trace - src/a.php:2:5');
    expect(consoleReport(report, { ...PLAIN, color: true })).toContain('\x1b[31m');
  });

  test('paints an error red and information cyan', () => {
    const report = reportOf('a b', finding('a b', 'a'), finding('a b', 'b', { type: 'Trace' }));
    const text = consoleReport(report, { showInfo: true, color: true });
    expect(text).toContain('\x1b[31m\x1b[1mERROR');
    expect(text).toContain('\x1b[36m\x1b[1mINFO');
    expect(text).toContain('\x1b[31m1 error found');
    expect(text).toContain('\n1 other issue found\n');
  });

  test('leaves out the snippet on request', () => {
    const text = consoleReport(reportOf('f($a)', finding('f($a)', '$a')), { ...PLAIN, showSnippet: false });
    expect(text).not.toContain('f($a)');
  });

  test('gives no share of inferred types if there are no expressions', () => {
    const report = { issues: [], summary: { files: 2, expressions: 0, mixedExpressions: 0 } };
    expect(consoleReport(report, PLAIN)).toMatch(/^-+\nNo errors found\n-+\nChecked 2 files\n$/);
  });

  test.each([
    ['a tab', '\tf($a)', 6],
    ['UTF-8', toBytes("'é' . $a"), 6],
    ['wide characters', toBytes("'日本' . $a"), 9],
    ['Windows-1252', "'\x80\xe9' . $a", 7],
  ])('aligns the carets after %s', (_, source, column) => {
    expect(consoleReport(reportOf(source, finding(source, '$a')), PLAIN)).toContain(
      `\n    │ ${' '.repeat(column)}^^\n`,
    );
  });
});

test('no report passes a control character through', () => {
  const hostile = toBytes('\x1b[2J\x07\x9b\u202e');
  const source = `'${hostile}' . $a`;
  const report = reportOf(source, finding(source, '$a', { message: `${hostile}\nERROR: forged`, reasons: [hostile] }));
  for (const text of [consoleReport(report, PLAIN), jsonReport(report, PLAIN)]) {
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(text).not.toContain('\nERROR: forged');
  }
  expect(JSON.parse(jsonReport(report, PLAIN))).toEqual(report.issues);
});
