// `--watch`: reports, and reports again after each change, until it is interrupted.
import { Scheduler } from '../host/watch/scheduler.js';
import { Session } from '../host/watch/session.js';
import type { RunResult } from '../host/workspace.js';
import { count } from '../issues/text.js';
import type { Invocation } from './arguments.js';

export interface WatchOutput {
  printResult(result: RunResult): Promise<void>;
  printNotes(lines: readonly string[]): void;
  printError(error: unknown): void;
}

export function watch(invocation: Invocation, { printResult, printNotes, printError }: WatchOutput): Promise<void> {
  const session = new Session(invocation.request);
  let status = '';
  return new Promise((succeed) => {
    const stop = (): void => succeed(scheduler.stop());
    const scheduler = new Scheduler(session, {
      outputs: invocation.reportFiles.map(({ path }) => path),
      async check() {
        const started = performance.now();
        const result = await session.check();
        await printResult(result);
        const errors = result.report.issues.filter(({ severity }) => severity === 'error').length;
        status = `Found ${count(errors, 'error')} in ${Math.round(performance.now() - started)} ms.`;
      },
      onError(error) {
        printError(error);
        status = 'Could not check.';
      },
      onWarning: (warning) => printNotes([`warning: ${warning}`]),
      onIdle: () => printNotes([`${status} Watching for changes.`]),
    });
    process.once('SIGINT', stop).once('SIGTERM', stop);
    // Watching ends when the reader of stdout has gone.
    process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' && stop());
    scheduler.start();
  });
}
