// Times Canticle beside Psalm and PHPStan on the same files, each from cold, or by itself on extreme code. It installs nothing.
import { existsSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { countErrors, LAUNCHER, measure, TIME } from './bench/measure.mjs';
import { stress } from './bench/stress.mjs';

const USAGE = 'npm run bench -- --project DIR [--path src]... [--psalm BIN] [--phpstan BIN] [--php-version 8.3] [--runs 1]';
const PEER_THREADS = 2;

/** Each tool at its strictest. `scratch` is a fresh folder for its config and cache. */
const TOOLS = [
  {
    name: 'Canticle',
    command: ({ paths, phpVersion }) => [
      process.execPath, LAUNCHER, '--no-cache', '--error-level=1', `--php-version=${phpVersion}`, '--output-format=json',
      ...paths,
    ],
    errors: countErrors,
  },
  { name: 'Psalm', flag: 'psalm', command: psalmCommand, errors: countErrors },
  { name: 'PHPStan', flag: 'phpstan', command: phpstanCommand, errors: ({ totals }) => totals.file_errors },
];

function psalmCommand({ psalm, project, paths, phpVersion }, scratch) {
  const config = join(scratch, 'psalm.xml');
  const escape = (path) => path.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const entries = paths.map((path) => `<${path.endsWith('.php') ? 'file' : 'directory'} name="${escape(path)}"/>`);
  writeFileSync(config, `<?xml version="1.0"?>
<psalm xmlns="https://getpsalm.org/schema/config" errorLevel="1" phpVersion="${phpVersion}" resolveFromConfigFile="false"
  findUnusedCode="false" ensureOverrideAttribute="false"><projectFiles>${entries.join('')}</projectFiles></psalm>\n`);
  const flags = [`--threads=${PEER_THREADS}`, '--no-cache', '--no-progress', '--output-format=json'];
  return [psalm, `--config=${config}`, `--root=${project}`, ...flags];
}

function phpstanCommand({ phpstan, paths, phpVersion }, scratch) {
  const config = join(scratch, 'phpstan.neon');
  const [major, minor] = phpVersion.split('.').map(Number);
  const parallel = { maximumNumberOfProcesses: PEER_THREADS };
  const parameters = { level: 'max', paths, tmpDir: scratch, phpVersion: major * 10000 + minor * 100, parallel };
  // JSON is valid NEON.
  writeFileSync(config, JSON.stringify({ parameters }));
  return [phpstan, 'analyse', `--configuration=${config}`, '--memory-limit=-1', '--no-progress', '--error-format=json'];
}

function readJob() {
  const text = { type: 'string' };
  const { values: flags } = parseArgs({
    options: { project: text, path: { ...text, multiple: true }, psalm: text, phpstan: text, 'php-version': text, runs: text },
  });
  const runs = Number(flags.runs ?? 1);
  if (!flags.project || !Number.isInteger(runs) || runs < 1) throw new Error(`Usage: ${USAGE}\n   or: npm run bench -- --stress`);
  // npm runs scripts in the package's folder; INIT_CWD is where the user typed the command.
  const locate = (path) => path && resolve(process.env.INIT_CWD ?? '.', path);
  const [project, psalm, phpstan] = [flags.project, flags.psalm, flags.phpstan].map(locate);
  const paths = (flags.path ?? ['src']).map((path) => resolve(project, path));
  const missing = [TIME.path, ...paths, psalm, phpstan].find((path) => path && !existsSync(path));
  if (missing) throw new Error(`${missing} does not exist`);
  return { project, paths, psalm, phpstan, runs, phpVersion: flags['php-version'] ?? '8.3' };
}

function compare(job) {
  console.log(`${job.paths.join(', ')}; PHP ${job.phpVersion}; median of ${job.runs}\n`);
  console.log('| Tool | Wall time | Ratio | Peak memory, largest process | Ratio | Errors |\n|---|--:|--:|--:|--:|--:|');
  let own;
  for (const tool of TOOLS.filter(({ flag }) => !flag || job[flag])) {
    const results = Array.from({ length: job.runs }, () => measure(tool, job)).sort((a, b) => a.seconds - b.seconds);
    const { seconds, mebibytes, errors } = results[job.runs >> 1];
    own ??= { seconds, mebibytes };
    const time = `${seconds.toFixed(2)} s | ${(seconds / own.seconds).toFixed(1)}×`;
    const memory = `${mebibytes.toFixed(0)} MiB | ${(mebibytes / own.mebibytes).toFixed(1)}×`;
    console.log(`| ${tool.name} | ${time} | ${memory} | ${errors} |`);
  }
}

try {
  const job = process.argv.includes('--stress') ? undefined : readJob();
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}; Node ${process.versions.node}`);
  if (job) compare(job);
  else stress();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
