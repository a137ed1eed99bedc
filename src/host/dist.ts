// Finds the files that the build writes to dist.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Beside the bundle, or in `dist` when this file runs unbundled. */
const FOLDERS = ['./', '../../dist/'];

export function distFile(name: string): string {
  const path = FOLDERS.map((folder) => fileURLToPath(new URL(folder + name, import.meta.url))).find(existsSync);
  if (path === undefined) throw new Error(`dist/${name} is missing. Run "npm run build", or install Canticle again.`);
  return path;
}
