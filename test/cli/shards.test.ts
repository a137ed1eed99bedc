// `--shard` and `canticle merge`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mergeShards, shardReport } from '../../src/cli/shards.js';
import { renderReport } from '../../src/host/rendered-report.js';
import { runProject } from '../../src/host/run.js';
import { checkShard } from '../../src/host/shard.js';
import { Workspace } from '../../src/host/workspace.js';
import { REPORTERS } from '../../src/issues/reporters/formats.js';
import { psalmXml, runIn } from '../support/command.js';
import { analyzeIn, requestIn, runMain } from '../support/in-process.js';
import { temporaryProject, writeFiles } from '../support/temporary-project.js';

const entry = (file, code) => `<file src="${file}"><InvalidArgument><code>${code}</code></InvalidArgument></file>`;
const PROJECT = {
  'psalm.xml': psalmXml('errorBaseline="known.xml"').replace('<directory', '<directory useStrictTypes="true"'),
  'composer.json': { bin: ['src/e.php'] },
  'known.xml': `<files psalm-version="canticle">${entry('src/b.php', '[]')}${entry('src/c.php', 'fixed')}${entry('src/gone.php', '[]')}</files>`,
  'src/a.php': '<?php\nfunction weigh(int $grams): void {}\nfunction lose(mixed $any): void { $any->é(); }\n',
  'src/b.php': '<?php\nweigh([]);\nweigh("\u202e");\n',
  'src/c.php': '<?php\n/** @psalm-trace $n */\n$n = 1;\nweigh();\n',
  'src/d.php': '<?php\nweigh(;\n',
  'src/e.php': '<?php\nweigh(null);\n',
};

async function reportOf(root, shard, ...args) {
  const request = requestIn(root, `--shard=${shard}`, ...args);
  return shardReport(await checkShard(await Workspace.open(request, true), request));
}

/** Writes the report of each shard, and gives their paths. */
async function writeShards(root, count, ...args) {
  const paths = Array.from({ length: count }, (_, position) => join(root, `${position + 1}-of-${count}.json`));
  for (const [position, path] of paths.entries())
    writeFileSync(path, await reportOf(root, `${position + 1}/${count}`, ...args));
  return paths;
}

test('merged shards give the same bytes as one run, in every format', async () => {
  const root = temporaryProject(PROJECT);
  const paths = (await writeShards(root, 3)).reverse();
  const reports = Object.keys(REPORTERS).flatMap((format) =>
    [true, false].map((showInfo) => ({ format, presentation: { showInfo, showSnippet: true, version: '1.0.0' } })),
  );
  const render = (result) => renderReport(result, { reports, stats: true });
  expect(render(mergeShards({ root, paths }))).toEqual({
    ...render(await runProject(requestIn(root))),
    hasErrors: true,
  });
});

test('each unused baseline entry is reported by one shard', async () => {
  const unused = (await writeShards(temporaryProject(PROJECT), 3)).map((path) =>
    JSON.parse(readFileSync(path, 'utf8'))
      .issues.filter(({ type }) => type === 'UnusedBaselineEntry')
      .map(({ file_name }) => file_name),
  );
  expect(unused).toEqual([['src/gone.php'], [], ['src/c.php']]);
});

test('shards may come from different folders, from stdout or a file, and the merge needs no project', async () => {
  const [here, there, empty] = [temporaryProject(PROJECT), temporaryProject(PROJECT), temporaryProject({})];
  const printed = runIn(here, ['--shard=1/2', '--output-format=json']).stdout;
  writeFiles(empty, { '1.json': printed });
  const toFile = [
    '--shard=2/2',
    `--report=${join(empty, '2.json')}`,
    '--report-show-info=false',
    '--output-format=text',
  ];
  expect(runIn(there, toFile)).toMatchObject({ status: 2, stdout: expect.stringMatching(/^\S+b\.php:3:7:error/) });
  expect(runIn(empty, ['merge', '1.json', '2.json', '--report=all.json']).status).toBe(2);
  expect(JSON.parse(readFileSync(join(empty, 'all.json'), 'utf8'))).toEqual((await analyzeIn(here)).issues);
});

test('a shard may have no files, and a clean merge exits with 0', async () => {
  const root = temporaryProject({ 'a.php': '<?php echo 1;' });
  expect(await runMain(root, ['merge', ...(await writeShards(root, 2, 'a.php'))])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/No errors found[^]*Checked 1 file and/),
  });
});

test('refuses reports that do not make one whole run', async () => {
  const root = temporaryProject(PROJECT);
  const [[one, two], [whole]] = [await writeShards(root, 2), await writeShards(root, 1)];
  const text = readFileSync(two, 'utf8');
  writeFiles(root, {
    'cut.json': text.slice(0, 200),
    'edited.json': text.replace('"error"', '"info"'),
    'old.json': text.replace(/"canticle":"[^"]*"/, '"canticle":"0.0.1"'),
    'plain.json': (await analyzeIn(root)).issues,
    'lenient.json': await reportOf(root, '2/2', '--error-level=5'),
    'unaccepted.json': await reportOf(root, '2/2', '--ignore-baseline'),
    'few.json': await reportOf(root, '1/20'),
    'src/e.php': '<?php',
  });
  writeFiles(root, { 'later.json': await reportOf(root, '2/2') });
  const cases = [
    [[], 'Name the reports'],
    [[one], 'no report for shard 2/2\n'],
    [['few.json'], 'no report for shards 2/20, 3/20, 4/20, 5/20, 6/20, 7/20, 8/20, 9/20, 10/20, 11/20, and more\n'],
    [[one, two, two], '2/2 is given twice'],
    [[one, whole], 'is one of 1'],
    [[one, 'cut.json'], 'cut.json is damaged'],
    [[one, 'edited.json'], 'edited.json is damaged'],
    [[one, 'old.json'], 'Canticle 0.0.1'],
    [[one, 'plain.json'], "not a shard's report"],
    [[one, 'lenient.json'], 'different runs'],
    [[one, 'unaccepted.json'], 'different runs'],
    [[one, 'later.json'], 'different runs'],
    [[one, 'absent.json'], 'Cannot read'],
  ];
  for (const [args, message] of cases) {
    expect(await runMain(root, ['merge', ...args]), message).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  }
});
