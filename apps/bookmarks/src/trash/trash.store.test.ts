import { createLogger } from '@dogear/shared/service';
import { eventually } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { JobRunner, JOBS } from '../jobs/job-runner.ts';
import { emptyDatabase } from '../testing/instances.ts';
import { TrashService } from './trash.service.ts';

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

it("purges from everybody's trash what is 30 days old, with two instances at it", async () => {
  const open = await emptyDatabase();
  const instances = [await open(), await open()];
  const [{ library, search, database }] = instances;
  for (const owner of ['1', '2']) {
    await library.write(owner, async (draft) => {
      await draft.add({ url: 'https://a.example/', title: 'live', created_at: daysAgo(99) });
      await draft.add({
        url: 'https://b.example/',
        title: 'recent',
        created_at: daysAgo(98),
        deleted_at: daysAgo(29.9),
      });
      await draft.add({ url: 'https://c.example/', title: 'expired', deleted_at: daysAgo(30.1) });
    });
  }

  const runners = instances.map((instance) => {
    const runner = new JobRunner(instance.database, createLogger({ logLevel: 'silent' }, 'test'));
    return { runner, trash: new TrashService(instance.library, instance.store, runner) };
  });
  await Promise.all(runners.map(({ runner }) => runner.onApplicationBootstrap()));
  await eventually(async () => (await database.collection(JOBS).count({ due_at: { gt: Date.now() + 60_000 } })) === 1);
  await Promise.all(runners.map(({ runner }) => runner.beforeApplicationShutdown()));

  for (const owner of ['1', '2']) {
    const { records } = await search.list(owner, { q: 'is:trashed or -is:trashed', sort: 'oldest', limit: 9 });
    expect(records.map(({ title }) => title)).toEqual(['live', 'recent']);
    expect(await search.count(owner, 'is:trashed')).toBe(1);
  }
});
