import { afterEach, expect, test, vi } from 'vitest';
import { withProgressBar } from '../../src/cli/progress.js';

afterEach(() => vi.unstubAllGlobals());

async function drawn(isTTY, isWanted) {
  const write = vi.fn();
  vi.stubGlobal('process', { env: {}, stderr: { isTTY, columns: 34, write } });
  await withProgressBar(isWanted, async (onProgress) => onProgress?.(1, 2));
  return write.mock.calls.flat();
}

test('a terminal gets a bar that fits it, and is erased', async () => {
  expect(await drawn(true, true)).toEqual(['\r\x1b[2K█████░░░░░ 1 / 2 files', '\r\x1b[2K']);
});

test('a pipe gets none, and nor does --no-progress', async () => {
  expect([await drawn(false, true), await drawn(true, false)]).toEqual([[], []]);
});
