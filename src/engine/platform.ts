// What the engine needs from the program that runs it.
import type { PhpLibrary } from './php-library.js';

export interface Platform {
  readonly library: PhpLibrary;
  /** Gives a short string that differs for different byte strings. */
  readonly digest: (bytes: string) => string;
}
