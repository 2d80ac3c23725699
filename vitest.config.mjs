import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    chaiConfig: { truncateThreshold: 400 },
    // These need a real workbench, and have a command of their own.
    exclude: ['test/workbench/**'],
    // No test is about speed, so the limit only has to catch a hang on a slow machine.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
