import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Runs of the command keep out of the user's own cache.
    env: { XDG_CACHE_HOME: join(tmpdir(), 'canticle-test-cache') },
    testTimeout: 60_000,
    // Node loads the built package itself, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
});
