// How files are found, read and written.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  closeSync,
  constants,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findFiles } from '../../src/host/files/discovery.js';
import { isWithin, kindOf, namesIn, readFile, writeAtomically } from '../../src/host/files/disk.js';
import { analyzeFiles, analyzeIn } from '../support/in-process.js';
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
  // PHP rejects a namespace after the mark.
  'byte order mark': (code) => `\ufeff${code.replace(/namespace \w+;/, '')}`,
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

test('a file gives the same findings however it is saved', async () => {
  const names = Object.keys(FORMS).sort();
  const { lines } = await analyzeFiles(
    Object.fromEntries(names.map((name, index) => [`${name}.php`, FORMS[name](CODE.replace('SPACE', `N${index}`))])),
    '.',
  );
  const expected = ['5 error InvalidReturnType', '7 error InvalidReturnStatement', '10 error InvalidArgument'];
  expect(lines.toSorted()).toEqual(names.flatMap((name) => expected.map((each) => `${name}.php:${each}`)).sort());
});

test('a file that cannot be PHP is an error that names the cause, and the others are still checked', async () => {
  const { issues } = await analyzeFiles(
    {
      'a.php': Buffer.from('\ufeff<?php echo 1;', 'utf16le'),
      'b.php': Buffer.from('<?php echo 1;', 'utf16le').swap16(),
      'c.php': Buffer.from([0x89, 0x50, 0, 0, 0x1b, 0xff]),
      'd.php': `<?php ${' '.repeat(2 ** 24)}`,
      'f.php': '<?php echo "\0"; gone(); __halt_compiler();\0\x01',
    },
    '.',
  );
  const causes = ['UTF-16', 'UTF-16', 'binary', 'limit of 16 MiB', 'gone'];
  expect(issues).toMatchObject(causes.map((cause) => ({ severity: 'error', message: expect.stringContaining(cause) })));
});

describe.skipIf(process.platform === 'win32')('links', () => {
  function withLinks(files, links) {
    const root = temporaryProject(files);
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));
    return root;
  }

  test('that lead nowhere are named, unless they are ignored or cannot be code', async () => {
    const root = withLinks(
      {
        'psalm.xml':
          '<psalm><projectFiles><ignoreFiles><file name="src/old.php"/></ignoreFiles></projectFiles></psalm>',
        'src/a.php': '',
      },
      { 'src/up': '.', 'src/self.php': 'self.php', 'src/lost.php': 'gone', 'src/old.php': 'gone', 'src/log': 'gone' },
    );
    const { issues, warnings } = await analyzeIn(root, 'src');
    expect([issues, warnings.toSorted()]).toEqual([
      [],
      [/up: the link loops/, /lost\.php: no such file/, /self\.php: too many symbolic links/].map((pattern) =>
        expect.stringMatching(pattern),
      ),
    ]);
    await expect(analyzeIn(root, 'src/self.php')).rejects.toThrow(/self\.php: too many symbolic links/);
  });

  test('give each file once, by its real path if that is found too', () => {
    const root = withLinks(
      { 'src/z/a.php': '', 'lib/b.php': '' },
      { 'src/a': 'z', 'src/m': '../lib', 'src/n': '../lib' },
    );
    expect(findFiles({ include: [join(root, 'src')], exclude: [] })).toEqual(
      ['src/m/b.php', 'src/z/a.php'].map((name) => join(root, name)),
    );
  });

  test('in an ignored folder are not examined', () => {
    const root = withLinks({ 'src/old/a.php': '' }, { 'src/old/lost.php': 'gone' });
    const warnings = [];
    const paths = { include: [join(root, 'src')], exclude: [join(root, 'src/old')] };
    expect([findFiles(paths, { warn: (warning) => warnings.push(warning) }), warnings]).toEqual([[], []]);
  });

  test('are written through, and the file keeps its permissions', () => {
    const root = withLinks({ 'real.xml': 'old' }, { 'link.xml': 'real.xml' });
    const [link, real] = [join(root, 'link.xml'), join(root, 'real.xml')];
    chmodSync(real, 0o600);
    writeAtomically(link, 'new');
    expect([lstatSync(link).isSymbolicLink(), readFileSync(real, 'utf8')]).toEqual([true, 'new']);
    expect([statSync(real).mode & 0o777, readdirSync(root)]).toEqual([0o600, ['link.xml', 'real.xml']]);
  });

  test('that loop are named once in an error', () => {
    const path = join(withLinks({}, { self: 'self' }), 'self');
    expect(() => namesIn(path)).toThrow(/^Cannot read [^:]*self: too many symbolic links/);
  });
});

test.skipIf(process.platform === 'win32')('a pipe is written to, and stays a pipe', () => {
  const path = join(temporaryProject({}), 'report.json');
  execFileSync('mkfifo', [path]);
  const reader = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(reader));
  writeAtomically(path, '[]');
  expect([readFileSync(reader, 'utf8'), statSync(path).isFIFO()]).toEqual(['[]', true]);
});

test('a file is read whole, or up to a limit', () => {
  const text = 'abcdefg'.repeat(200_000);
  const path = join(temporaryProject({ 'a.txt': text }), 'a.txt');
  expect([readFile(path, 'latin1') === text, readFile(path, 'latin1', 3)]).toEqual([true, 'abc']);
});

test('nothing is at a path that leads through a file', () => {
  const root = temporaryProject({ 'a.php': '' });
  expect([kindOf(join(root, 'a.php/b.php')), namesIn(join(root, 'a.php'))]).toEqual([undefined, []]);
});

test('a path is within the root of the disk, but not within a folder whose name it only starts with', () => {
  expect([isWithin(resolve('/src/a'), resolve('/')), isWithin(resolve('/src2'), resolve('/src'))]).toEqual([
    true,
    false,
  ]);
});

test.skipIf(process.platform !== 'linux')('a folder that cannot be read stops the search', () => {
  // The deepest folder's path is longer than the system allows, which stops every user, root too.
  const name = 'a'.repeat(250);
  const root = temporaryProject({
    [`top/${`${name}/`.repeat(10)}a.php`]: '',
    [`low/${`${name}/`.repeat(10)}a.php`]: '',
  });
  const moved = join(root, 'top', `${name}/`.repeat(10), 'low');
  renameSync(join(root, 'low'), moved);
  try {
    expect(() => findFiles({ include: [root], exclude: [] })).toThrow(/^Cannot read .*: name too long/);
    expect(findFiles({ include: [root], exclude: [moved] })).toHaveLength(1);
  } finally {
    renameSync(moved, join(root, 'low'));
  }
});

test.skipIf(!process.getuid?.())('an unreadable file stops the run', async () => {
  const root = temporaryProject({ 'a.php': '' });
  chmodSync(join(root, 'a.php'), 0);
  await expect(analyzeIn(root, '.')).rejects.toThrow(/a\.php: permission denied/);
});
