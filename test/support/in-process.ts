// Does in this process what the command does, which is far quicker than starting it.
import { Writable } from 'node:stream';
import { vi } from 'vitest';
import { readArguments } from '../../src/cli/arguments.js';
import { main } from '../../src/cli/main.js';
import { runProject } from '../../src/host/run.js';
import { linesOf } from './command.js';
import { temporaryProject } from './temporary-project.js';

/** What a command line asks for. It uses the cache only if `useCache` is added. */
export const requestIn = (root, ...args) => ({
  ...readArguments(args, root).request,
  useCache: false,
  ownsProcess: false,
});

/** The run's result, with its issues both whole and as one line each. */
export async function analyzeRequest(request) {
  const { report, ...result } = await runProject(request);
  return { ...result, ...report, report, lines: linesOf(report.issues) };
}

export const analyzeIn = async (root, ...args) => analyzeRequest(requestIn(root, ...args));

export const analyzeFiles = (files, ...args) => analyzeIn(temporaryProject(files), ...args);

/** Calls the command's `main` and collects what it prints. For modes that check no code, which would tune V8. */
export async function runMain(root, args, streams = {}) {
  const output = { stdout: '', stderr: '' };
  const spies = Object.keys(output).map((name) => {
    const collector = new Writable({ write: (chunk, _, done) => void ((output[name] += chunk), done()) });
    return vi.spyOn(process, name, 'get').mockReturnValue(streams[name] ?? collector);
  });
  try {
    return { status: await main([...args, `--root=${root}`]), ...output };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
