import { engine } from '@dogear/shared/testing';
import { describe, expect, it, vi } from 'vitest';
import { emptyDatabase } from '../../testing/instances.ts';

const OWNER = '7';
const SHARDED = ['bookmarks', 'journal', 'page_terms'];

/** Whether a router could send this filter to one shard. */
const namesOwner = (filter) =>
  filter?.profile_id === OWNER || filter?.profile_id?.$eq === OWNER || (filter?.$and ?? []).some(namesOwner);

const filterOf = (command) => command.filter ?? command.q ?? command.query ?? command.pipeline?.[0].$match;

/** Spies on every method, so that one which this test leaves out is noticed. */
function spyOnAll(object) {
  const names = Object.getOwnPropertyNames(Object.getPrototypeOf(object)).filter((name) => name !== 'constructor');
  const spies = names.map((name) => [name, vi.spyOn(object, name)]);
  return () => spies.filter(([, spy]) => spy.mock.calls.length === 0).map(([name]) => name);
}

async function useEverything({ library, store, search }) {
  const link = (n) => ({ url: `https://a.example/${n}`, title: `Owl ${n}`, tags: ['birds'] });
  const records = [];
  for (let n = 0; n < 4; n++) records.push(await library.write(OWNER, (draft) => draft.add(link(n))));
  const [edited, purged, copied] = records;
  await store.pages.put(OWNER, copied.id, ['silent', 'flight']);
  await library.write(OWNER, async (draft) => {
    draft.update(edited, { rating: 7 });
    draft.update(copied, { page: { status: 'ok', has_copy: true } });
    draft.purge(purged);
  });

  for (const q of ['', 'owl', '#birds or -owl', '"a.example/0"', 'rating:>5', 'silent', '"silent flight"']) {
    await search.count(OWNER, q);
    for (const sort of ['newest', 'title', 'relevance']) {
      const { nextCursor: cursor } = await search.list(OWNER, { q, sort, limit: 1 });
      await search.list(OWNER, { q, sort, limit: 1, cursor });
    }
  }
  await library.byId(OWNER, edited.id);
  await library.byUrl(OWNER, edited.url);
  await store.changeBatch(OWNER, [0, 0], 5, 10);
  await store.journalAfter(OWNER, 0, 10);
  await store.trimJournal(OWNER, 1);
  await store.dropTombstones(OWNER, '9999');
  await store.horizon(OWNER);
  await store.owners();
  while (await store.eraseSome(OWNER, 100));
}

describe.runIf(engine === 'mongodb')('the shard key', () => {
  it('is in every query', async () => {
    const instance = await (await emptyDatabase())();
    const { store, database } = instance;
    const unused = [store, store.pages].map(spyOnAll);
    const { db } = database.native('bookmarks');
    await db.createCollection('system.profile', { capped: true, size: 50_000_000 });
    await db.command({ profile: 2 });
    await useEverything(instance);
    await db.command({ profile: 0 });
    expect(unused.flatMap((names) => names())).toEqual([]);

    for (const name of SHARDED) {
      const wanted = { ns: database.native(name).namespace, op: { $nin: ['insert', 'getmore'] } };
      const commands = (await db.collection('system.profile').find(wanted).toArray()).map(({ command }) => command);
      expect(commands.length, name).toBeGreaterThan(2);
      expect(
        commands.filter((command) => !namesOwner(filterOf(command))),
        name,
      ).toEqual([]);
    }
  });

  it('leads every index but that of `_id`, and so each unique one', async () => {
    const { database } = await (await emptyDatabase())();
    for (const name of SHARDED) {
      const indexes = (await database.native(name).indexes()).filter((index) => index.name !== '_id_');
      expect([...new Set(indexes.map(({ key }) => Object.keys(key)[0]))], name).toEqual(['profile_id']);
    }
  });
});
