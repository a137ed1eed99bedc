// Generates programs, and reports each that Canticle accepts although PHP throws a TypeError in it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { MISSES } from './draft.mjs';
import { describe, findingOf, isSpareArgument, shrunk } from './findings.mjs';
import { generate } from './generate.mjs';
import { execute, loadChecker, requirePhp } from './judge.mjs';

const USAGE = `Usage: npm run soundness -- [--count 2000] [--seed 1] [--first 0] [--shrink 20] [--out FOLDER]
                            [--canticle FOLDER] [--false-errors] [--skip KIND,...]`;
const BATCH = 250;

const text = (preset) => ({ type: 'string', default: preset });
const OPTIONS = {
  count: text('2000'),
  seed: text('1'),
  first: text('0'),
  shrink: text('20'),
  skip: text(''),
  out: { type: 'string' },
  canticle: { type: 'string' },
  'false-errors': { type: 'boolean', default: false },
};

function readOptions() {
  const { values } = parseArgs({ options: OPTIONS });
  const whole = (name, least) => {
    if (/^\d{1,9}$/.test(values[name]) && Number(values[name]) >= least) return Number(values[name]);
    throw new Error(`--${name} takes a whole number from ${least} to 999999999, not '${values[name]}'\n${USAGE}`);
  };
  const folder = (path) => path && resolve(process.env.INIT_CWD ?? '.', path);
  const skipped = values.skip.split(',').filter((kind) => kind !== '');
  const unknown = skipped.find((kind) => !MISSES.includes(kind));
  if (unknown) throw new Error(`--skip does not know '${unknown}'. The near misses are: ${MISSES.join(', ')}`);
  return {
    count: whole('count', 1),
    seed: whole('seed', 0),
    first: whole('first', 0),
    shrinks: whole('shrink', 0),
    skipped,
    out: folder(values.out),
    canticle: folder(values.canticle) || fileURLToPath(new URL('../..', import.meta.url)),
    showsFalseErrors: values['false-errors'],
  };
}

const isAccepted = ({ errors }) => errors.length === 0;
const has = (wanted) => (judged) => judged.errors.some(({ type }) => type === wanted);
const ends = (judged, kind) => judged.outcome.kind === kind;

const COUNTS = [
  ['programs', () => true],
  ['accepted', isAccepted],
  ['accepted, threw a TypeError (failures)', (judged) => findingOf(judged) === 'unsound' && ends(judged, 'TypeError')],
  [
    'accepted, threw on a spare argument (a leniency)',
    (judged) => isAccepted(judged) && isSpareArgument(judged.outcome),
  ],
  ['accepted, threw another Error (failures)', (judged) => isAccepted(judged) && ends(judged, 'Error')],
  ['rejected, threw', (judged) => !isAccepted(judged) && !ends(judged, 'clean')],
  ['rejected, ran clean', (judged) => !isAccepted(judged) && ends(judged, 'clean')],
  ['with an InternalError (failures)', has('InternalError')],
  ['with a ParseError (failures)', has('ParseError')],
  ['written wrongly by the generator (failures)', (judged) => findingOf(judged) === 'bad-program'],
  ['well typed by construction', ({ program }) => program.misses.length === 0],
  ['well typed, but rejected (false errors)', (judged) => findingOf(judged) === 'false-error'],
];

/** Prints the finding if it is shrunk, and saves it in any case. */
async function report(judged, finding, isShrunk, check, { seed, out }) {
  const { number } = judged.program;
  const title = `${finding}: program ${number} of seed ${seed}`;
  const source = describe(isShrunk ? await shrunk(judged, finding, check) : judged, title);
  if (isShrunk) console.log(source);
  if (out) writeFileSync(join(out, `${finding}-${seed}-${number}.php`), source);
}

function printTally(title, tally) {
  const rows = [...tally].sort((one, other) => other[1] - one[1]).map(([name, count]) => `${name} ${count}`);
  if (rows.length > 0) console.log(`${title}: ${rows.join(', ')}`);
}

async function main() {
  const options = readOptions();
  const { count, seed, first, shrinks, skipped } = options;
  requirePhp();
  const check = await loadChecker(options.canticle);
  if (options.out) mkdirSync(options.out, { recursive: true });
  const totals = COUNTS.map(() => 0);
  const [failures, falseErrors] = [new Map(), new Map()];
  const started = performance.now();
  let reported = 0;
  for (let done = 0; done < count; done += BATCH) {
    const length = Math.min(BATCH, count - done);
    const programs = Array.from({ length }, (_, at) => generate(seed, first + done + at, skipped));
    const [reports, outcomes] = [await check(programs), execute(programs)];
    for (const [at, program] of programs.entries()) {
      const judged = { program, errors: reports[at], outcome: outcomes[at] };
      COUNTS.forEach(([, applies], row) => (totals[row] += applies(judged) ? 1 : 0));
      const finding = findingOf(judged);
      if (!finding) continue;
      const isFalse = finding === 'false-error';
      const [tally, name] = isFalse ? [falseErrors, judged.errors[0].type] : [failures, program.misses[0] ?? 'none'];
      tally.set(name, (tally.get(name) ?? 0) + 1);
      if (!isFalse || options.showsFalseErrors) await report(judged, finding, reported++ < shrinks, check, options);
    }
  }
  if (reported > shrinks) console.log(`${reported - shrinks} more findings were not shrunk: see --shrink and --out.`);
  COUNTS.forEach(([label], row) => console.log(`${String(totals[row]).padStart(7)}  ${label}`));
  printTally('Failures by first near miss', failures);
  printTally('False errors by first issue', falseErrors);
  console.log(`Seed ${seed}, ${((performance.now() - started) / 1000).toFixed(1)} s`);
  return failures.size === 0 ? 0 : 1;
}

try {
  process.exitCode = await main();
} catch (error) {
  if (error.code?.startsWith('ERR_PARSE_ARGS')) console.error(`${error.message}\n${USAGE}`);
  else console.error(error.name === 'Error' ? error.message : error);
  process.exitCode = 2;
}
