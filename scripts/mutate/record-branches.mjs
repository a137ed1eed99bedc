// A vitest setup file. It gives each test a log, to which the test and its commands add the branches that they take.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect } from 'vitest';
import { state } from './runtime.mjs';

/** A log's first line says whose it is. One without a name is for the work that a file does outside its tests. */
function startLog(name) {
  process.env.MUTATE_LOG = join(process.env.MUTATE_LOGS, randomUUID());
  writeFileSync(process.env.MUTATE_LOG, `${JSON.stringify({ file: expect.getState().testPath, name })}\n`);
  state.taken = new Set();
}

if (process.env.MUTATE_LOGS) {
  startLog(undefined);
  beforeEach(({ task }) => startLog(task.name));
}
