// npm run test:faults -- [file filters and options for the test runner]
import { buildServer } from '../../scripts/lib/build.js';
import { runTool } from '../../scripts/lib/run.js';
import { canTestOnMongoDb } from './mongodb.ts';
import { runSteps } from './steps.ts';

// These tests kill their MongoDB, so they start their own.
delete process.env.DOGEAR_TEST_MONGODB_URI;
const skipped = (await canTestOnMongoDb()) ? [] : ['--exclude', '**/mongodb-*'];

buildServer();
await runSteps({
  faults: () => runTool('vitest', ['run', '--config', 'faults/vitest.config.ts', ...skipped, ...process.argv.slice(2)]),
});
