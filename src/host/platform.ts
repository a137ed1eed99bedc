// The engine's platform under Node.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { PhpLibrary } from '../engine/php-library.js';
import type { Platform } from '../engine/platform.js';
import { digestOf } from './digest.js';

/** Beside the bundle, or in `dist` when this file runs unbundled. */
const LIBRARY_PATHS = ['./php-library.txt', '../../dist/php-library.txt'];

let platform: Platform | undefined;

/** The library is read once per thread, and shared by all its analyses. */
export function nodePlatform(): Platform {
  return (platform ??= { library: new PhpLibrary(readLibrary()), digest: digestOf });
}

function readLibrary(): string {
  const path = LIBRARY_PATHS.map((name) => fileURLToPath(new URL(name, import.meta.url))).find(existsSync);
  if (path === undefined)
    throw new Error('dist/php-library.txt is missing. Run "npm run build", or install Canticle again.');
  return readFileSync(path, 'latin1');
}
