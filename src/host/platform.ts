// The engine's platform under Node.
import { readFileSync } from 'node:fs';
import { PhpLibrary } from '../engine/php-library.js';
import type { Platform } from '../engine/platform.js';
import { digestOf } from './digest.js';
import { distFile } from './dist.js';

let platform: Platform | undefined;

/** The library is read once per thread, and shared by all its analyses. */
export function nodePlatform(): Platform {
  platform ??= { library: new PhpLibrary(readFileSync(distFile('php-library.txt'), 'latin1')), digest: digestOf };
  return platform;
}
