import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const COMMAND = fileURLToPath(new URL('../../bin/canticle.js', import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'canticle-explain-'));
afterAll(() => rmSync(root, { recursive: true }));

writeFileSync(
  join(root, 'tray.php'),
  `<?php
/** @template-widen T of scalar */
final class Tray {
    /** @param list<T> $items */
    public function __construct(public array $items) {}
}
$tray = new Tray([1, 2]);
echo 'done';
`,
);

const explain = (topic) => spawnSync(process.execPath, [COMMAND, '--explain', topic], { cwd: root, encoding: 'utf8' });

test('a line shows each bound with its source, the widening and the result', () => {
  const { stdout, status } = explain('tray.php:7');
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

test('a line without a generic call says so', () => {
  expect(explain('tray.php:8').stdout).toBe('There is no generic call at tray.php:8.\n');
  expect(explain('tray.php:800').stdout).toBe('There is no generic call at tray.php:800.\n');
});

test('an issue name prints its entry in the catalogue', () => {
  expect(explain('InvalidTemplateParam').stdout).toMatch(
    /^InvalidTemplateParam: .+levels 1 to 6.+Reported:.+Accepted:/s,
  );
});

test.each(['missing.php:3', 'tray.php', 'NoSuchIssue'])('%s is refused with its cause', (topic) => {
  const { stderr, stdout, status } = explain(topic);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain(topic.replace(':3', ''));
});
