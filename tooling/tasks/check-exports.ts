// npm run check:exports -- SCRIPT [ARGUMENTS]
// Runs an outside checker of real bookmark exports, as `SCRIPT BASE_URL [ARGUMENTS]`, against a new Dogear per engine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type Engine, provideMongoServer, startDogear } from '@dogear/shared/testing/harness';
import { build } from '../../scripts/lib/build.js';
import { canTestOnMongoDb } from './mongodb.ts';
import { runSteps } from './steps.ts';

const [script, ...args] = process.argv.slice(2);

async function checkOn(engine: Engine): Promise<void> {
  if (script === undefined) throw new Error('Name the script that checks the exports.');
  const dogear = await startDogear({ engine });
  try {
    // Not synchronously: Dogear would block once nobody read its log.
    const [code] = await once(spawn(process.execPath, [script, dogear.url, ...args], { stdio: 'inherit' }), 'close');
    if (code !== 0) throw new Error(`${script} found differences.`);
  } finally {
    await dogear.dispose();
  }
}

build();
await runSteps({
  'exports on SQLite': () => checkOn('sqlite'),
  'exports on MongoDB': async () => {
    if (!(await canTestOnMongoDb())) return;
    const stopServer = await provideMongoServer();
    await checkOn('mongodb').finally(stopServer);
  },
});
