import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { audit } from './audit.ts';
import type { Web } from './caller.ts';
import type { Fault } from './faults.ts';
import { Random } from './random.ts';
import { ROUNDS, SEED } from './settings.ts';
import { Workload } from './workload.ts';

/** Several commits, since those are small while another user is at work. */
const IMPORT_SIZE = 1_200;
const SHOWN_FAULTS = 20;

/** Strikes during the upload of an import, just after it, or when part of it is saved. The other writers never rest. */
async function strikeDuringImport(fault: Fault, workloads: Workload[], random: Random): Promise<string> {
  const importer = random.pick(workloads);
  const upload = importer.startImport(IMPORT_SIZE);
  const moment = random.pick(['uploading', 'accepted', 'saving', 'saving']);
  const id = moment === 'uploading' ? undefined : await upload;
  if (id && moment === 'saving') await importer.importReaches(id, ({ total }) => total > 0);
  await sleep(random.below(60));

  const struckAt = performance.now();
  await fault.strike(workloads);
  const overAt = performance.now();
  await Promise.all([upload, ...workloads.map((each) => each.writesAgain())]);
  const [lasted, resumed] = [overAt - struckAt, performance.now() - overAt].map((ms) => (ms / 1_000).toFixed(1));
  return `${fault.name}: over in ${lasted} s, and every writer served ${resumed} s later`;
}

async function runRound(webs: readonly Web[], faults: readonly Fault[], random: Random): Promise<string> {
  const workloads = await Promise.all(['ada', 'ben'].map((name) => Workload.start(webs, random.fork(name))));
  const stop = async (): Promise<void> => {
    await Promise.all(workloads.map((each) => each.stop()));
  };
  onTestFinished(stop);

  const lines: string[] = [];
  for (const fault of faults) lines.push(await strikeDuringImport(fault, workloads, random));
  await stop();

  const wrong = (await Promise.all(workloads.map(audit))).flat();
  expect(wrong.slice(0, SHOWN_FAULTS), `${wrong.length} things are wrong after:\n${lines.join('\n')}\n`).toEqual([]);
  const sum = (of: 'acknowledged' | 'unacknowledged'): number => workloads.reduce((n, { caller }) => n + caller[of], 0);
  return [...lines, `${sum('acknowledged')} writes acknowledged, ${sum('unacknowledged')} not`].join('\n');
}

/** Deals the faults one by one while two users write, and then audits all that they were told. */
export async function expectToSurvive(webs: readonly Web[], faults: readonly Fault[]): Promise<void> {
  const scenario = expect.getState().currentTestName;
  for (let round = 1; round <= ROUNDS; round++) {
    const report = await runRound(webs, faults, new Random(`${SEED}/${scenario}/${round}`));
    console.log(`Seed ${SEED}, round ${round} of ${ROUNDS}\n${report}`);
  }
}
