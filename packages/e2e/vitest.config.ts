import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    name: 'e2e',
    globalSetup: 'src/global-setup.ts',
    // Node runs that package as it is, and it needs import.meta.resolve.
    server: { deps: { external: [/packages[\\/]local/] } },
    // Each file starts a system of its own, so a fresh process for each would only load Miniflare again.
    isolate: false,
    // Much of a file's time is spent waiting, on the 400 ms of a failed sign-in or for a token to expire.
    maxWorkers: 3,
    sequence: { groupOrder: 1 },
    maxConcurrency: 6,
    testTimeout: 60_000,
    // The first file that needs a Worker bundles it.
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
