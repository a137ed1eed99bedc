// Runs the command on damaged copies of real PHP files, and keeps each batch that gives an InternalError, a crash or a hang.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { LAUNCHER } from '../bench/measure.mjs';
import { mutate, seededRandom } from './mutate.mjs';

const USAGE = 'Usage: npm run fuzz -- [--count 1000] [--seed 1] FOLDER...';
/** Neighbouring files are checked together, so that damaged declarations get used. Every fourth stays whole. */
const BATCH = 400;
const TIME_LIMIT_MS = 300_000;

function writeBatch(folder, paths, most, random) {
  const first = random(Math.max(1, paths.length - BATCH));
  let mutants = 0;
  paths.slice(first, first + BATCH).forEach((path, index) => {
    const source = readFileSync(path, 'latin1');
    const isDamaged = index % 4 !== 3 && mutants < most;
    if (isDamaged) mutants++;
    writeFileSync(join(folder, `${index}.php`), isDamaged ? mutate(source, random) : source, 'latin1');
  });
  return mutants;
}

function checkBatch(cwd) {
  const command = [LAUNCHER, '--no-cache', '--output-format=json', '.'];
  const { status, stdout, stderr, error } = spawnSync(process.execPath, command, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: TIME_LIMIT_MS,
  });
  if (status !== 0 && status !== 2) return { unparsed: 0, faults: [`${cwd}: no report: ${error?.message ?? stderr}`] };
  const ofType = (wanted) => JSON.parse(stdout).filter(({ type }) => type === wanted);
  const faults = ofType('InternalError').map(
    ({ file_path, line_from, message }) => `${file_path}:${line_from}: ${message}`,
  );
  return { unparsed: ofType('ParseError').length, faults };
}

function main() {
  const options = { count: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [count, seed] = [Number(values.count), Number(values.seed)];
  const paths = positionals.flatMap((folder) =>
    globSync('**/*.php', { cwd: resolve(process.env.INIT_CWD ?? '.', folder), absolute: true }).sort(),
  );
  if (paths.length === 0 || !Number.isInteger(count) || !Number.isInteger(seed)) throw new Error(USAGE);
  const random = seededRandom(seed);
  const totals = { mutants: 0, unparsed: 0, faults: 0 };
  while (totals.mutants < count) {
    const folder = mkdtempSync(join(tmpdir(), 'canticle-fuzz-'));
    totals.mutants += writeBatch(folder, paths, count - totals.mutants, random);
    const { unparsed, faults } = checkBatch(folder);
    totals.unparsed += unparsed;
    totals.faults += faults.length;
    if (faults.length > 0) console.log(faults.join('\n'));
    else rmSync(folder, { recursive: true });
  }
  console.log(
    `${totals.mutants} mutants of ${paths.length} files, ${totals.unparsed} of them syntax errors; ${totals.faults} faults`,
  );
  return totals.faults === 0 ? 0 : 1;
}

try {
  process.exitCode = main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
