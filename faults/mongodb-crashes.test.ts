import { startCluster, startDogear, startMongod, startReplicaSet } from '@dogear/shared/testing';
import { it, onTestFinished, vi } from 'vitest';
import { kill, stall } from './support/faults.ts';
import { expectToSurvive } from './support/trial.ts';

it('loses nothing when the single process or its standalone MongoDB is killed', async () => {
  const mongod = await startMongod();
  onTestFinished(() => mongod.dispose());
  vi.stubEnv('DOGEAR_TEST_MONGODB_URI', mongod.uri);
  const dogear = await startDogear({ engine: 'mongodb' });
  onTestFinished(() => dogear.dispose());
  await expectToSurvive([dogear], [kill('Dogear', dogear), kill('MongoDB', mongod), kill('Dogear', dogear)]);
});

it('loses nothing when one of two instances, or the primary of three, is killed', async () => {
  const replicas = await startReplicaSet();
  onTestFinished(() => replicas.dispose());
  vi.stubEnv('DOGEAR_TEST_MONGODB_URI', replicas.uri);
  const cluster = await startCluster({
    engine: 'mongodb',
    instances: { auth: 2, profiles: 2, bookmarks: 2, web: 2 },
  });
  onTestFinished(() => cluster.dispose());

  await expectToSurvive(cluster.web, [
    // Longer than a job's lease, so that the other instance takes over its work.
    stall('bookmarks', cluster.bookmarks[0], 10),
    kill('bookmarks', cluster.bookmarks[1]),
    ...['profiles', 'auth', 'web'].map((name, index) => kill(name, cluster[name][index % 2])),
    {
      name: 'kill the primary',
      async strike(workloads) {
        const primary = await replicas.primary();
        await primary.kill();
        // The other two must carry on by themselves.
        await Promise.all(workloads.map((each) => each.writesAgain()));
        await primary.restart();
      },
    },
  ]);
});
