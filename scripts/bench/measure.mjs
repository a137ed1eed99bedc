// Runs a command under time(1), for its time and its peak memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const LAUNCHER = fileURLToPath(new URL('../../bin/canticle.js', import.meta.url));

/** time(1) reports the peak of the largest single process, in its own unit on each system. */
export const TIME = {
  path: '/usr/bin/time',
  ...(process.platform === 'darwin'
    ? { flags: ['-l'], peak: /(\d+)\s+maximum resident/, perMiB: 2 ** 20 }
    : { flags: ['-f', '%U user %S sys peak %M'], peak: /peak (\d+)/, perMiB: 2 ** 10 }),
};

export const countErrors = (issues) => issues.filter(({ severity }) => severity === 'error').length;

/** `tool.command` gets the job and a fresh folder, which is also where it runs if the job names no project. */
export function measure(tool, job) {
  const scratch = mkdtempSync(join(tmpdir(), 'canticle-bench-'));
  try {
    const usagePath = join(scratch, 'usage.txt');
    const command = [...TIME.flags, '-o', usagePath, ...tool.command(job, scratch)];
    const started = performance.now();
    const run = spawnSync(TIME.path, command, { cwd: job.project ?? scratch, encoding: 'utf8', maxBuffer: 2 ** 30 });
    const seconds = (performance.now() - started) / 1000;
    const errors = errorsOf(tool, run);
    const usage = readFileSync(usagePath, 'utf8');
    const [, user, system] = /([\d.]+) user\s+([\d.]+) sys/.exec(usage) ?? [];
    return {
      seconds,
      cpuSeconds: Number(user) + Number(system),
      errors,
      mebibytes: Number(TIME.peak.exec(usage)?.[1]) / TIME.perMiB,
    };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** A run that ends without a report has not done the work, so its time means nothing. */
function errorsOf(tool, { stdout, stderr, status, error }) {
  try {
    return tool.errors(JSON.parse(stdout));
  } catch {
    throw new Error(
      `${tool.name} gave no report (exit ${status}): ${error?.message ?? `${stderr}${stdout}`.slice(-1000)}`,
    );
  }
}
