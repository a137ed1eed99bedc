// The example projects do what the README and their comments say.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const ROOT = new URL('..', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');
const canticle = (...args) =>
  spawnSync(process.execPath, ['bin/canticle.js', ...args], { cwd: fileURLToPath(ROOT), encoding: 'utf8' });

function expectInReadme(stdout, start) {
  const quoted = read('README.md')
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter((line) => line.startsWith(start));
  expect(quoted).not.toEqual([]);
  for (const line of quoted) expect(stdout).toContain(line);
}

test('the shop passes at the strictest level, and shows its inferred types', () => {
  const { status, stdout } = canticle('--show-info', '--error-level=1', '--output-format=json', 'examples/shop/src');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).map(({ message }) => message.replace(/\w+\\/g, ''))).toEqual([
    '$scanned: Collection<Product|null>',
    '$known: Collection<Product>',
    '$lines: Collection<array{name: string, cents: int<0, max>}>',
    '$total: int<0, max>',
  ]);
});

test('each mistake gives the error that its comment names', () => {
  const { status, stdout } = canticle('--output-format=json', 'examples/mistakes/src');
  const marked = read('examples/mistakes/src/Mistakes.php')
    .split('\n')
    .flatMap((text, index) => [...text.matchAll(/\/\/ error: (\w+)/g)].map(([, name]) => `${index + 1} ${name}`));
  expect(status).toBe(2);
  expect(JSON.parse(stdout).map(({ line_from, type }) => `${line_from} ${type}`)).toEqual(marked);
});

test('the README quotes real output', () => {
  expectInReadme(canticle('--show-info', 'examples/shop/src').stdout, 'INFO:');
  expectInReadme(canticle('examples/mistakes/src').stdout, 'ERROR:');
});
