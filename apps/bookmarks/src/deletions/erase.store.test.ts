import { createLogger, loadSettings, DELETIONS } from '@dogear/shared/service';
import { eventually, loopbackUrl, reservePort } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { SEARCHES } from '../searches/searches.service.ts';
import { emptyDatabase } from '../testing/instances.ts';
import { LibraryPurger } from './library-purger.ts';

const purgeOne = {
  seq: 1,
  added: [],
  changed: [],
  purged: [{ id: 7, purged_at: '2001-01-01T00:00:00.000Z' }],
  delta: '{}',
};

it('purges on two instances at once, and again what a late request writes', async () => {
  const start = await emptyDatabase();
  const instances = [await start(), await start()];
  const [{ database, store }] = instances;
  const nowhere = loopbackUrl(await reservePort());
  const settings = loadSettings({
    DOGEAR_AUTH_URL: nowhere,
    DOGEAR_PROFILES_URL: nowhere,
    DOGEAR_SERVICE_SECRET: 'a secret for this test',
    DOGEAR_LOG_LEVEL: 'silent',
  });
  const purgers = instances.map(
    (each) => new LibraryPurger(each.database, createLogger(settings, 'bookmarks'), settings, each.store),
  );
  await store.commit('1', purgeOne);
  await store.dropTombstones('1', new Date().toISOString());

  for (const purger of purgers) purger.onApplicationBootstrap();
  try {
    await purgers[0].record('1');
    await eventually(async () => (await database.collection(DELETIONS).count({ passes: { gt: 0 } })) === 1);
    expect([await store.owners(), await store.horizon('1')]).toEqual([[], 0]);

    const searches = database.collection(SEARCHES);
    for (const id of ['1', '10']) await searches.insert({ id, profile_id: id, name: 'Late', q: '' });
    await eventually(async () => expect(await searches.find({})).toMatchObject([{ profile_id: '10' }]));
  } finally {
    await Promise.all(purgers.map((purger) => purger.beforeApplicationShutdown()));
  }
});
