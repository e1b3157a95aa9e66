// npm run sample -- [--overwrite]
// Stores a sample of the current format on each engine, which every later Dogear is tested against.
import { parseArgs } from 'node:util';
import { provideMongoServer } from '@dogear/shared/testing/harness';
import { makeSample } from '../../apps/cli/src/upgrade/testing/make-sample.ts';
import { build } from '../../scripts/lib/build.js';
import { runSteps } from './steps.ts';

const { overwrite = false } = parseArgs({ options: { overwrite: { type: 'boolean' } } }).values;

build();
await runSteps({
  SQLite: async () => console.log(await makeSample('sqlite', overwrite)),
  MongoDB: async () => {
    const stopServer = await provideMongoServer();
    console.log(await makeSample('mongodb', overwrite).finally(stopServer));
  },
});
