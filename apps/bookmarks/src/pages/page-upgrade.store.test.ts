import { createLogger } from '@dogear/shared/service';
import { eventually } from '@dogear/shared/testing';
import { expect, it, onTestFinished } from 'vitest';
import { JobRunner, JOBS } from '../jobs/job-runner.ts';
import { facet } from '../library/facets.ts';
import { emptyDatabase } from '../testing/instances.ts';
import { Copies } from './copies/copies.ts';
import { PageUpgrade, schedulePageUpgrade } from './page-upgrade.ts';

const checked_at = '2026-01-20T00:00:00.000Z';
const failed = (failures) => ({ page: { status: 'unreachable', checked_at }, check: { due: 2e9, failures } });

it('marks what format 1 knew to be dead, and brings back the copies that it hid', async () => {
  const { database, store, library, summaries, search } = await (await emptyDatabase())();
  const copies = new Copies(database, store);
  const given = {
    long: failed(6),
    lately: failed(5),
    edited: { page: { status: 'broken', checked_at } },
    trashed: { ...failed(9), deleted_at: checked_at },
  };
  const before = {};
  for (const [title, fields] of Object.entries(given)) {
    before[title] = await library.write('1', (draft) =>
      draft.add({ url: `https://a.test/${title}`, title, ...fields }),
    );
  }
  await copies.save('1', before.edited.id, { title: '', text: 'Otters', html: 'Otters', fetched_at: checked_at });

  const jobs = new JobRunner(database, createLogger({ logLevel: 'silent' }, 'test'));
  new PageUpgrade(library, store, copies, jobs).onModuleInit();
  onTestFinished(() => jobs.beforeApplicationShutdown());
  await schedulePageUpgrade(database);
  await jobs.onApplicationBootstrap();
  await eventually(async () => (await database.collection(JOBS).count({})) === 0);

  const found = async (q) => (await search.list('1', { q, sort: 'title', limit: 9 })).records;
  expect(await found('is:dead')).toMatchObject([{ title: 'edited' }, { title: 'long' }]);
  expect(await found('is:dead is:trashed')).toMatchObject([{ title: 'trashed' }]);
  expect(await found('otters')).toEqual([
    { ...before.edited, page: { status: 'broken', checked_at, has_copy: true, copy_url: null } },
  ]);
  expect((await summaries.current('1')).count(facet.dead)).toBe(1);
});
