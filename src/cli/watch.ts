// `--watch`: reports, and reports again after each change, until it is interrupted.
import { count } from '../issues/text.js';
import { Scheduler } from '../host/watch/scheduler.js';
import { Session } from '../host/watch/session.js';
import type { RunResult } from '../host/run.js';
import type { Invocation } from './arguments.js';

export interface WatchOutput {
  publish(result: RunResult): Promise<void>;
  tell(lines: readonly string[]): void;
  complain(error: unknown): void;
}

export function watch(invocation: Invocation, { publish, tell, complain }: WatchOutput): Promise<void> {
  const session = new Session(invocation.request);
  let verdict = '';
  return new Promise((succeed) => {
    const stop = (): void => succeed(scheduler.stop());
    const scheduler = new Scheduler(session, {
      outputs: invocation.reportFiles.map(({ path }) => path),
      async work() {
        const started = performance.now();
        const result = await session.check();
        await publish(result);
        const errors = result.report.issues.filter(({ severity }) => severity === 'error').length;
        verdict = `Found ${count(errors, 'error')} in ${Math.round(performance.now() - started)} ms.`;
      },
      fail(error) {
        complain(error);
        verdict = 'Could not check.';
      },
      warn: (warning) => tell([`warning: ${warning}`]),
      rest: () => tell([`${verdict} Watching for changes.`]),
    });
    process.once('SIGINT', stop).once('SIGTERM', stop);
    // Once the reader of stdout has gone, there is nobody to report to.
    process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' && stop());
    scheduler.start();
  });
}
