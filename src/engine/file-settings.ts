// The settings of one file, where a project's differ from place to place.
import type { Settings } from '../analyzer/settings.js';
import { isAtOrUnder } from '../issues/policy.js';
import type { RunOptions } from './options.js';

/** Composer's proxy in `vendor/bin` sets these before it runs a package's script. */
const BINARY_GLOBALS = { _composer_autoload_path: 'non-empty-string', _composer_bin_dir: 'non-empty-string' };

export function settingsOf(path: string, options: RunOptions): Settings {
  const { strictPaths = [], binaries = [], globals } = options;
  return {
    ...options,
    forcesStrictTypes: isAtOrUnder(path, strictPaths),
    ...(isAtOrUnder(path, binaries) && { globals: { ...BINARY_GLOBALS, ...globals } }),
  };
}
