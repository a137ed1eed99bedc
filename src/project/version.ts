// Canticle's own version.
import { createRequire } from 'node:module';

export function ownVersion(): string {
  return (createRequire(import.meta.url)('canticle/package.json') as { version: string }).version;
}
