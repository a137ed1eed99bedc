// Each report format, and the flags that decide where reports go.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { analyze } from 'canticle';
import { expect, test } from 'vitest';
import { REPORTERS } from '../../src/issues/reporters/formats.js';
import { check, run, runIn, WRONG } from '../support/command.js';
import { temporaryProject } from '../support/temporary-project.js';

const SCHEMA = JSON.parse(readFileSync(new URL('../../docs/report.schema.json', import.meta.url), 'utf8'));
const FILES = {
  'a.php': '<?php\nfunction weigh(int $grams): void {}\n/* é */ weigh([]);\n/** @psalm-trace $n */\n$n = 1;\n',
};
const UNRULY = { 'a&b, c.php': '<?php\necho count("\x1b[31m]]></x>%0A\n::error::forged\r##[error]\0");' };

const PRESENTATION = { showInfo: true, showSnippet: true, color: false, version: '1.0.0' };

const output = async (format, sources = FILES) => REPORTERS[format](await analyze({ sources }), PRESENTATION);
const xml = (text) => new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(text);

test.each([
  ['text', /^a\.php:3:16:error - InvalidArgument: Argument 1[^(]*\na\.php:5:1:warning - Trace: \$n: 1\n$/],
  ['emacs', /^a\.php:3:16:error - InvalidArgument: .* \(see https:\/\/psalm\.dev\/004\)\n/],
  [
    'compact',
    /^FILE: a\.php\n\n\+-.*\n\| SEVERITY \| LINE \| ISSUE +\| DESCRIPTION +\|\n.*\n\| ERROR {4}\| 3 {4}\| InvalidArgument \| Arg/,
  ],
  [
    'github',
    /^::error file=a\.php,line=3,col=16,title=InvalidArgument::a\.php:3:16: InvalidArgument: .*\n::warning .*\n-+\n1 error found/,
  ],
  [
    'json-summary',
    /^{"issue_counts":{"InvalidArgument":1,"Trace":1},"mixed_expression_count":0,"total_expression_count":\d+}\n$/,
  ],
])('%s', async (format, pattern) => {
  expect(await output(format)).toMatch(pattern);
});

test('json follows its schema, which names every field', async () => {
  const issues = JSON.parse(await output('json'));
  const validate = new Ajv().compile(SCHEMA);
  expect([validate(issues), validate([{}])]).toEqual([true, false]);
  expect(Object.keys(issues[0])).toEqual(Object.keys(SCHEMA.items.properties));
});

test('checkstyle', async () => {
  expect(xml(await output('checkstyle')).checkstyle.file).toMatchObject([
    { name: 'a.php', error: { line: '3', column: '16', severity: 'error' } },
    { error: { severity: 'info', message: 'Trace: $n: 1' } },
  ]);
});

test('junit has a test even when all is well', async () => {
  expect(xml(await output('junit')).testsuites).toMatchObject({
    failures: '1',
    tests: '2',
    testsuite: { testcase: [{ name: 'a.php:3', failure: { type: 'InvalidArgument' } }, { classname: 'Trace' }] },
  });
  expect(xml(await output('junit', { 'a.php': '<?php' })).testsuites).toMatchObject({ failures: '0', tests: '1' });
});

test('sarif counts columns in characters', async () => {
  const {
    version,
    runs: [{ tool, results }],
  } = JSON.parse(await output('sarif'));
  expect([version, tool.driver.rules.map(({ id, name }) => `${id} ${name}`)]).toEqual([
    '2.1.0',
    ['4 InvalidArgument', '224 Trace'],
  ]);
  const physicalLocation = {
    artifactLocation: { uri: 'a.php' },
    region: { startLine: 3, startColumn: 15, endLine: 3, endColumn: 17 },
  };
  expect(results).toMatchObject([
    { ruleId: '4', level: 'error', locations: [{ physicalLocation }] },
    { level: 'note' },
  ]);
});

test('codeclimate fingerprints are distinct, and outlive a move', async () => {
  const issues = async (gap) =>
    JSON.parse(await output('codeclimate', { 'a.php': `<?php${gap}strlen([]); strlen([]);` }));
  const [before, after] = [await issues(' '), await issues('\n\n')];
  expect(after[0]).toMatchObject({
    check_name: 'InvalidArgument',
    severity: 'critical',
    location: { path: 'a.php', lines: { begin: 3 } },
  });
  expect(new Set([...before, ...after].map(({ fingerprint }) => fingerprint)).size).toBe(2);
});

test.each(Object.keys(REPORTERS))('source text stays text in %s', async (format) => {
  const text = await output(format, UNRULY);
  expect(text).toContain('InvalidArgument');
  expect(text).not.toMatch(/[^\P{Cc}\n]|^\s*::error::|##\[/mu);
  if (text.startsWith('<')) expect(XMLValidator.validate(text)).toBe(true);
  if (/^[[{]/.test(text)) expect(JSON.parse(text)).toBeTypeOf('object');
  if (format === 'github') expect(text).toMatch(/^::error file=a&b%2C c\.php,.*%250A/);
});

test('GitHub Actions gets annotations, and --show-snippet=false hides the code', () => {
  const inActions = { GITHUB_WORKFLOW: 'CI' };
  expect(run(WRONG, ['a.php', '--stats'], inActions).stdout).toMatch(/^::error [^]*\n100\.0% a\.php \(0 mixed\)\n$/);
  expect(run(WRONG, ['a.php', '--output-format=console', '--show-snippet=false', '--stats'], inActions).stdout).toMatch(
    /^ERROR[^│]*\n100\.0% a\.php \(0 mixed\)\n$/,
  );
});

test('--report writes each file in the format of its name', () => {
  const root = temporaryProject(FILES);
  const read = (name) => readFileSync(join(root, 'out', name), 'utf8');
  expect(runIn(root, ['a.php', '--report=out/all.json', '--report=out/junit.xml']).status).toBe(2);
  expect([JSON.parse(read('all.json')).length, xml(read('junit.xml')).testsuites.tests]).toEqual([2, '2']);
  runIn(root, ['a.php', '--report=out/all.json', '--report-show-info=false']);
  expect([JSON.parse(read('all.json')).length, readdirSync(join(root, 'out'))]).toEqual([1, ['all.json', 'junit.xml']]);
  expect(runIn(root, ['a.php', '--report=a.php/all.json'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Cannot write'),
  });
});

test('--stats stays out of a report that a program reads', () => {
  expect(check(WRONG, 'a.php', '--stats').stderr).toBe('100.0% a.php (0 mixed)\n');
});
