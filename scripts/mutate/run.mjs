// Switches off branches of src one at a time, and lists those that no test notices. CONTRIBUTING.md gives the method.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { sample } from '../corpus/sample.mjs';
import { FixtureRunner } from './fixtures.mjs';
import { instrument } from './instrument.mjs';
import { TestRunner } from './tests.mjs';

function wholeNumber(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const program = new Command('npm run mutate --')
  .argument('[paths...]', 'the files and folders whose branches are switched off (default: src)')
  .option('--count <number>', 'the size of the sample', wholeNumber, 200)
  .option('--seed <number>', 'decides the sample', wholeNumber, 1)
  .option('--all', 'try every branch, instead of a sample')
  .option('--fixtures-only', 'run only test/fixtures, which is much quicker')
  .option('--tests <paths...>', 'besides the fixtures, run only these tests')
  .parse();
const options = program.opts();

function choose(branches) {
  const paths = program.args.length > 0 ? program.args.map((path) => path.replace(/^\.\/|\/$/g, '')) : ['src'];
  const within = branches.filter(({ file }) => paths.some((path) => file === path || file.startsWith(`${path}/`)));
  if (within.length === 0) throw new Error(`There is no branch in ${paths.join(', ')}`);
  const keyOf = ({ file, line, code }) => `${file}:${line} ${code}`;
  return options.all ? within : sample(within, options.count, options.seed, keyOf).sort((a, b) => a.id - b.id);
}

async function isNoticed({ id }, runners) {
  for (const runner of runners) if (await runner.notices(id)) return true;
  return false;
}

function printSummary(chosen, missed) {
  for (const kind of ['if', '?:', undefined]) {
    const [all, lost] = [chosen, missed].map((list) => list.filter((each) => !kind || each.kind === kind).length);
    const share = ((100 * (all - lost)) / all).toFixed(1);
    if (all > 0) console.log(`${kind ?? 'all'}: the tests notice ${all - lost} of ${all} (${share}%)`);
  }
}

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'canticle-mutate-')));
const [fixtures, tests] = [new FixtureRunner(folder), new TestRunner(folder)];
try {
  const chosen = choose(instrument(folder));
  await fixtures.prepare();
  if (!options.fixturesOnly) await tests.prepare(options.tests ?? []);
  const missed = [];
  for (const branch of chosen) {
    if (await isNoticed(branch, [fixtures, tests])) continue;
    missed.push(branch);
    const { id, file, line, kind, code } = branch;
    const why = fixtures.takes(id) || tests.takes(id) ? 'no effect' : 'never taken';
    console.log(`${file}:${line} ${why}: ${kind} ${code.slice(0, 80)}`);
  }
  printSummary(chosen, missed);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
} finally {
  await fixtures.close();
  rmSync(folder, { recursive: true, force: true });
}
