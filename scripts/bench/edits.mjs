// Times the work after the first run, and a much larger project. Both use a copy, so the project itself is never written to.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { LAUNCHER } from './measure.mjs';

const EDITS = 9;
const METHOD_START = /\n {4}public function (?!__)\w+\([^)]*\)[^{;]*\{/;

export const median = (values, valueOf = (value) => value) =>
  values.toSorted((a, b) => valueOf(a) - valueOf(b))[values.length >> 1];

/** Sorted by size. */
export function phpFiles(paths) {
  const names = paths.flatMap((path) =>
    path.endsWith('.php') ? [path] : readdirSync(path, { recursive: true }).map((name) => join(path, name)),
  );
  return names
    .filter((path) => path.endsWith('.php'))
    .map((path) => ({ path, text: readFileSync(path, 'latin1') }))
    .sort((a, b) => a.text.length - b.text.length);
}

export const linesOf = (files) => files.reduce((sum, { text }) => sum + text.split('\n').length - 1, 0);

/** Each further copy has the job's namespace renamed, so that it declares and uses classes of its own. */
export async function withCopies(job, copies, work) {
  const project = mkdtempSync(join(tmpdir(), 'canticle-bench-'));
  try {
    if (existsSync(join(job.project, 'composer.json')))
      cpSync(join(job.project, 'composer.json'), join(project, 'composer.json'));
    if (existsSync(join(job.project, 'vendor')))
      symlinkSync(join(job.project, 'vendor'), join(project, 'vendor'), 'junction');
    for (const { path, text } of phpFiles(job.paths)) {
      for (let copy = 0; copy < copies; copy++) {
        const target = join(project, 'src', String(copy), path.replace(/^\w:/, '').replaceAll('vendor', 'copied'));
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(target, copy === 0 ? text : text.replaceAll(job.namespace, `${job.namespace}${copy}`), 'latin1');
      }
    }
    return await work({ ...job, project, paths: [join(project, 'src')] });
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

/** From saving a file to the end of the whole report, for files of all sizes. Gives the seconds of each edit. */
export async function timeWatchedEdits(job, flags) {
  const watcher = spawn(process.execPath, [LAUNCHER, '--watch', ...flags], {
    cwd: job.project,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const lines = createInterface({ input: watcher.stderr })[Symbol.asyncIterator]();
  const endOfRound = async () => {
    for (let line = await lines.next(); !line.done; line = await lines.next())
      if (line.value.includes('Watching')) return;
    throw new Error('--watch ended by itself');
  };
  try {
    await endOfRound();
    const files = phpFiles(job.paths).filter(({ text }) => METHOD_START.test(text));
    const seconds = [];
    for (let edit = 0; edit < EDITS; edit++) {
      const { path, text } = files[Math.floor(((edit + 0.5) * files.length) / EDITS)];
      // A person does not save twice in the same instant.
      await new Promise((done) => setTimeout(done, 500));
      const started = performance.now();
      writeFileSync(path, text.replace(METHOD_START, "$&\n        echo strlen('edited');"), 'latin1');
      await endOfRound();
      seconds.push((performance.now() - started) / 1000);
    }
    return seconds;
  } finally {
    if (watcher.kill()) await once(watcher, 'exit');
  }
}
