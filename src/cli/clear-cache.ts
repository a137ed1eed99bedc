// `--clear-cache` and `--clear-global-cache`.
import { cacheFolder, clearCache, clearGlobalCache } from '../host/cache/disk-cache.js';
import { locateProject } from '../host/project.js';
import type { Invocation } from './arguments.js';

/** Returns a message that says what was cleared. */
export function clearCaches({ request, flags }: Invocation): string {
  if (flags.clearGlobalCache) clearGlobalCache();
  if (!flags.clearCache) return 'Cleared the caches of all projects.';
  const { root, config } = locateProject(request);
  clearCache(cacheFolder(root, config?.cacheDirectory));
  return 'Cleared the cache.';
}
