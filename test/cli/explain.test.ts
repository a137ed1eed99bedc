// `--explain`, for a line and for an issue.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { explainTopic } from '../../src/cli/explain.js';
import { psalmXml, run } from '../support/command.js';
import { analyzeRequest, requestIn, runMain } from '../support/in-process.js';
import { temporaryProject } from '../support/temporary-project.js';

const TRAY = {
  'tray.php': `<?php
/** @template-widen T of scalar */
final class Tray {
    /** @param list<T> $items */
    public function __construct(public array $items) {}
}
$tray = new Tray([1, 2]);
echo 'done';
$other = new Tray(['a']);`,
};

const explain = (topic, files = TRAY) => explainTopic(topic, requestIn(temporaryProject(files)));

test('a line shows each bound with its source, the widening and the result', () => {
  const { stdout, status } = run(TRAY, ['--explain', 'tray.php:7']);
  expect(status).toBe(0);
  expect(stdout.split('\n').slice(0, 5)).toEqual([
    'tray.php:7:9 Tray::__construct returns Tray<int>',
    '  T = int',
    '    at most scalar, as declared',
    '    at least 1, from argument 1 ($items)',
    '    at least 2, from argument 1 ($items)',
  ]);
  expect(stdout).toContain('widened from 1|2 by @template-widen');
});

test('a line without a generic call says so', async () => {
  expect(await explain('tray.php:8')).toBe('There is no generic call at tray.php:8.\n');
});

async function tracedLines(files, line) {
  const root = temporaryProject(files);
  const explained = { path: join(root, 'tray.php'), line };
  return (await analyzeRequest({ ...requestIn(root), explained })).lines;
}

test('a line beyond the end of the file has no call', async () => {
  expect(await tracedLines(TRAY, 800)).toEqual([]);
});

test('only the named file is checked, even if the config leaves it out, hides traces or has a broken baseline', async () => {
  const config = psalmXml('errorBaseline="gone.xml"', '<issueHandlers><Trace errorLevel="suppress"/></issueHandlers>');
  const files = { ...TRAY, 'psalm.xml': config, 'src/a.php': '<?php gone();' };
  expect(await tracedLines(files, 7)).toEqual(['tray.php:7 info Trace']);
});

test.each([
  ['InvalidTemplateParam', /^InvalidTemplateParam: .+An error at levels 1 to 6.+Reported:.+Accepted:/s],
  ['UndefinedClass', /\n\nAn error at every level\.\n/],
  ['Trace', /\n\nInformation at every level\.\n/],
])('%s prints its entry in the catalogue', async (name, pattern) => {
  expect(await runMain('.', ['--explain', name])).toEqual({
    status: 0,
    stdout: expect.stringMatching(pattern),
    stderr: '',
  });
});

test.each([
  ['missing.php:3', /Cannot check .*missing\.php/],
  ['broken.php:1', /broken\.php is not valid PHP at line 2/],
  ['tray.php', /"tray\.php" is neither$/],
  ['InvalidArgumnet', /"InvalidArgumnet" is neither \(did you mean InvalidArgument\?\)/],
])('%s is refused with its cause', async (topic, pattern) => {
  await expect(explain(topic, { ...TRAY, 'broken.php': '<?php\n}' })).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(pattern),
  });
});
