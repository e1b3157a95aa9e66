import { startCluster, startDogear } from '@dogear/shared/testing';
import { it, onTestFinished } from 'vitest';
import { kill, stall } from './support/faults.ts';
import { expectToSurvive } from './support/trial.ts';

it('loses nothing when the single process is killed', async () => {
  const dogear = await startDogear({ engine: 'sqlite' });
  onTestFinished(() => dogear.dispose());
  await expectToSurvive([dogear], Array(4).fill(kill('Dogear', dogear)));
});

it('loses nothing when each service is killed, or stalls', async () => {
  const cluster = await startCluster({ engine: 'sqlite' });
  onTestFinished(() => cluster.dispose());
  await expectToSurvive(cluster.web, [
    ...['bookmarks', 'profiles', 'auth', 'web'].map((name) => kill(name, cluster[name][0])),
    // Longer than its callers wait for it.
    stall('auth', cluster.auth[0], 5),
  ]);
});
