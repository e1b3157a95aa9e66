// npm run check:exports -- SCRIPT [ARGUMENTS]
// Runs an outside checker of real bookmark exports, as `SCRIPT BASE_URL [ARGUMENTS]`, against a new Dogear per engine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { type Engine, provideMongoServer, startDogear } from '@dogear/shared/testing/harness';
import { build } from '../../scripts/lib/build.js';
import { canTestOnMongoDb } from './mongodb.ts';
import { runSteps } from './steps.ts';

const [script, ...args] = process.argv.slice(2);

const ACCEPTED = new Set(readFileSync('.ci/accepted-export-differences.txt', 'utf8').split('\n'));
const SUMMARY = /^[1-9]\d* passed, \d+ failed$/;

/** The checker prints a line for each difference, then a summary. */
function hasOnlyAcceptedDifferences(output: string): boolean {
  const lines = output.trimEnd().split('\n');
  return SUMMARY.test(lines.pop() ?? '') && lines.length > 0 && lines.every((line) => ACCEPTED.has(line));
}

async function checkOn(engine: Engine): Promise<void> {
  if (script === undefined) throw new Error('Name the script that checks the exports.');
  const dogear = await startDogear({ engine });
  try {
    // Not synchronously: Dogear would block once nobody read its log.
    const checker = spawn(process.execPath, [script, dogear.url, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
    const [output, [code]] = await Promise.all([text(checker.stdout), once(checker, 'close')]);
    console.log(output);
    if (code === 0) return;
    if (!hasOnlyAcceptedDifferences(output)) throw new Error(`${script} found differences.`);
    console.log('Each of these differences is listed, with its reason, in .ci/accepted-export-differences.txt.');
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
