// Times Canticle beside Psalm and PHPStan on the same files, then by itself after edits, or on extreme code. It installs nothing.
import { existsSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { linesOf, median, phpFiles, timeWatchedEdits, withCopies } from './bench/edits.mjs';
import { countErrors, LAUNCHER, measure, TIME } from './bench/measure.mjs';
import { stress } from './bench/stress.mjs';

const USAGE =
  'npm run bench -- --project DIR [--path src]... [--psalm BIN] [--phpstan BIN] [--php-version 8.3] [--runs 1]' +
  ' [--namespace NAME]';
const THREADS = 2;
const COPIES = 10;

const ownFlags = ({ paths, phpVersion }) => [
  `--threads=${THREADS}`,
  '--error-level=1',
  `--php-version=${phpVersion}`,
  '--output-format=json',
  ...paths,
];
const canticle = (...flags) => ({
  name: 'Canticle',
  command: (job) => [process.execPath, LAUNCHER, ...flags, ...ownFlags(job)],
  errors: countErrors,
});

/** Each tool at its strictest. `scratch` is a fresh folder for its config and cache. */
const TOOLS = [
  canticle('--no-cache'),
  { name: 'Psalm', flag: 'psalm', command: psalmCommand, errors: countErrors },
  { name: 'PHPStan', flag: 'phpstan', command: phpstanCommand, errors: ({ totals }) => totals.file_errors },
];

function psalmCommand({ psalm, project, paths, phpVersion }, scratch) {
  const config = join(scratch, 'psalm.xml');
  const escape = (path) => path.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const entries = paths.map((path) => `<${path.endsWith('.php') ? 'file' : 'directory'} name="${escape(path)}"/>`);
  writeFileSync(
    config,
    `<?xml version="1.0"?>
<psalm xmlns="https://getpsalm.org/schema/config" errorLevel="1" phpVersion="${phpVersion}" resolveFromConfigFile="false"
  findUnusedCode="false" ensureOverrideAttribute="false"><projectFiles>${entries.join('')}</projectFiles></psalm>\n`,
  );
  const flags = [`--threads=${THREADS}`, '--no-cache', '--no-progress', '--output-format=json'];
  return [psalm, `--config=${config}`, `--root=${project}`, ...flags];
}

function phpstanCommand({ phpstan, paths, phpVersion }, scratch) {
  const config = join(scratch, 'phpstan.neon');
  const [major, minor] = phpVersion.split('.').map(Number);
  const parallel = { maximumNumberOfProcesses: THREADS };
  const parameters = { level: 'max', paths, tmpDir: scratch, phpVersion: major * 10000 + minor * 100, parallel };
  // JSON is valid NEON.
  writeFileSync(config, JSON.stringify({ parameters }));
  return [phpstan, 'analyse', `--configuration=${config}`, '--memory-limit=-1', '--no-progress', '--error-format=json'];
}

function readJob() {
  const text = { type: 'string' };
  const { values: flags } = parseArgs({
    options: {
      project: text,
      path: { ...text, multiple: true },
      psalm: text,
      phpstan: text,
      'php-version': text,
      runs: text,
      namespace: text,
    },
  });
  const runs = Number(flags.runs ?? 1);
  if (!flags.project || !Number.isInteger(runs) || runs < 1)
    throw new Error(`Usage: ${USAGE}\n   or: npm run bench -- --stress`);
  // npm runs scripts in the package's folder; INIT_CWD is where the user typed the command.
  const locate = (path) => path && resolve(process.env.INIT_CWD ?? '.', path);
  const [project, psalm, phpstan] = [flags.project, flags.psalm, flags.phpstan].map(locate);
  const paths = (flags.path ?? ['src']).map((path) => resolve(project, path));
  const missing = [TIME.path, ...paths, psalm, phpstan].find((path) => path && !existsSync(path));
  if (missing) throw new Error(`${missing} does not exist`);
  return {
    project,
    paths,
    psalm,
    phpstan,
    runs,
    namespace: flags.namespace,
    phpVersion: flags['php-version'] ?? '8.3',
  };
}

function medianRun(tool, job) {
  return median(
    Array.from({ length: job.runs }, () => measure(tool, job)),
    ({ seconds }) => seconds,
  );
}

/** Gives Canticle's own result. */
function compare(title, job) {
  console.log(
    `\n${title}\n\n| Tool | Wall time | Ratio | Peak memory, largest process | Ratio | Errors |\n|---|--:|--:|--:|--:|--:|`,
  );
  let own;
  for (const tool of TOOLS.filter(({ flag }) => !flag || job[flag])) {
    const { seconds, mebibytes, errors } = medianRun(tool, job);
    own ??= { seconds, mebibytes };
    const time = `${seconds.toFixed(2)} s | ${(seconds / own.seconds).toFixed(1)}×`;
    const memory = `${mebibytes.toFixed(0)} MiB | ${(mebibytes / own.mebibytes).toFixed(1)}×`;
    console.log(`| ${tool.name} | ${time} | ${memory} | ${errors} |`);
  }
  return own;
}

async function timeLaterRuns(job, cold) {
  const row = (work, seconds) =>
    console.log(`| ${work} | ${seconds.toFixed(3)} s | 1/${(cold.seconds / seconds).toFixed(1)} |`);
  console.log('\n| Canticle | Wall time | Of the cold time |\n|---|--:|--:|');
  await withCopies(job, 1, async (copy) => {
    process.env.XDG_CACHE_HOME = join(copy.project, 'cache');
    row('Filling the cache', measure(canticle(), copy).seconds);
    row('Nothing changed', medianRun(canticle(), copy).seconds);
    const edits = await timeWatchedEdits(copy, ownFlags(copy));
    row(`One body edited under --watch, median of ${edits.length}`, median(edits));
    row('The slowest of those', Math.max(...edits));
  });
}

async function timeCopies(job, cold, lines) {
  const { seconds, mebibytes } = await withCopies(job, COPIES, (copies) => measure(TOOLS[0], copies));
  const perLine = (large, small) => `${(large / COPIES / small).toFixed(2)}× per line`;
  console.log(
    `\n${COPIES} copies, ${lines * COPIES} lines: ${seconds.toFixed(1)} s (${perLine(seconds, cold.seconds)}),` +
      ` ${mebibytes.toFixed(0)} MiB (${perLine(mebibytes, cold.mebibytes)})`,
  );
}

async function bench(job) {
  const files = phpFiles(job.paths);
  console.log(`PHP ${job.phpVersion}; ${THREADS} threads; median of ${job.runs}`);
  const cold = compare(`Cold: ${files.length} files, ${linesOf(files)} lines`, job);
  const small = files[files.length >> 1];
  compare(`Cold, the file of median size: ${basename(small.path)}, ${linesOf([small])} lines`, {
    ...job,
    paths: [small.path],
  });
  await timeLaterRuns(job, cold);
  if (job.namespace) await timeCopies(job, cold, linesOf(files));
}

try {
  const job = process.argv.includes('--stress') ? undefined : readJob();
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}; Node ${process.versions.node}`);
  if (job) await bench(job);
  else stress();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
