// Canticle's own version.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { distFile } from './dist.js';

/** A digest of the built code and library, since different builds from git have the same version number. */
export function buildStamp(): string {
  return readFileSync(distFile('stamp.txt'), 'utf8');
}

export function ownVersion(): string {
  return (createRequire(import.meta.url)('canticle/package.json') as { version: string }).version;
}
