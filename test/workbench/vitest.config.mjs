import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/workbench/**/*.test.ts'],
    globalSetup: 'test/workbench/harness/global-setup.ts',
    // A workbench takes all of a small machine, and the limits only have to catch a hang.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: Number(process.env.OSP2_PATIENCE_MS ?? 90_000), interval: 200 } },
  },
});
