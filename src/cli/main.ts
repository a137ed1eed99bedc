// The command: checks the project, prints the report to stdout and all else to stderr, and picks the exit code.
import { supportsColor } from 'chalk';
import { CommanderError } from 'commander';
import { withDefaults } from '../engine/options.js';
import { writeAtomically } from '../host/files/disk.js';
import { type ReportLayout, type RenderedReport, renderReport } from '../host/rendered-report.js';
import { renderOnThread } from '../host/threads/run-on-thread.js';
import { ownVersion } from '../host/version.js';
import type { RunResult } from '../host/workspace.js';
import { InputError } from '../issues/input-error.js';
import { escapeControls } from '../issues/text.js';
import { type Invocation, readArguments } from './arguments.js';
import { withProgressBar } from './progress.js';

const EXIT = { clean: 0, couldNotRun: 1, errorsFound: 2 };

export async function main(argv: readonly string[]): Promise<number> {
  // A failure to write to stderr cannot be reported anywhere.
  process.stderr.on('error', () => {});
  try {
    const invocation = readArguments(argv);
    if (invocation.command !== 'lsp') return await run(invocation);
    (await import('../lsp/server.js')).serve((root) => readArguments(argv, root).request, invocation.flags.nodeIpc);
    return EXIT.clean;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    printError(error);
    return EXIT.couldNotRun;
  }
}

/** Each mode imports its code on demand, so that a plain check loads little on this thread. */
async function run(invocation: Invocation): Promise<number> {
  const { request, flags } = invocation;
  if (flags.explain !== undefined) {
    const { explainTopic } = await import('./explain.js');
    await print(await explainTopic(flags.explain, request));
  } else if (flags.init) {
    const { createConfig } = await import('../host/config/write.js');
    printNotes([createConfig(request.root, request.paths, withDefaults(request.options).errorLevel)]);
  } else if (flags.clearCache || flags.clearGlobalCache) {
    const { clearCaches } = await import('./clear-cache.js');
    printNotes([clearCaches(invocation)]);
  } else if (flags.watch) {
    const { watch } = await import('./watch.js');
    const printResult = (result: RunResult): Promise<void> =>
      printReport(renderReport(result, layoutOf(invocation)), invocation);
    await watch(invocation, { printResult, printNotes, printError });
  } else {
    const rendered = await check(invocation);
    await printReport(rendered, invocation);
    if (rendered.hasErrors) return EXIT.errorsFound;
  }
  return EXIT.clean;
}

async function check(invocation: Invocation): Promise<RenderedReport> {
  const { command, request, flags } = invocation;
  const layout = layoutOf(invocation);
  if (command !== 'merge' && !request.shard)
    return withProgressBar(flags.progress, (onProgress) => renderOnThread(request, layout, onProgress));
  const { mergeShards, runShard, shardReport } = await import('./shards.js');
  if (command === 'merge') return renderReport(mergeShards(request), layout);
  const result = await runShard(request);
  return renderReport(result, layout, shardReport(result));
}

/** The report for stdout, then those for files. */
function layoutOf({ flags, format, reportFiles }: Invocation): ReportLayout {
  const common = { showSnippet: flags.showSnippet !== 'false', pretty: flags.prettyPrint, version: ownVersion() };
  const color = !flags.monochrome && !process.env.NO_COLOR && supportsColor !== false;
  const inFiles = { ...common, showInfo: flags.reportShowInfo !== 'false', color: false };
  return {
    reports: [
      { format, presentation: { ...common, showInfo: flags.showInfo === 'true', color } },
      ...reportFiles.map((file) => ({ format: file.format, presentation: inFiles })),
    ],
    stats: flags.stats ?? false,
  };
}

async function printReport(rendered: RenderedReport, { format, reportFiles, warnings }: Invocation): Promise<void> {
  const { texts, stats, notes } = rendered;
  const [forStdout = '', ...forFiles] = texts;
  printNotes([...[...warnings, ...rendered.warnings].map((warning) => `warning: ${warning}`), ...notes]);
  await print(forStdout);
  // In the other formats the statistics go to stderr, because a program reads stdout.
  if (stats !== undefined && (format === 'console' || format === 'github')) await print(stats);
  else if (stats !== undefined) process.stderr.write(stats);
  reportFiles.forEach(({ path }, index) => writeAtomically(path, forFiles[index] ?? ''));
}

function printError(error: unknown): void {
  process.stderr.write(`error: ${describeFailure(error)}\n`);
}

function printNotes(lines: readonly string[]): void {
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

/** Only a bug in Canticle comes with a stack trace. */
function describeFailure(error: unknown): string {
  if (error instanceof InputError) return escapeControls(error.message);
  const trace = (error instanceof Error && error.stack) || String(error);
  return `Canticle failed. This is a bug; please report it.\n${trace.split('\n').map(escapeControls).join('\n')}`;
}
