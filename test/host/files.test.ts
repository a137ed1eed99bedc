import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, checkIn } from '../support/command.js';
import { temporaryProject } from '../support/temporary-project.js';

const CODE = `<?php namespace SPACE;
// Café
/**
 * @param list<int> $sizes
 * @return string
 */
function first(array $sizes) { return $sizes[0]; }
/** @psalm-suppress UndefinedFunction */
gone();
first(['é']);
`;

const FORMS = {
  plain: (code) => code,
  'byte order mark': (code) => `\ufeff${code}`,
  CRLF: (code) => code.replaceAll('\n', '\r\n'),
  CR: (code) => code.replaceAll('\n', '\r'),
  'Latin-1': (code) => Buffer.from(code, 'latin1'),
  'Windows-1252': (code) => Buffer.from(code.replaceAll('é', '\x80\x93'), 'latin1'),
  'größe/名前': (code) => code.replaceAll('first', 'größe').replaceAll('sizes', '名前'),
  tabs: (code) => code.replace(/^ \*.*/gm, (line) => line.replaceAll(' ', '\t')),
  'no-break spaces': (code) => code.replace(/^.\*.*/gm, (line) => line.replaceAll(' ', '\u00a0')),
  shebang: (code) => `#!/usr/bin/env php\n${code.replace('\n', ' ')}`,
  'inline HTML': (code) => code.replace('// Café', '?><p>Café <?= 1 ?></p><?php'),
  'upper case': (code) =>
    code.replace(/\b(?:php|namespace|function|array|int|string)\b|(?<!@)return/g, (word) => word.toUpperCase()),
  'no final newline': (code) => code.trimEnd(),
};

test('a file gives the same findings however it is saved', () => {
  const names = Object.keys(FORMS).sort();
  const { lines } = check(
    Object.fromEntries(names.map((name, index) => [`${name}.php`, FORMS[name](CODE.replace('SPACE', `N${index}`))])),
    '.',
  );
  const expected = ['5 error InvalidReturnType', '7 error InvalidReturnStatement', '10 error InvalidArgument'];
  expect(lines.toSorted()).toEqual(names.flatMap((name) => expected.map((each) => `${name}.php:${each}`)).sort());
});

test('a file that cannot be PHP is an error that names the cause, and the others are still checked', () => {
  const { issues, status } = check(
    {
      'a.php': Buffer.from('\ufeff<?php echo 1;', 'utf16le'),
      'b.php': Buffer.from('<?php echo 1;', 'utf16le').swap16(),
      'c.php': Buffer.from([0x89, 0x50, 0, 0, 0x1b, 0xff]),
      'd.php': `<?php ${' '.repeat(2 ** 24)}`,
      'e.php': `<?php $a = ${'('.repeat(30_000)}1${')'.repeat(30_000)};`,
      'f.php': '<?php echo "\0"; gone(); __halt_compiler();\0\x01',
    },
    '.',
  );
  const causes = ['UTF-16', 'UTF-16', 'binary', 'limit of 16 MiB', 'nested too deeply', 'gone'];
  expect([status, issues.map(({ message }) => message)]).toEqual([
    2,
    causes.map((cause) => expect.stringContaining(cause)),
  ]);
});

test.skipIf(process.platform === 'win32')('links that lead nowhere are named', () => {
  const root = temporaryProject({ 'src/a.php': '' });
  for (const [name, target] of [
    ['up', '.'],
    ['self.php', 'self.php'],
    ['lost.php', 'gone.php'],
  ])
    symlinkSync(target, join(root, 'src', name));
  const { status, stderr } = checkIn(root, 'src');
  expect(status).toBe(0);
  for (const pattern of [/up: the link loops/, /self\.php: too many symbolic links/, /lost\.php: no such file/])
    expect(stderr).toMatch(pattern);
  expect(checkIn(root, 'src/self.php')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/self\.php: too many symbolic links/),
  });
});

test.skipIf(!process.getuid?.())('an unreadable file stops the run', () => {
  const root = temporaryProject({ 'a.php': '' });
  chmodSync(join(root, 'a.php'), 0);
  expect(checkIn(root, '.')).toMatchObject({ status: 1, stderr: expect.stringMatching(/a\.php: permission denied/) });
});
