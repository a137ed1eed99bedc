// The command: checks the project, prints the report to stdout and all else to stderr, and picks the exit code.
import { supportsColor } from 'chalk';
import { CommanderError } from 'commander';
import { escapeControls } from '../issues/text.js';
import { writeAtomically } from '../host/files/disk.js';
import { InputError } from '../issues/input-error.js';
import { withDefaults } from '../engine/options.js';
import type { ProjectRequest } from '../host/project.js';
import { type Layout, type RenderedReport, renderReport } from '../host/rendered-report.js';
import type { RunResult } from '../host/run.js';
import { renderOnThread } from '../host/threads/run-on-thread.js';
import { ownVersion } from '../host/version.js';
import { type Invocation, readArguments } from './arguments.js';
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
  // Most of the code is needed only by the thread that checks, so each other job loads its own.
  if (flags.explain !== undefined)
    await print(await (await import('./explain.js')).explainTopic(flags.explain, request));
  else if (flags.init) tell([`Wrote ${await writeConfig(request)}.`]);
  else if (flags.clearCache || flags.clearGlobalCache)
    tell([(await import('./clear-cache.js')).clearCaches(invocation)]);
  else if (flags.watch) {
    const output = {
      publish: (result: RunResult) => publish(renderReport(result, layoutOf(invocation)), invocation),
      tell,
      complain,
    };
    await (await import('./watch.js')).watch(invocation, output);
  } else {
    const rendered = await check(invocation);
    await publish(rendered, invocation);
    if (rendered.hasErrors) return EXIT.errorsFound;
  }
  return EXIT.clean;
}

async function writeConfig({ root, paths, options }: ProjectRequest): Promise<string> {
  return (await import('../host/config/write.js')).createConfig(root, paths, withDefaults(options).errorLevel);
}

async function check(invocation: Invocation): Promise<RenderedReport> {
  const { command, request, flags } = invocation;
  const layout = layoutOf(invocation);
  if (command === 'merge') return renderReport((await import('./shards.js')).mergeShards(request), layout);
  if (!request.shard)
    return withProgressBar(flags.progress, (onProgress) => renderOnThread(request, layout, onProgress));
  const { result, json } = await (await import('./shards.js')).runShard(request);
  return renderReport(result, layout, json);
}

/** The report for stdout, then those for files. */
function layoutOf({ flags, format, reportFiles }: Invocation): Layout {
  const common = { showSnippet: flags.showSnippet !== 'false', version: ownVersion() };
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

async function publish(rendered: RenderedReport, { format, reportFiles, warnings }: Invocation): Promise<void> {
  const {
    texts: [shown = '', ...written],
    stats,
    notes,
  } = rendered;
  tell([...[...warnings, ...rendered.warnings].map((warning) => `warning: ${warning}`), ...notes]);
  await print(shown);
  // A program reads the other formats, and more text would break them.
  if (stats !== undefined && (format === 'console' || format === 'github')) await print(stats);
  else if (stats !== undefined) process.stderr.write(stats);
  reportFiles.forEach(({ path }, index) => writeAtomically(path, written[index] ?? ''));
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
