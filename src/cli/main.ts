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
    const invocation = readArguments(argv);
    if (invocation.command !== 'lsp') return await run(invocation);
    (await import('../lsp/server.js')).serve((root) => readArguments(argv, root).request);
    return EXIT.clean;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    complain(error);
    return EXIT.couldNotRun;
  }
}

async function run(invocation: Invocation): Promise<number> {
  const { request, flags } = invocation;
  if (flags.explain !== undefined) await print(await explainTopic(flags.explain, request));
  else if (flags.init) tell([`Wrote ${createConfig(request.root, request.paths, withDefaults(request.options).errorLevel)}.`]);
  else if (flags.clearCache || flags.clearGlobalCache) tell([(await import('./clear-cache.js')).clearCaches(invocation)]);
  else if (flags.watch) await (await import('./watch.js')).watch(invocation, { publish, tell, complain });
  else {
    const { result, json } = await check(invocation);
    await publish(result, invocation, json);
    if (result.report.issues.some(({ severity }) => severity === 'error')) return EXIT.errorsFound;
  }
  return EXIT.clean;
}

/** `json` is a shard's form of that report. */
async function check({ command, request, flags }: Invocation): Promise<{ result: RunResult; json?: string }> {
  if (command === 'merge') return { result: (await import('./shards.js')).mergeShards(request) };
  if (request.shard) return (await import('./shards.js')).runShard(request);
  return { result: await withProgressBar(flags.progress, (onProgress) => checkOnThread(request, onProgress)) };
}

async function publish({ report, files, notes }: RunResult, invocation: Invocation, json?: string): Promise<void> {
  const { flags, format, reportFiles, warnings } = invocation;
  const reporters = json === undefined ? REPORTERS : { ...REPORTERS, json: () => json };
  const common = { showSnippet: flags.showSnippet !== 'false', version: ownVersion() };
  const color = !flags.monochrome && !process.env.NO_COLOR && supportsColor !== false;
  tell([...[...warnings, ...report.warnings].map((warning) => `warning: ${warning}`), ...notes]);
  await print(reporters[format](report, { ...common, showInfo: flags.showInfo === 'true', color }));
  // A program reads the other formats, and more text would break them.
  if (flags.stats && (format === 'console' || format === 'github')) await print(statsReport(files));
  else if (flags.stats) process.stderr.write(statsReport(files));
  for (const file of reportFiles) {
    writeAtomically(
      file.path,
      reporters[file.format](report, { ...common, showInfo: flags.reportShowInfo !== 'false', color: false }),
    );
  }
}

function complain(error: unknown): void {
  process.stderr.write(`error: ${describeFailure(error)}\n`);
}

function tell(lines: readonly string[]): void {
  for (const line of lines) process.stderr.write(`${escapeControls(line)}\n`);
}

/** A reader that stops early, such as `head`, is not a failure. */
function print(text: string): Promise<void> {
  if (!process.stdout.writable) return Promise.resolve();
  return new Promise((succeed, fail) => {
    const finish = (error?: NodeJS.ErrnoException | null): void => {
      if (!error) process.stdout.off('error', finish);
      if (error && error.code !== 'EPIPE') fail(new InputError(`Cannot write the report: ${error.message}`));
      else succeed();
    };
    process.stdout.once('error', finish).write(text, finish);
  });
}

/** Only a fault of our own comes with a stack trace. */
function describeFailure(error: unknown): string {
  if (error instanceof InputError) return escapeControls(error.message);
  const trace = (error instanceof Error && error.stack) || String(error);
  return `Canticle failed. This is a bug; please report it.\n${trace.split('\n').map(escapeControls).join('\n')}`;
}
