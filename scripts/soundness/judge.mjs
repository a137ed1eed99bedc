// Asks PHP what a batch of programs does, and Canticle what it thinks of them.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SHARED, batchSource } from './program.mjs';

const EXECUTE = fileURLToPath(new URL('execute.php', import.meta.url));
const PHP_FLAGS = ['-n', '-d', 'memory_limit=256M'];

export function requirePhp() {
  const { status, error } = spawnSync('php', ['-n', '-r', 'exit(PHP_VERSION_ID >= 80200 ? 0 : 1);']);
  if (status !== 0) throw new Error(`The check needs PHP 8.2 or later on the PATH${error ? `: ${error.message}` : ''}`);
}

/** For each program, the `kind` of its outcome (clean, TypeError, Error or fatal), its `message` and `choices`. */
export function execute(programs) {
  const jobs = programs.map((program, at) => [`P${at}`, batchSource(program, `P${at}`)]);
  const outcomes = [];
  while (outcomes.length < jobs.length) {
    const input = JSON.stringify(jobs.slice(outcomes.length));
    const php = spawnSync('php', [...PHP_FLAGS, EXECUTE], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
    const lines = (php.stdout ?? '').split('\n').filter((line) => line !== '');
    outcomes.push(...lines.map((line) => JSON.parse(line)));
    if (php.signal) outcomes.push({ kind: 'fatal', message: `PHP was ended by ${php.signal}` });
    else if (lines.length === 0) throw new Error(`PHP failed: ${php.error?.message ?? php.stderr}`);
  }
  return outcomes;
}

/** Gives a function from programs to the errors in each, as the built checkout in `folder` reports them. */
export async function loadChecker(folder) {
  const entry = join(folder, 'dist', 'index.js');
  if (!existsSync(entry)) throw new Error(`${folder} is not a built checkout of Canticle: it has no dist/index.js`);
  const { analyze } = await import(pathToFileURL(entry).href);
  return async (programs) => {
    const files = programs.map((program, at) => [`${at}.php`, batchSource(program, `P${at}`)]);
    const sources = { ...SHARED, ...Object.fromEntries(files) };
    const { issues } = await analyze({ sources, options: { errorLevel: 1, phpVersion: '8.2' } });
    const errors = programs.map(() => []);
    for (const { severity, file_name: file, line_from: line, type, message } of issues) {
      if (severity !== 'error') continue;
      // Every program relies on these files, so no verdict would mean anything.
      if (file in SHARED) throw new Error(`Canticle rejects scripts/soundness/${file}:${line}: ${type}: ${message}`);
      errors[parseInt(file, 10)].push({ type, message: message.replace(/\bP\d+\\/g, '') });
    }
    return errors;
  };
}
