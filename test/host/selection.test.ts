// What a config's wildcards match, and which folders the search for files enters.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadProject } from '../../src/host/project.js';
import { analyzeFiles } from '../support/in-process.js';
import { temporaryProject } from '../support/temporary-project.js';

const config = (entries, more = '') => `<psalm><projectFiles>${entries}</projectFiles>${more}</psalm>`;
const filesAt = (...names) => Object.fromEntries(names.map((name) => [name, '<?php']));
const directory = (name) => `<directory name="${name}"/>`;
const ignoring = (entry, attributes = '') => `${directory('src')}<ignoreFiles ${attributes}>${entry}</ignoreFiles>`;

function load(root, paths = []) {
  const { files, warnings } = loadProject({ root, paths, options: {} });
  return { names: files.map(({ name }) => name), warnings };
}

describe('wildcards', () => {
  const FILES = filesAt('src/a.php', 'src/Shop/b.php', 'src/Shop/notes.md', 'src/Shop/Till/c.php');
  const select = (entries) => load(temporaryProject({ ...FILES, 'psalm.xml': config(entries) }));

  test.each([
    [directory('src/*'), ['src/Shop/Till/c.php', 'src/Shop/b.php']],
    [directory('src/**'), ['src/Shop/Till/c.php', 'src/Shop/b.php', 'src/a.php']],
    [directory('s?c/**/[ST]ill'), ['src/Shop/Till/c.php']],
    [directory('src/*.php'), ['src/a.php']],
    ['<file name="src/*"/>', ['src/a.php']],
    [ignoring(directory('src/Sho?')), ['src/Shop/Till/c.php', 'src/Shop/b.php', 'src/a.php']],
    [ignoring(directory('src/*/')), ['src/a.php']],
    [ignoring('<file name="src/*"/>'), ['src/Shop/Till/c.php', 'src/Shop/b.php']],
    [ignoring(directory('gone*'), 'allowMissingFiles="true"'), ['src/Shop/Till/c.php', 'src/Shop/b.php', 'src/a.php']],
  ])('%s selects %j', (entries, names) => {
    expect(select(entries)).toEqual({ names, warnings: [] });
  });

  test.each([directory('src') + directory('lib/*'), ignoring('<file name="lib/*"/>')])(
    '%s gets a warning',
    (entries) => {
      expect(select(entries).warnings).toEqual([expect.stringMatching(/name="lib\/\*"> in .* matches nothing/)]);
    },
  );

  test("that match nothing do not hand the choice to Composer's rules", () => {
    const files = {
      ...FILES,
      'composer.json': { autoload: { classmap: ['src'] } },
      'psalm.xml': config(directory('lib/*')),
    };
    expect(() => load(temporaryProject(files))).toThrow(/No PHP files.*matches nothing/);
  });

  test('match a linked folder, and one that is as good as empty', () => {
    const entries = directory('mods/*') + directory('new/*');
    const root = temporaryProject({
      ...filesAt('out/a.php', 'mods/notes', 'new/one/.keep'),
      'psalm.xml': config(entries),
    });
    symlinkSync(join(root, 'out'), join(root, 'mods/linked'), 'junction');
    expect(load(root)).toEqual({ names: ['mods/linked/a.php'], warnings: [] });
  });
});

describe('the search for files', () => {
  const FILES = filesAt(
    'src/a.php',
    'src/views/vendor/b.php',
    'src/.made/c.php',
    'src/._a.php',
    'src/.git/d.php',
    'src/.idea/x.xml',
  );

  test('enters hidden folders under a config, and else warns of those with PHP files', () => {
    expect(load(temporaryProject({ ...FILES, 'psalm.xml': config(directory('src')) }))).toEqual({
      names: ['src/.made/c.php', 'src/a.php', 'src/views/vendor/b.php'],
      warnings: [],
    });
    expect(load(temporaryProject(FILES), ['src'])).toEqual({
      names: ['src/a.php', 'src/views/vendor/b.php'],
      warnings: [expect.stringMatching(/\.made: the folder is hidden/)],
    });
  });

  test('does not follow a link into what is ignored', () => {
    const root = temporaryProject({
      ...filesAt('src/a.php', 'old/b.php'),
      'psalm.xml': config(ignoring(directory('old'))),
    });
    symlinkSync(join(root, 'old'), join(root, 'src/linked'), 'junction');
    expect(load(root).names).toEqual(['src/a.php']);
  });

  test.each([
    [['src/tool/vendor/autoload.php'], '', 1],
    [['src/tool/vendor/autoload.php'], directory('src/tool/vendor'), 0],
    [['src/node_modules/b.php'], '', 1],
    [['src/node_modules/b.php', 'src/package.json'], '', 0],
  ])('skips the packages among %j, and ignoring %j gives %i warnings', (more, ignored, count) => {
    const root = temporaryProject({ ...filesAt('src/a.php', ...more), 'psalm.xml': config(ignoring(ignored)) });
    expect(load(root)).toEqual({
      names: ['src/a.php'],
      warnings: Array(count).fill(expect.stringContaining('holds installed packages')),
    });
  });
});

test('useStrictTypes makes the files of its folder strict', async () => {
  const { lines } = await analyzeFiles({
    'psalm.xml': config('<directory name="src" useStrictTypes="true"/><directory name="src2"/>'),
    'src/a.php': '<?php function label(string $text): void {} label(1);',
    'src2/b.php': '<?php label(1);',
  });
  expect(lines).toEqual(['src/a.php:1 error InvalidArgument', 'src2/b.php:1 error InvalidScalarArgument']);
});
