// Warns of what in a phpstan.neon has no effect in Canticle.
import { dirname } from 'node:path';
import { count } from '../../../issues/text.js';
import { relativeName } from '../../files/disk.js';
import type { Neon } from '../neon/parse.js';
import type { Document } from './document.js';

interface Unused {
  readonly parameters: readonly (readonly [string, Neon])[];
  /** Paths to scan that do not exist. */
  readonly missing: readonly string[];
  /** From `ignoreErrors`. */
  readonly patterns: readonly string[];
}

/** These tune how PHPStan runs, not what it finds. */
const IGNORED = /^(?:tmpDir|parallel|cache|resultCache\w+|editorUrl\w*|errorFormat|tips\w*|pro|customRulesetUsed)$/;
/** A check that Canticle does not have may be turned off without a warning. */
const CHECK = /^(?:check|report)[A-Z]/;
/** What these do, Canticle does too. */
const REPLACED = /larastan\/extension\.neon$|phpstan-deprecation-rules/;
const PATTERNS_SHOWN = 5;

/** At most one warning, so that a log is not filled with them. */
export function unsupportedSettings(path: string, document: Document, unused: Unused): string[] {
  const nameOf = (file: string): string => (file.startsWith('phar://') ? file : relativeName(dirname(path), file));
  const names = [
    ...[...document.sections.keys()].filter((key) => key !== 'parameters' && key !== 'parametersSchema'),
    ...unused.parameters.flatMap(([name, value]) =>
      IGNORED.test(name) || (CHECK.test(name) && value === false) ? [] : name,
    ),
    ...document.skipped.map(nameOf).filter((name) => !REPLACED.test(name)),
    ...document.computed.map((file) => `${nameOf(file)} (it would have to be run)`),
    ...unused.missing.map((file) => `${nameOf(file)} (it does not exist)`),
    ...patternsIn([...new Set(unused.patterns)]),
  ];
  return names.length === 0 ? [] : [`These settings in ${path} have no effect in Canticle: ${names.join(', ')}`];
}

function patternsIn(patterns: readonly string[]): string[] {
  if (patterns.length === 0) return [];
  const rest = patterns.length > PATTERNS_SHOWN ? ` and ${patterns.length - PATTERNS_SHOWN} more` : '';
  const size = count(patterns.length, 'pattern', 'patterns');
  return [`${size} of ignoreErrors (${patterns.slice(0, PATTERNS_SHOWN).join(', ')}${rest})`];
}
