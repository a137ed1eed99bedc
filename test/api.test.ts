// The package's `analyze` function.
import { join } from 'node:path';
import { analyze } from 'canticle';
import { expect, test } from 'vitest';
import { temporaryProject } from './support/temporary-project.js';

const DECLARATION = '<?php function weigh(int $grams): void {}';
const brief = ({ issues }) =>
  issues.map(({ file_name, line_from, severity, type }) => `${file_name}:${line_from} ${severity} ${type}`);

test('sources see each other, and a syntax error stops only its own file', async () => {
  const sources = { 'c.php': '<?php\nweigh([]);', 'b.php': '<?php\n\n$a = ;', 'a.php': DECLARATION };
  const report = await analyze({ sources, options: { findUnusedCode: false } });
  expect(brief(report)).toEqual(['b.php:3 error ParseError', 'c.php:2 error InvalidArgument']);
  expect(report.summary.files).toBe(3);
  expect(report.summary.expressions).toBeGreaterThan(0);
});

test('calls are independent', async () => {
  await analyze({ sources: { 'a.php': DECLARATION } });
  expect(brief(await analyze({ sources: { 'a.php': '<?php weigh(1);' } }))).toEqual([
    'a.php:1 error UndefinedFunction',
  ]);
});

test('text comes back as it went in, with offsets in bytes', async () => {
  const {
    issues: [issue],
  } = await analyze({ sources: { 'a.php': '<?php /* é */ größe();' } });
  expect(issue).toMatchObject({ type: 'UndefinedFunction', from: 15, snippet: '<?php /* é */ größe();' });
  expect(issue.message).toContain('größe');
});

test('a project on disk takes its level from the options', async () => {
  const root = temporaryProject({ 'src/a.php': `${DECLARATION} weigh([]);` });
  const report = await analyze({ root, paths: ['src'], options: { errorLevel: 7 } });
  expect(brief(report)).toEqual(['src/a.php:1 info InvalidArgument']);
  expect(report.issues[0].file_path).toBe(join(root, 'src/a.php'));
});

test.each([
  [undefined, 'either sources or root'],
  [{ sources: {}, root: '.' }, 'either sources or root'],
  [{ sources: ['<?php'] }, 'sources must be an object'],
  [{ sources: { 'a.php': 1 } }, 'The source of a.php must be a string'],
  [{ sources: {}, options: { errorLevel: 0 } }, 'errorLevel must be'],
  [{ sources: {}, options: 1 }, 'options must be an object'],
  [{ sources: {}, options: { globals: ['int'] } }, 'globals must be an object'],
  [{ root: 1 }, 'root must be the path of a folder'],
  [{ root: '.', config: 1 }, 'config must be the path of a file'],
  [{ root: '.', paths: 'src' }, 'paths must be an array'],
  [{ root: 'no-such-folder' }, 'is not a folder'],
])('%j is refused', async (input, message) => {
  await expect(analyze(input)).rejects.toMatchObject({ name: 'InputError', message: expect.stringContaining(message) });
});

test('an error on a new object says where its argument was decided', async () => {
  const code = [
    '<?php',
    '/** @param SplQueue<int> $q */ function ints(SplQueue $q): void {}',
    '/** @param SplQueue<?int> $q */ function gaps(SplQueue $q): void {}',
    '$queue = new SplQueue();',
    'ints($queue);',
    'gaps($queue);',
    '$days = new ArrayObject([new DateTime()]);',
    '$days->append(1);',
  ];
  const { issues } = await analyze({ sources: { 'a.php': code.join('\n') }, options: { errorLevel: 1 } });
  const lastReasons = issues.filter(({ severity }) => severity === 'error').map(({ reasons }) => reasons.at(-1));
  expect(lastReasons).toEqual([
    expect.stringMatching(/^on line 5, \w+ of SplQueue was fixed as int when the object was passed to ints$/),
    expect.stringMatching(/^on line 7, \w+ of ArrayObject was inferred from the call's arguments/),
  ]);
});

test('only a misspelt name gets a suggestion, and a misspelling is only information', async () => {
  const code = `<?php namespace Shop;
    final class Basket {}
    /**
     * @retrun int
     * @params-of-another-tool
     * @psalm-suppress InvalidArgumnet, UnusedVariable, SomePluginIssue
     */
    function f(Baskte $a, Unheard $b): int { basket(); return 1; }`;
  const { issues } = await analyze({ sources: { 'a.php': code } });
  expect(issues.map(({ severity, reasons }) => `${severity} ${reasons}`)).toEqual([
    'info did you mean @return?',
    'info did you mean InvalidArgument?',
    'error did you mean \\Shop\\Basket?',
    'error ',
    'error ',
  ]);
});

test('no suppression is unused in a file that was not checked to the end', async () => {
  const code = '<?php /** @psalm-suppress NullArgument */ echo 1;';
  const options = { findUnusedPsalmSuppress: true };
  expect(brief(await analyze({ sources: { 'a.php': code, 'b.php': `${code} }` }, options }))).toEqual([
    'a.php:1 error UnusedPsalmSuppress',
    'b.php:1 error ParseError',
  ]);
});
