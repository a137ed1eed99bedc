// The command: checks the project, prints the report to stdout and all else to stderr, and picks the exit code.
import { supportsColor } from 'chalk';
import { CommanderError } from 'commander';
import { escapeControls } from '../issues/text.js';
import { InputError } from '../project/input-error.js';
import { checkOnThread } from '../project/thread.js';
import { readArguments } from './arguments.js';
import { explainTopic } from './explain.js';

const EXIT = { clean: 0, couldNotRun: 1, errorsFound: 2 };

export async function main(argv: readonly string[]): Promise<number> {
  try {
    const { request, reporter, showInfo, monochrome, topic } = readArguments(argv);
    if (topic !== undefined) return await print(await explainTopic(topic, request)).then(() => EXIT.clean);
    const report = await checkOnThread(request);
    for (const warning of report.warnings) process.stderr.write(`warning: ${escapeControls(warning)}\n`);
    await print(reporter(report, { showInfo, color: !monochrome && !process.env.NO_COLOR && supportsColor !== false }));
    return report.issues.some(({ severity }) => severity === 'error') ? EXIT.errorsFound : EXIT.clean;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    process.stderr.write(`error: ${explain(error)}\n`);
    return EXIT.couldNotRun;
  }
}

/** A reader that stops early, such as `head`, is not a failure. */
function print(text: string): Promise<void> {
  return new Promise((succeed, fail) => {
    const finish = (error?: NodeJS.ErrnoException | null): void =>
      error && error.code !== 'EPIPE' ? fail(new InputError(`Cannot write the report: ${error.message}`)) : succeed();
    process.stdout.once('error', finish).write(text, finish);
  });
}

/** Only a fault of our own comes with a stack trace. */
function explain(error: unknown): string {
  if (error instanceof InputError) return escapeControls(error.message);
  const trace = (error instanceof Error && error.stack) || String(error);
  return `Canticle failed. This is a bug; please report it.\n${trace.split('\n').map(escapeControls).join('\n')}`;
}
