import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FILE_ENDINGS, REPORTERS } from '../../src/issues/reporters/formats.js';
import { psalmXml, runIn } from '../support/command.js';
import { temporaryProject } from '../support/temporary-project.js';

const entry = (file, code) => `<file src="${file}"><InvalidArgument><code>${code}</code></InvalidArgument></file>`;
const PROJECT = {
  'psalm.xml': psalmXml('errorBaseline="known.xml"'),
  'known.xml': `<files psalm-version="canticle">${entry('src/b.php', '[]')}${entry('src/c.php', 'fixed')}${entry('src/gone.php', '[]')}</files>`,
  'src/a.php': '<?php\nfunction weigh(int $grams): void {}\nfunction lose(mixed $any): void { $any->é(); }\n',
  'src/b.php': '<?php\nweigh([]);\nweigh("\u202e");\n',
  'src/c.php': '<?php\n/** @psalm-trace $n */\n$n = 1;\nweigh();\n',
  'src/d.php': '<?php\nweigh(;\n',
  'src/e.php': '<?php\nweigh(null);\n',
};

function shards(root, count, ...args) {
  return Array.from({ length: count }, (_, position) => {
    const path = join(root, `${position + 1}-of-${count}.json`);
    runIn(root, [`--shard=${position + 1}/${count}`, `--report=${path}`, ...args]);
    return path;
  });
}

test('merged shards give the same bytes as one run, in every format', () => {
  const root = temporaryProject(PROJECT);
  const parts = shards(root, 3, '--report-show-info=false').reverse();
  const names = FILE_ENDINGS.map(([ending]) => `out${ending}`);
  const outputOf = (...args) => {
    const { status, stdout, stderr } = runIn(root, [...args, ...names.map((name) => `--report=${name}`)]);
    const files = names.map((name) => readFileSync(join(root, name), 'utf8'));
    for (const name of names) rmSync(join(root, name));
    return { status, stdout, stderr, files };
  };
  const printedOnly = Object.keys(REPORTERS).filter((name) => !FILE_ENDINGS.some(([, format]) => format === name));
  for (const args of [
    ['--stats', '--report-show-info=false'],
    ...printedOnly.map((format) => [`--output-format=${format}`, '--show-info']),
  ]) {
    expect(outputOf('merge', ...parts, ...args), args.join(' ')).toEqual({ ...outputOf(...args), status: 2 });
  }
});

test('each unused baseline entry is reported by one shard', () => {
  const unused = shards(temporaryProject(PROJECT), 3).map((path) =>
    JSON.parse(readFileSync(path, 'utf8'))
      .issues.filter(({ type }) => type === 'UnusedBaselineEntry')
      .map(({ file_name }) => file_name),
  );
  expect(unused).toEqual([['src/gone.php'], [], ['src/c.php']]);
});

test('shards may come from different folders and from stdout, and the merge needs no project', () => {
  const [here, there, empty] = [temporaryProject(PROJECT), temporaryProject(PROJECT), temporaryProject({})];
  [here, there].forEach((root, position) =>
    writeFileSync(
      join(empty, `${position}.json`),
      runIn(root, [`--shard=${position + 1}/2`, '--output-format=json']).stdout,
    ),
  );
  expect(runIn(empty, ['merge', '0.json', '1.json', '--report=all.json']).status).toBe(2);
  expect(readFileSync(join(empty, 'all.json'), 'utf8')).toBe(
    runIn(here, ['--output-format=json', '--show-info']).stdout,
  );
});

test('a shard may have no files, and a clean merge exits with 0', () => {
  const root = temporaryProject({ 'a.php': '<?php echo 1;' });
  expect(runIn(root, ['merge', ...shards(root, 2, 'a.php')])).toMatchObject({
    status: 0,
    stdout: runIn(root, ['a.php']).stdout,
  });
});

test('refuses reports that do not make one whole run', () => {
  const root = temporaryProject(PROJECT);
  const [[one, two], [whole]] = [shards(root, 2), shards(root, 1)];
  const text = readFileSync(two, 'utf8');
  writeFileSync(join(root, 'cut.json'), text.slice(0, 200));
  writeFileSync(join(root, 'edited.json'), text.replace('"error"', '"info"'));
  writeFileSync(join(root, 'old.json'), text.replace(/"canticle":"[^"]*"/, '"canticle":"0.0.1"'));
  runIn(root, ['--report=plain.json']);
  runIn(root, ['--shard=2/2', '--error-level=5', '--report=lenient.json']);
  writeFileSync(join(root, 'src/e.php'), '<?php');
  runIn(root, ['--shard=2/2', '--report=later.json']);
  const cases = [
    [[], 'Name the reports'],
    [[one], 'no report for shard 2/2'],
    [[one, two, two], '2/2 is given twice'],
    [[one, whole], 'is one of 1'],
    [[one, 'cut.json'], 'cut.json is damaged'],
    [[one, 'edited.json'], 'edited.json is damaged'],
    [[one, 'old.json'], 'Canticle 0.0.1'],
    [[one, 'plain.json'], "not a shard's report"],
    [[one, 'lenient.json'], 'different runs'],
    [[one, 'later.json'], 'different runs'],
    [[one, 'absent.json'], 'Cannot read'],
    [[one, two, '--error-level=1'], '--error-level cannot be used with merge'],
  ];
  for (const [args, message] of cases) {
    expect(runIn(root, ['merge', ...args]), message).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  }
});

test('refuses a malformed shard, and a shard that would write the baseline', () => {
  const root = temporaryProject(PROJECT);
  for (const args of [
    ['--shard=0/2'],
    ['--shard=3/2'],
    ['--shard=1'],
    ['--shard=1/2', '--set-baseline'],
    ['--shard=1/2', '--update-baseline'],
  ]) {
    expect(runIn(root, args), args.join(' ')).toMatchObject({ status: 1, stderr: expect.stringContaining('--shard') });
  }
  expect(readFileSync(join(root, 'known.xml'), 'utf8')).toBe(PROJECT['known.xml']);
});
