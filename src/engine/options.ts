// Validates options, whether they come from the API, the command line or psalm.xml, and fills in the defaults.
import { DEFAULT_SETTINGS, type Settings } from '../analyzer/settings.js';
import { InputError } from '../issues/input-error.js';
import type { Policy } from '../issues/policy.js';
import { toBytes, toText } from '../issues/text.js';
import { parseTypeText } from '../parser/docblock/parse.js';
import { NEWEST_PHP, parsePhpVersion } from './php-version.js';
import { type Fields, isFields } from './untyped-data.js';

export interface RunOptions extends Settings, Policy {
  /** As PHP_VERSION_ID. */
  readonly phpVersion: number;
  readonly findUnusedPsalmSuppress?: boolean;
  readonly findUnusedBaselineEntry?: boolean;
  readonly disableSuppressAll?: boolean;
  /** Folders whose files count as declaring `strict_types=1`, as absolute paths with forward slashes. */
  readonly strictPaths?: readonly string[];
  /** The scripts that composer.json lists under `bin`, in the same form. */
  readonly binaries?: readonly string[];
}

interface OptionReader {
  expected: string;
  read: (text: string) => number | boolean | undefined;
}

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);
const SWITCH: OptionReader = { expected: 'true or false', read: (text) => BOOLEANS.get(text) };

/** These apply to findings, after the analyzer has run. */
const REPORTING_SWITCHES: readonly (keyof RunOptions)[] = [
  'reportInfo',
  'reportMixedIssues',
  'allowStringToStandInForClass',
  'findUnusedPsalmSuppress',
  'findUnusedBaselineEntry',
  'disableSuppressAll',
];

const READERS: Readonly<Record<string, OptionReader>> = {
  errorLevel: {
    expected: 'a whole number from 1 to 8',
    read: (text) => (/^[1-8]$/.test(text) ? Number(text) : undefined),
  },
  phpVersion: { expected: 'a version from 7.4 to 8.5, such as "8.3"', read: parsePhpVersion },
  ...Object.fromEntries([...Object.keys(DEFAULT_SETTINGS), ...REPORTING_SWITCHES].map((name) => [name, SWITCH])),
};

export const OPTION_NAMES = Object.keys(READERS);

/** Drops unknown options. `describe` gives an option's name as an error message should show it. */
export function readOptions(given: Fields, describe = (name: string): string => name): Partial<RunOptions> {
  const entries = Object.entries(READERS).flatMap(([name, { expected, read }]) => {
    if (given[name] === undefined) return [];
    const text = String(given[name]);
    const value = read(text);
    if (value === undefined) throw new InputError(`${describe(name)} must be ${expected}, but it is "${text}"`);
    return [[name, value] as const];
  });
  return {
    ...Object.fromEntries(entries),
    ...(given.globals !== undefined && { globals: readGlobals(given.globals, describe('globals')) }),
  };
}

function readGlobals(globals: unknown, what: string): Record<string, string> {
  if (!isFields(globals)) throw new InputError(`${what} must be an object that maps names to types`);
  return Object.fromEntries(
    Object.entries(globals).map(([name, written]) => {
      const type = toBytes(String(written));
      const node = parseTypeText(type);
      if ('issue' in node)
        throw new InputError(
          `${what} gives ${name} the type "${written}", which is not valid: ${toText(node.message)}`,
        );
      return [toBytes(name.replace(/^\$/, '')), type];
    }),
  );
}

export function withDefaults(options: Partial<RunOptions>): RunOptions {
  return { ...DEFAULT_SETTINGS, errorLevel: 2, phpVersion: NEWEST_PHP, findUnusedBaselineEntry: true, ...options };
}
