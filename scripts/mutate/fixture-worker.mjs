// The thread that runs fixtures for fixtures.mjs. It is started from the instrumented copy.
import { readFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { unmetExpectations } from '../../test/support/expectations.mjs';
import { state } from './runtime.mjs';

const passes = (path) =>
  unmetExpectations(path.replace(/.*\/test\/fixtures\//, ''), readFileSync(path, 'utf8')).then(
    (unmet) => unmet.length === 0,
    () => false,
  );

parentPort.on('message', async ({ path, off = -1, records = false }) => {
  Object.assign(state, { off, taken: records ? new Set() : undefined });
  parentPort.postMessage({ passed: await passes(path), taken: state.taken });
});
