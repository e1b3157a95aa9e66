// npm run check:outside -- [FILTERS]
// Runs other people's programs against a new Dogear per engine. A step runs if its name holds every filter.
import { type Dogear, type Engine, provideMongoServer, startDogear } from '@dogear/shared/testing/harness';
import { build } from '../../scripts/lib/build.js';
import { runSchemathesis, validateDocument } from '../outside/openapi.ts';
import { runLinkdingClient } from '../outside/linkding-client.ts';
import { canTestOnMongoDb } from './mongodb.ts';
import { runSteps, type Step } from './steps.ts';

type Program = (dogear: Dogear) => Promise<void>;

/** Each lives in tooling/outside, and throws if it finds a fault. */
const PROGRAMS: Record<string, Program> = {
  'openapi-spec-validator': validateDocument,
  Schemathesis: runSchemathesis,
  aiolinkding: runLinkdingClient,
};

async function runOn(engine: Engine, program: Program): Promise<void> {
  const dogear = await startDogear({ engine, env: { DOGEAR_FETCH: 'off' } });
  await program(dogear).finally(() => dogear.dispose());
}

async function runOnMongoDb(program: Program): Promise<void> {
  if (!(await canTestOnMongoDb())) return;
  const stopServer = await provideMongoServer();
  await runOn('mongodb', program).finally(stopServer);
}

const filters = process.argv.slice(2).map((filter) => filter.toLowerCase());
const steps = Object.entries(PROGRAMS)
  .flatMap(([name, program]): [string, Step][] => [
    [`${name} on SQLite`, () => runOn('sqlite', program)],
    [`${name} on MongoDB`, () => runOnMongoDb(program)],
  ])
  .filter(([name]) => filters.every((filter) => name.toLowerCase().includes(filter)));
if (filters.length > 0 && steps.length === 0) throw new Error(`No step's name holds ${filters.join(' and ')}.`);

build();
await runSteps(Object.fromEntries(steps));
