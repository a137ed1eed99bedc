// The command: checks the project, prints the report to stdout and all else to stderr, and picks the exit code.
import { supportsColor } from 'chalk';
import { CommanderError } from 'commander';
import { REPORTERS } from '../issues/reporters/formats.js';
import { statsReport } from '../issues/reporters/stats.js';
import { escapeControls } from '../issues/text.js';
import { createConfig } from '../project/config/write.js';
import { writeAtomically } from '../project/disk.js';
import { InputError } from '../project/input-error.js';
import { withDefaults } from '../project/options.js';
import type { RunResult } from '../project/run.js';
import { checkOnThread } from '../project/thread.js';
import { ownVersion } from '../project/version.js';
import { type Invocation, readArguments } from './arguments.js';
import { explainTopic } from './explain.js';
import { withProgressBar } from './progress.js';

const EXIT = { clean: 0, couldNotRun: 1, errorsFound: 2 };

export async function main(argv: readonly string[]): Promise<number> {
  // With stderr closed there is nobody left to tell.
  process.stderr.on('error', () => {});
  try {
    return await run(readArguments(argv));
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    process.stderr.write(`error: ${describeFailure(error)}\n`);
    return EXIT.couldNotRun;
  }
}

async function run(invocation: Invocation): Promise<number> {
  const { request, flags } = invocation;
  if (flags.explain !== undefined) await print(await explainTopic(flags.explain, request));
  else if (flags.init) tell([`Wrote ${createConfig(request.root, request.paths, withDefaults(request.options).errorLevel)}.`]);
  else if (flags.clearCache || flags.clearGlobalCache) tell([(await import('./clear-cache.js')).clearCaches(invocation)]);
  else {
    const result = await withProgressBar(flags.progress, (onProgress) => checkOnThread(request, onProgress));
    await publish(result, invocation);
    if (result.report.issues.some(({ severity }) => severity === 'error')) return EXIT.errorsFound;
  }
  return EXIT.clean;
}

async function publish({ report, files, notes }: RunResult, { flags, format, reportFiles, warnings }: Invocation): Promise<void> {
  const common = { showSnippet: flags.showSnippet !== 'false', version: ownVersion() };
  const color = !flags.monochrome && !process.env.NO_COLOR && supportsColor !== false;
  tell([...[...warnings, ...report.warnings].map((warning) => `warning: ${warning}`), ...notes]);
  await print(REPORTERS[format](report, { ...common, showInfo: flags.showInfo === 'true', color }));
  // A program reads the other formats, and more text would break them.
  if (flags.stats && (format === 'console' || format === 'github')) await print(statsReport(files));
  else if (flags.stats) process.stderr.write(statsReport(files));
  for (const file of reportFiles) {
    writeAtomically(
      file.path,
      REPORTERS[file.format](report, { ...common, showInfo: flags.reportShowInfo !== 'false', color: false }),
    );
  }
}

function tell(lines: readonly string[]): void {
  for (const line of lines) process.stderr.write(`${escapeControls(line)}\n`);
}

/** A reader that stops early, such as `head`, is not a failure. */
function print(text: string): Promise<void> {
  if (!process.stdout.writable) return Promise.resolve();
  return new Promise((succeed, fail) => {
    const finish = (error?: NodeJS.ErrnoException | null): void =>
      error && error.code !== 'EPIPE' ? fail(new InputError(`Cannot write the report: ${error.message}`)) : succeed();
    process.stdout.once('error', finish).write(text, finish);
  });
}

/** Only a fault of our own comes with a stack trace. */
function describeFailure(error: unknown): string {
  if (error instanceof InputError) return escapeControls(error.message);
  const trace = (error instanceof Error && error.stack) || String(error);
  return `Canticle failed. This is a bug; please report it.\n${trace.split('\n').map(escapeControls).join('\n')}`;
}
