import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const root = fileURLToPath(new URL('..', import.meta.url));
const testsNamed = (ending: string): string[] => [`{apps,packages}/*/src/**/*.${ending}`];
const PER_ENGINE = testsNamed('{api,store}.test.ts');

const onEngine = (name: string, globalSetup: string[] = []): TestProjectInlineConfiguration => ({
  root,
  test: {
    name,
    include: PER_ENGINE,
    env: { DOGEAR_TEST_ENGINE: name },
    globalSetup,
    // Generous, because these only end a test that hangs: a busy machine must not fail one that works.
    testTimeout: 60_000,
    hookTimeout: 90_000,
  },
});

export default defineConfig({
  root,
  cacheDir: '.cache/vitest',
  test: {
    // Tests mostly wait for servers, so even two cores can run two at once.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        root,
        test: {
          name: 'unit',
          include: [...testsNamed('test.{ts,tsx}'), 'tooling/*/*.test.ts'],
          exclude: PER_ENGINE,
          testTimeout: 30_000,
        },
      },
      onEngine('sqlite'),
      onEngine('mongodb', ['tooling/mongodb.setup.ts']),
    ],
  },
});
