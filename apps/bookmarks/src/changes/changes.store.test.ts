import { expect, it, onTestFinished, vi } from 'vitest';
import { emptyDatabase } from '../testing/instances.ts';
import { toBookmarkData } from '../library/bookmark-record.ts';
import { ChangesService } from './changes.service.ts';
import { TombstoneExpiry } from './tombstone-expiry.ts';

const END_OF_TIME = '9999-01-01T00:00:00.000Z';
const gone = { status: 410, code: 'position_gone' };

async function givenLibrary(size) {
  const { library, store, database } = await (await emptyDatabase())();
  const records = [];
  for (let n = 0; n < size; n++)
    records.push(await library.write('1', (draft) => draft.add({ url: `https://a.example/${n}` })));
  const changes = new ChangesService(store, database);
  return {
    library,
    store,
    records,
    list: (since, limit = 100, owner = '1') => changes.list(owner, { since, limit }),
    purge: (record) => library.write('1', async (draft) => draft.purge(record)),
  };
}

it('keeps a copy true while two instances save, edit, trash and purge', async () => {
  const start = await emptyDatabase();
  const instances = [await start(), await start()];
  const ids = new Set();
  async function write({ library }, seed) {
    const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
    for (let step = 0; step < 50; step++) {
      const action = ids.size < 5 ? 0 : random(4);
      const picked = [...new Set([1, 2, 3].map(() => [...ids][random(ids.size || 1)]))];
      const added = await library.write('1', async (draft) => {
        if (action === 0)
          return Promise.all([1, 2, 3, 4].map((n) => draft.add({ url: `https://a.example/${seed}/${n}` })));
        for (const record of await draft.byIds(picked)) {
          if (action === 1) draft.update(record, { title: `Step ${step}` });
          else if (action === 2) draft.update(record, { deleted_at: record.deleted_at ? null : draft.now });
          else draft.purge(record);
        }
        return [];
      });
      for (const { id } of added) ids.add(id);
    }
  }

  const copy = new Map();
  const readers = instances.map(({ store, database }) => new ChangesService(store, database));
  let since;
  let pages = 0;
  async function follow() {
    const { changes, next, more } = await readers[pages++ % 2].list('1', { since, limit: 3 });
    for (const change of changes) {
      if (change.purged) copy.delete(change.id);
      else copy.set(change.id, change);
    }
    since = next;
    await new Promise(setImmediate);
    return more;
  }
  const state = { writing: true };
  const writers = Promise.all([write(instances[0], 7), write(instances[1], 11)]).finally(() => (state.writing = false));
  while (state.writing) await follow();
  await writers;
  while (await follow());

  const stored = await instances[0].store.byIds('1', [...ids]);
  expect(copy).toEqual(new Map(stored.map((record) => [String(record.id), toBookmarkData('1', record)])));
  expect(stored.length).toBeLessThan(ids.size);
  expect(stored.some(({ deleted_at }) => deleted_at)).toBe(true);
});

it('refuses only the positions that have missed a forgotten purge', async () => {
  const { store, records, list, purge } = await givenLibrary(4);
  const [early, halfway] = [await list(), await list(undefined, 1)];
  await purge(records[0]);
  const told = await list(early.next);
  expect(told.changes).toEqual([{ id: String(records[0].id), deleted_at: expect.any(String), purged: true }]);
  await store.dropTombstones('1', END_OF_TIME);

  await expect(list(early.next)).rejects.toMatchObject(gone);
  await expect(list(halfway.next)).rejects.toMatchObject(gone);
  expect(await list(told.next)).toEqual({ changes: [], next: told.next, more: false });
  // A first copy is behind the horizon for most of its way.
  const first = await list(undefined, 1);
  expect((await list(first.next)).changes).toHaveLength(2);
});

it('refuses a position from the future, from another user, or from nowhere', async () => {
  const [ahead, behind] = [await givenLibrary(2), await givenLibrary(1)];
  await expect(behind.list((await ahead.list()).next)).rejects.toMatchObject(gone);
  await expect(ahead.list((await ahead.list(undefined, 1, '2')).next)).rejects.toMatchObject(gone);
  await expect(ahead.list('yesterday')).rejects.toMatchObject({ status: 400 });
});

it('drops a tombstone when its job is due, and not before 90 days', async () => {
  const { library, store, records, list, purge } = await givenLibrary(1);
  const jobs = { handle: vi.fn(), schedule: vi.fn(async () => undefined) };
  new TombstoneExpiry(library, store, jobs, console).onModuleInit();
  await purge(records[0]);
  const [[, handler]] = jobs.handle.mock.calls;
  const [[, subject, delay]] = jobs.schedule.mock.calls;

  const purgedAt = Date.now();
  const clock = vi.spyOn(Date, 'now').mockReturnValue(purgedAt + 89 * 86_400_000);
  onTestFinished(() => clock.mockRestore());
  await handler.run(subject);
  expect((await list()).changes).toHaveLength(1);
  clock.mockReturnValue(purgedAt + delay);
  await handler.run(subject);
  expect((await list()).changes).toEqual([]);
});
