// Handles the flags that only Psalm has, so that a command line written for Psalm still runs.
import { InputError } from '../issues/input-error.js';

/** These tune how Psalm runs, not what it finds. */
const IGNORED = new Set([
  'scan-threads',
  'no-reflection-cache',
  'no-reference-cache',
  'no-file-cache',
  'consolidate-cache',
  'diff',
  'no-diff',
  'memory-limit',
  'use-ini-defaults',
  'disable-extension',
  'force-jit',
  'long-progress',
  'no-suggestions',
  'include-php-versions',
  'debug',
  'debug-by-line',
  'debug-emitted-issues',
  'debug-performance',
]);
const WITH_VALUE = new Set(['scan-threads', 'memory-limit', 'disable-extension']);
/** These get a warning, and the run goes on without what they ask for. */
const WARNED = new Set(['find-dead-code', 'find-unused-code', 'find-unused-variables', 'shepherd']);
/** These stop the run, which would otherwise seem to have done the job that they ask for. */
const REFUSED = new Set([
  'taint-analysis',
  'security-analysis',
  'track-tainted-input',
  'dump-taint-graph',
  'alter',
  'review',
  'language-server',
  'find-references-to',
  'generate-json-map',
  'generate-stubs',
]);

export const PSALM_FLAGS = [...IGNORED, ...WARNED].map((name) => `--${name}`);

/** Takes those flags out of a command line. */
export function withoutPsalmFlags(argv: readonly string[]): { words: string[]; warnings: string[] } {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const words: string[] = [];
  const warned: string[] = [];
  for (let index = 0; index < end; index++) {
    const word = argv[index] ?? '';
    // Psalm takes a path after `-f` too.
    if (word === '-f') continue;
    const [, name = '', equals] = /^--([^=]+)(=)?/.exec(word) ?? [];
    if (REFUSED.has(name)) throw new InputError(`Canticle does not do what --${name} asks for. Keep Psalm for that`);
    if (WARNED.has(name)) warned.push(`--${name}`);
    else if (!IGNORED.has(name)) words.push(word);
    else if (WITH_VALUE.has(name) && !equals) index++;
  }
  const warnings = warned.length > 0 ? [`These flags have no effect in Canticle: ${warned.join(', ')}`] : [];
  return { words: [...words, ...argv.slice(end)], warnings };
}
