// Psalm's flags that Canticle has no use for, so that a command line written for Psalm still runs.
import { InputError } from '../issues/input-error.js';

/** These tune how Psalm runs, not what it finds. */
const HARMLESS = new Set([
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
]);
const WITH_VALUE = new Set(['scan-threads', 'memory-limit', 'disable-extension']);
/** The run goes on without what these ask for. */
const UNHEEDED = new Set(['find-dead-code', 'find-unused-code', 'find-unused-variables', 'shepherd']);
/** Going on would look like a success at a job that was not done. */
const REFUSED = new Set([
  'taint-analysis',
  'security-analysis',
  'dump-taint-graph',
  'alter',
  'review',
  'language-server',
  'find-references-to',
  'generate-json-map',
  'generate-stubs',
]);

export const PSALM_FLAGS = [...HARMLESS, ...UNHEEDED].map((name) => `--${name}`);

/** Takes those flags out of a command line. */
export function withoutPsalmFlags(argv: readonly string[]): { words: string[]; warnings: string[] } {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const words: string[] = [];
  const unheeded: string[] = [];
  for (let index = 0; index < end; index++) {
    const word = argv[index] ?? '';
    const [, name = '', equals] = /^--([^=]+)(=)?/.exec(word) ?? [];
    if (REFUSED.has(name)) throw new InputError(`Canticle does not do what --${name} asks for. Keep Psalm for that`);
    if (UNHEEDED.has(name)) unheeded.push(`--${name}`);
    else if (!HARMLESS.has(name)) words.push(word);
    else if (WITH_VALUE.has(name) && !equals) index++;
  }
  const warnings = unheeded.length > 0 ? [`These flags have no effect in Canticle: ${unheeded.join(', ')}`] : [];
  return { words: [...words, ...argv.slice(end)], warnings };
}
