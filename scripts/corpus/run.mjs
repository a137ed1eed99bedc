// Compares Canticle with Psalm on real libraries. docs/corpus.md gives the options and the method.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { globSync } from 'tinyglobby';
import { compare, describe, errorsOf } from './compare.mjs';
import { LIBRARIES, PSALM } from './libraries.mjs';
import { runMutations } from './mutations.mjs';
import { sample } from './sample.mjs';
import { install, runCanticle, runPsalm, ToolError, writeConfig } from './tools.mjs';

function libraryNamed(name) {
  const library = LIBRARIES.find((each) => each.name === name);
  if (!library) throw new InvalidArgumentError(`The libraries are ${LIBRARIES.map((each) => each.name).join(', ')}.`);
  return library;
}

function addFolder(text, folders) {
  const [, name, path] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (!path) throw new InvalidArgumentError('Write it as NAME=DIR.');
  if (!existsSync(join(path, 'vendor/autoload.php')))
    throw new InvalidArgumentError(`${path} has no vendor/autoload.php.`);
  return { ...folders, [libraryNamed(name).name]: resolve(path) };
}

function wholeNumber(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const program = new Command('npm run corpus --')
  .argument('[libraries...]', 'the libraries to run (default: all)', (name, others = []) => [
    ...others,
    libraryNamed(name),
  ])
  .option(
    '--dir <dir>',
    'where libraries and reports are kept',
    (path) => resolve(path),
    join(tmpdir(), 'canticle-corpus'),
  )
  .option('--psalm <bin>', 'use this Psalm, and install none', (path) => resolve(path))
  .option('--folder <name=dir>', 'use this installed copy of a library', addFolder, {})
  .option('--reuse', "take Psalm's reports from the last run")
  .option('--list', 'print every difference')
  .option('--sample <count>', 'print so many random extra errors, and as many missed ones', wholeNumber)
  .option('--mutations', 'count the mutants that each tool catches')
  .option('--seed <number>', 'for samples and mutants', wholeNumber, 1)
  .parse();
const options = program.opts();
const chosen = program.processedArgs[0]?.length ? program.processedArgs[0] : LIBRARIES;

/** Gives undefined, after saying why, when a tool fails. The other libraries still run. */
function attempt(what, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    console.error(`${what}: ${error.message}`);
    process.exitCode = 1;
    return undefined;
  }
}

function folderOf(library) {
  const hint = `${library.name} (give a copy with --folder ${library.name}=DIR)`;
  return options.folder[library.name] ?? attempt(hint, () => install(join(options.dir, library.name), library));
}

function psalmReport(label, folder, config) {
  const kept = join(options.dir, `${label}.psalm.json`);
  if (options.reuse && existsSync(kept)) return JSON.parse(readFileSync(kept, 'utf8'));
  const report = runPsalm(psalmBinary, folder, config);
  writeFileSync(kept, JSON.stringify(report));
  return report;
}

function countLines(folder, paths) {
  const files = globSync(
    paths.map((path) => `${path}/**/*.php`),
    { cwd: folder, absolute: true },
  );
  return files.reduce((sum, file) => sum + readFileSync(file, 'latin1').split('\n').length - 1, 0);
}

function share(part, whole) {
  return whole === 0 ? '' : `${part} (${Math.round((100 * part) / whole)}%)`;
}

function printTable(head, rows) {
  if (rows.length === 0) return;
  const [first, ...rest] = [head, ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log([first, `|${'---|'.repeat(head.length)}`, ...rest, ''].join('\n'));
}

function compareAtLevelOne({ name, paths }, folder) {
  const config = writeConfig(join(options.dir, `${name}.xml`), paths);
  const ours = runCanticle(folder, config);
  return { name, lines: countLines(folder, paths), ...compare(psalmReport(name, folder, config), ours) };
}

/** Psalm may be unable to load the plugins that a config names, which leaves our own count. */
function compareUnderOwnConfig({ name, ownConfig }, folder) {
  const config = join(folder, ownConfig);
  const ours = runCanticle(folder, config);
  const theirs = attempt(`${name} under its ${ownConfig}`, () => psalmReport(`${name}-own`, folder, config));
  if (!theirs) return [name, errorsOf(ours).length, 'did not run', '', ''];
  const { total, extra, missed } = compare(theirs, ours);
  return [name, errorsOf(ours).length, total, extra.length, share(total - missed.length, total)];
}

function printDifferences(results) {
  for (const [sign, side] of [
    ['+', 'extra'],
    ['-', 'missed'],
  ]) {
    const lines = results.flatMap((result) => result[side].map((issue) => `${sign} ${result.name} ${describe(issue)}`));
    const placeOf = (line) => line.slice(0, line.indexOf(': '));
    for (const line of options.list ? lines : sample(lines, options.sample ?? 0, options.seed, placeOf))
      console.log(line);
  }
}

function reportAgreement() {
  const [results, ownRows] = [[], []];
  for (const library of chosen) {
    const folder = folderOf(library);
    if (folder) attempt(library.name, () => results.push(compareAtLevelOne(library, folder)));
    if (folder && library.ownConfig) attempt(library.name, () => ownRows.push(compareUnderOwnConfig(library, folder)));
  }
  printDifferences(results);
  printTable(
    ['Library', 'Lines', 'Extra', 'Extra per 1,000 lines', "Psalm's errors", 'Reproduced', 'On a line that we mark'],
    results.map(({ name, lines, total, extra, missed, unmarked }) => [
      name,
      lines,
      extra.length,
      ((1000 * extra.length) / lines).toFixed(1),
      total,
      share(total - missed.length, total),
      share(total - unmarked.length, total),
    ]),
  );
  printTable(['Under its own config', 'Our errors', "Psalm's errors", 'Extra', 'Reproduced'], ownRows);
}

function mutationRows({ name, mutable }, folder) {
  const label = `${name}-mutants-${options.seed}`;
  const psalm = (config) => psalmReport(label, folder, config);
  const results = runMutations({
    subjects: join(folder, mutable),
    folder,
    batch: join(options.dir, label),
    seed: options.seed,
    psalm,
  });
  return results.map(({ kind, all, byPsalm, byCanticle }) => {
    const onlyPsalm = byPsalm.filter((mutant) => !byCanticle.includes(mutant));
    for (const { id, file } of options.list ? onlyPsalm : []) console.log(`- ${label}/${id}.php, from ${file.name}`);
    return [
      name,
      kind,
      all.length,
      share(byPsalm.length, all.length),
      share(byCanticle.length, all.length),
      onlyPsalm.length,
    ];
  });
}

function reportMutations() {
  const subjects = chosen.filter(({ mutable }) => mutable);
  if (subjects.length === 0) program.error('None of these libraries has files to mutate.');
  const rows = subjects.flatMap((library) => {
    const folder = folderOf(library);
    return (folder && attempt(library.name, () => mutationRows(library, folder))) ?? [];
  });
  printTable(['Library', 'Swapped', 'Mutants', 'Psalm catches', 'Canticle catches', 'Only Psalm'], rows);
}

mkdirSync(options.dir, { recursive: true });
const psalmBinary =
  options.psalm ??
  attempt('Psalm (give a copy with --psalm BIN)', () =>
    join(install(join(options.dir, 'psalm'), { require: PSALM }), 'vendor/bin/psalm'),
  );
if (psalmBinary) (options.mutations ? reportMutations : reportAgreement)();
