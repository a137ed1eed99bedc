// Compares Canticle with Psalm on real libraries. docs/corpus.md gives the options and the method.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { globSync } from 'tinyglobby';
import { withoutAbsentPackages } from './absent.mjs';
import { compare, describe, errorsOf } from './compare.mjs';
import { GROUPS, LIBRARIES, PSALM } from './libraries.mjs';
import { runMutations } from './mutations.mjs';
import { sample } from './sample.mjs';
import { install, runCanticle, runPsalm, ToolError, writeConfig } from './tools.mjs';

function libraryNamed(name) {
  const library = LIBRARIES.find((each) => each.name === name);
  if (!library) throw new InvalidArgumentError(`The libraries are ${LIBRARIES.map((each) => each.name).join(', ')}.`);
  return library;
}

function addLibraries(name, others = []) {
  return [...new Set([...others, ...(Object.hasOwn(GROUPS, name) ? GROUPS[name] : [libraryNamed(name)])])];
}

function addFolder(text, folders) {
  const [, name, path] = /^([\w-]+)=(.+)$/.exec(text) ?? [];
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
  .argument('[libraries...]', `libraries, or the groups ${Object.keys(GROUPS).join(', ')} (default: all)`, addLibraries)
  .option(
    '--dir <dir>',
    'where libraries and reports are kept',
    (path) => resolve(path),
    join(tmpdir(), 'canticle-corpus'),
  )
  .option('--psalm <bin>', 'use this Psalm, and install none', (path) => resolve(path))
  .option('--folder <name=dir>', 'use this installed copy of a library', addFolder, {})
  .option('--reuse', "take Psalm's reports from the last run")
  .addOption(new Option('--psalm-only', "make Psalm's reports, and do not run Canticle").conflicts('mutations'))
  .option('--list', 'print every difference')
  .option('--sample <count>', 'print so many random extra errors, and as many missed ones', wholeNumber)
  .option('--net', 'list and sample only the net extra errors')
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

function levelOneConfig({ name, paths }) {
  return writeConfig(join(options.dir, `${name}.xml`), paths);
}

function compareAtLevelOne(library, folder) {
  const { name, paths } = library;
  const config = levelOneConfig(library);
  const ours = runCanticle(folder, config);
  const result = compare(psalmReport(name, folder, config), ours);
  return { name, lines: countLines(folder, paths), ...result, netExtra: withoutAbsentPackages(result.extra, folder) };
}

/** Psalm may be unable to load the plugins that a config names, which leaves our own count. */
function compareUnderOwnConfig({ name, ownConfig }, folder) {
  const config = join(folder, ownConfig);
  const ours = runCanticle(folder, config);
  const theirs = attempt(`${name} under its ${ownConfig}`, () => psalmReport(`${name}-own`, folder, config));
  if (!theirs) return [name, errorsOf(ours).length, 'did not run', '', ''];
  const { total, extra, missed } = compare(theirs, ours);
  for (const issue of options.list ? extra : []) console.log(`+ ${name}-own ${describe(issue)}`);
  return [name, errorsOf(ours).length, total, extra.length, share(total - missed.length, total)];
}

function printDifferences(results) {
  for (const [sign, side] of [
    ['+', options.net ? 'netExtra' : 'extra'],
    ['-', 'missed'],
  ]) {
    const lines = results.flatMap((result) => result[side].map((issue) => `${sign} ${result.name} ${describe(issue)}`));
    const placeOf = (line) => line.slice(0, line.indexOf(': '));
    for (const line of options.list ? lines : sample(lines, options.sample ?? 0, options.seed, placeOf))
      console.log(line);
  }
}

function sumOf(results) {
  const sum = (field) => results.reduce((count, result) => count + result[field], 0);
  const lists = ['extra', 'netExtra', 'missed', 'unmarked'].map((field) => [
    field,
    results.flatMap((result) => result[field]),
  ]);
  return { name: 'All', lines: sum('lines'), total: sum('total'), ...Object.fromEntries(lists) };
}

const AGREEMENT_HEAD = [
  'Library',
  'Lines',
  'Extra',
  'Per 1,000 lines',
  'Net extra',
  'Per 1,000 lines',
  "Psalm's errors",
  'Reproduced',
  'On a line that we mark',
];

function agreementRow({ name, lines, total, extra, netExtra, missed, unmarked }) {
  return [
    name,
    lines,
    ...[extra, netExtra].flatMap(({ length }) => [length, ((1000 * length) / lines).toFixed(1)]),
    total,
    share(total - missed.length, total),
    share(total - unmarked.length, total),
  ];
}

function reportAgreement() {
  const [results, ownRows] = [[], []];
  for (const library of chosen) {
    const folder = folderOf(library);
    if (folder && library.paths) attempt(library.name, () => results.push(compareAtLevelOne(library, folder)));
    if (folder && library.ownConfig) attempt(library.name, () => ownRows.push(compareUnderOwnConfig(library, folder)));
  }
  printDifferences(results);
  printTable(AGREEMENT_HEAD, (results.length > 1 ? [...results, sumOf(results)] : results).map(agreementRow));
  printTable(['Under its own config', 'Our errors', "Psalm's errors", 'Extra', 'Reproduced'], ownRows);
}

/** Lets libraries be prepared, and yet stay unseen until they are measured. */
function keepPsalmReports() {
  for (const library of chosen) {
    const { name, paths, ownConfig } = library;
    const folder = folderOf(library);
    if (folder && paths) attempt(name, () => psalmReport(name, folder, levelOneConfig(library)));
    if (folder && ownConfig) attempt(name, () => psalmReport(`${name}-own`, folder, join(folder, ownConfig)));
  }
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
    join(install(join(options.dir, 'psalm'), PSALM), 'vendor/bin/psalm'),
  );
const report = options.mutations ? reportMutations : reportAgreement;
if (psalmBinary) (options.psalmOnly ? keepPsalmReports : report)();
