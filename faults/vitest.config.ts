import { defineConfig } from 'vitest/config';
import { ROUNDS } from './support/settings.ts';

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: '../.cache/vitest',
  test: {
    include: ['*.test.ts'],
    // One scenario keeps two cores busy.
    fileParallelism: false,
    reporters: ['verbose'],
    // These only end a test that hangs: a busy machine must not fail one that works.
    testTimeout: ROUNDS * 1_200_000,
    hookTimeout: 300_000,
  },
});
