// The ways to run besides one check of the whole project, and the flags that each refuses.
import { InputError } from '../issues/input-error.js';
import type { Flags } from './flags.js';

/** These count only as the first word, so `./lsp` is a folder. */
export const COMMANDS = ['lsp', 'merge'] as const;
export type Subcommand = (typeof COMMANDS)[number];

const ONE_OFF: readonly (keyof Flags)[] = [
  'init',
  'explain',
  'setBaseline',
  'updateBaseline',
  'clearCache',
  'clearGlobalCache',
];
const REFUSED: Readonly<Record<string, readonly (keyof Flags)[]>> = {
  lsp: [...ONE_OFF, 'watch', 'shard', 'report', 'outputFormat', 'stats'],
  merge: [
    ...ONE_OFF,
    'watch',
    'shard',
    'config',
    'errorLevel',
    'phpVersion',
    'plugin',
    'withoutPlugin',
    'findUnusedPsalmSuppress',
    'useBaseline',
    'ignoreBaseline',
  ],
  '--watch': [...ONE_OFF, 'shard'],
  '--shard': ONE_OFF,
};

const SERVER_FLAGS: readonly (readonly [flag: string, keyof Flags])[] = [
  ['--stdio', 'stdio'],
  ['--node-ipc', 'nodeIpc'],
  ['--clientProcessId', 'clientProcessId'],
];

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

export function checkMode(command: Subcommand | undefined, flags: Flags): void {
  const [forServer] = SERVER_FLAGS.find(([, option]) => flags[option] !== undefined) ?? [];
  if (forServer && command !== 'lsp')
    throw new InputError(`${forServer} is for the language server, as in "canticle lsp ${forServer}"`);
  const mode = command ?? (flags.watch ? '--watch' : flags.shard === undefined ? '' : '--shard');
  const refused = REFUSED[mode]?.find((option) => flags[option] !== undefined);
  if (refused) throw new InputError(`${flagOf(refused)} cannot be used with ${mode}`);
}

export function readShard(text: string | undefined): { index: number; count: number } | undefined {
  if (text === undefined) return undefined;
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InputError(`--shard must be I/N, with I from 1 to N, as in 2/4, but it is "${text}"`);
  return { index, count };
}
