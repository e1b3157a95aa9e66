// npm run check:api -- [--renew]
// Fails if the OpenAPI document breaks the baseline's promises. `--renew` makes the document the baseline.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { request, startDogear } from '@dogear/shared/testing/harness';
import { build } from '../../scripts/lib/build.js';
import { type ApiDocument, breakingChanges } from '../api-changes/document-breaks.ts';
import { runSteps } from './steps.ts';

const BASELINE = 'tooling/api-changes/baseline.json';
const { renew } = parseArgs({ options: { renew: { type: 'boolean' } } }).values;

/** Without what differs from one start or release to the next. */
async function currentDocument(): Promise<ApiDocument> {
  const dogear = await startDogear({ engine: 'sqlite' });
  const answer = await request<ApiDocument>(dogear, 'GET', '/api/openapi.json').finally(() => dogear.dispose());
  if (answer.status !== 200) throw new Error(`The OpenAPI document answered ${answer.status}: ${answer.text}`);
  const { schemas, responses } = answer.json.components;
  return { paths: answer.json.paths, components: { schemas, responses } };
}

async function compare(): Promise<void> {
  const current = await currentDocument();
  const text = `${JSON.stringify(current, null, 1)}\n`;
  const baseline = readFileSync(BASELINE, 'utf8');
  const breaks = breakingChanges(JSON.parse(baseline) as ApiDocument, current);
  for (const line of breaks) console.log(line);
  if (renew) {
    writeFileSync(BASELINE, text);
    console.log(`Renewed ${BASELINE}.`);
  } else if (breaks.length > 0) {
    throw new Error(
      'These changes would break clients. Undo them, or accept them with `npm run check:api -- --renew`.',
    );
  } else {
    const hint = text === baseline ? '' : ' To guard what is new too, run `npm run check:api -- --renew`.';
    console.log(`No breaking change.${hint}`);
  }
}

build();
await runSteps({ 'API against its baseline': compare });
