// Compares the types that Canticle and Larastan give to each `\PHPStan\dumpType()` line of a Laravel application.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { globSync } from 'tinyglobby';
import { compare, spelled, VERDICTS } from './compare.mjs';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const DUMP = /\\PHPStan\\dumpType\((.*)\);/;
const DUMPED = 'Dumped type: ';

const program = new Command('npm run larastan --')
  .requiredOption('--vendor <dir>', 'a vendor folder with Laravel 12 and Larastan; nothing is installed')
  .option('--app <dir>', 'the application, with its composer.json and phpstan.neon', here('app'))
  .option('--list', 'print every expression whose types are not the same')
  .option('--reuse', "keep the copy and Larastan's answers, until the application or the packages change")
  .parse();
const options = program.opts();

function fail(message) {
  console.error(message);
  process.exit(1);
}

function execute(folder, command, ...args) {
  const result = spawnSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (result.error) fail(`${command} cannot be started: ${result.error.message}`);
  return result;
}

function reportOf(tool, { stdout, stderr }) {
  if (!/^[[{]/.test(stdout)) fail(`${tool} gave no report:\n${stdout}${stderr}`);
  return JSON.parse(stdout);
}

function expressionsIn(file) {
  return readFileSync(join(options.app, file), 'utf8')
    .split('\n')
    .flatMap((text, at) => (DUMP.test(text) ? [{ file, place: `${file}:${at + 1}`, code: DUMP.exec(text)[1] }] : []));
}

/** The vendor folder is copied, as its autoloader finds the application by its own real path. */
function copyInto(folder, files) {
  for (const file of files) cpSync(join(options.app, file), join(folder, file));
  cpSync(realpathSync(options.vendor), join(folder, 'vendor'), { recursive: true, verbatimSymlinks: true });
  mkdirSync(join(folder, 'bootstrap/cache'), { recursive: true });
  const result = execute(folder, 'composer', 'dump-autoload', '--no-interaction', '--no-scripts', '--no-plugins');
  if (result.status !== 0) fail(`Composer could not write the autoloader:\n${result.stderr}`);
}

/** Maps `FILE:LINE` to the type dumped there. */
function dumpsOf(messages) {
  const dumps = messages.filter(([, message]) => message.startsWith(DUMPED));
  return Object.fromEntries(dumps.map(([place, message]) => [place, message.slice(DUMPED.length)]));
}

function runLarastan(folder, paths) {
  const flags = ['--error-format=json', '--no-progress', '--memory-limit=2G'];
  const report = reportOf('Larastan', execute(folder, 'php', 'vendor/bin/phpstan', 'analyse', ...flags, ...paths));
  if (report.errors.length > 0) fail(`Larastan failed:\n${report.errors.join('\n')}`);
  return dumpsOf(
    Object.entries(report.files).flatMap(([path, { messages }]) =>
      messages.map(({ line, message }) => [`${relative(folder, path)}:${line}`, message]),
    ),
  );
}

function runCanticle(folder, paths) {
  const flags = ['--output-format=json', '--show-info', '--no-cache', '--no-progress'];
  return reportOf('Canticle', execute(folder, process.execPath, here('../../bin/canticle.js'), ...flags, ...paths));
}

function folderFor(files) {
  const prefix = join(realpathSync(tmpdir()), 'canticle-larastan-');
  if (!options.reuse) {
    const folder = mkdtempSync(prefix);
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }
  const hash = createHash('sha256').update(readFileSync(join(options.vendor, 'composer/installed.json')));
  for (const file of files) hash.update(file).update(readFileSync(join(options.app, file)));
  return prefix + hash.digest('hex').slice(0, 16);
}

function print(rows) {
  const count = (test) => rows.filter(test).length;
  const having = (verdict, test = () => true) => count((row) => row.verdict === verdict && test(row));
  const listed = options.list ? Object.values(VERDICTS).filter((verdict) => verdict !== VERDICTS.same) : [];
  for (const row of listed.flatMap((verdict) => rows.filter((each) => each.verdict === verdict))) {
    console.log(`${row.verdict}: ${row.place}  ${row.code}`);
    console.log(`  Canticle  ${row.ours ?? '(no type)'}\n  Larastan  ${row.theirs ?? '(no type)'}`);
    if (row.note) console.log(`  Not compared: ${row.note}`);
  }
  const isUnknown = ({ theirs }) => spelled(theirs) === 'mixed';
  const remarks = {
    [VERDICTS.same]: ` (${having(VERDICTS.same, isUnknown)} are mixed in both)`,
    [VERDICTS.ours]: ` (${having(VERDICTS.ours, isUnknown)} are mixed in Larastan)`,
    [VERDICTS.different]: ` (${count((row) => row.note)} could not be compared)`,
  };
  for (const verdict of Object.values(VERDICTS))
    console.log(`${String(having(verdict)).padStart(5)}  ${verdict}${remarks[verdict] ?? ''}`);
  const agreed = having(VERDICTS.same) + having(VERDICTS.ours);
  console.log(`Same or more exact: ${agreed} of ${rows.length} (${((100 * agreed) / rows.length).toFixed(1)}%)`);
}

for (const [folder, name] of [
  [options.vendor, 'laravel/framework'],
  [options.vendor, 'larastan/larastan'],
  [options.app, 'composer.json'],
  [options.app, 'phpstan.neon'],
]) {
  if (!existsSync(join(folder, name))) fail(`${resolve(folder)} has no ${name}.`);
}

const files = globSync('**', { cwd: options.app, ignore: ['vendor', 'node_modules'] }).sort();
const expressions = files.filter((file) => file.endsWith('.php')).flatMap(expressionsIn);
if (expressions.length === 0) fail(`${resolve(options.app)} has no \\PHPStan\\dumpType() line.`);
const paths = [...new Set(expressions.map(({ file }) => file))];

const folder = folderFor(files);
const kept = join(folder, 'larastan.json');
if (!existsSync(kept)) {
  rmSync(folder, { recursive: true, force: true });
  copyInto(folder, files);
  writeFileSync(kept, JSON.stringify(runLarastan(folder, paths)));
}
const theirs = JSON.parse(readFileSync(kept, 'utf8'));
const ours = dumpsOf(runCanticle(folder, paths).map((each) => [`${each.file_name}:${each.line_from}`, each.message]));

const pairs = expressions.map((each) => ({ ...each, ours: ours[each.place], theirs: theirs[each.place] }));
const isTyped = (pair) => pair.ours !== undefined && pair.theirs !== undefined;
const compared = compare(pairs.filter(isTyped), (code) => {
  const name = `subtypes-${process.pid}.php`;
  writeFileSync(join(folder, name), code);
  const issues = runCanticle(folder, [name]);
  rmSync(join(folder, name));
  return issues;
});
const untyped = pairs.filter((pair) => !isTyped(pair));
print([...(await compared), ...untyped.map((pair) => ({ ...pair, verdict: VERDICTS.different, note: 'no type' }))]);
