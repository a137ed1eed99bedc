// The progress bar, which is drawn on a terminal and erased before anything else is printed.
import type { Progress } from '../engine/checker.js';

const MAX_WIDTH = 30;
/** Room for the counts beside the bar. The line must not wrap, or it could not be erased. */
const LABEL_WIDTH = 24;
const ERASE_LINE = '\r\x1b[2K';

export async function withProgressBar<T>(isWanted: boolean, work: (onProgress?: Progress) => Promise<T>): Promise<T> {
  const { stderr } = process;
  if (!isWanted || !stderr.isTTY || process.env.TERM === 'dumb') return work();
  try {
    return await work((done, total) => {
      const width = Math.max(0, Math.min(MAX_WIDTH, (stderr.columns || Infinity) - LABEL_WIDTH));
      const bar = '█'.repeat(Math.floor((width * done) / total)).padEnd(width, '░');
      stderr.write(`${ERASE_LINE}${bar} ${done} / ${total} files`);
    });
  } finally {
    stderr.write(ERASE_LINE);
  }
}
