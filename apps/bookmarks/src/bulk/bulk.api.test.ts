import { engine, eventually, newUser, signIn, useCluster, useDogear } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';
import { everyValue, userWith, userWithMany } from '../testing/libraries.ts';

const dogear = useDogear();

describe('a bulk edit', () => {
  it("changes the named bookmarks, counts those that changed, and never another user's", async () => {
    const other = await userWith(dogear, [{ tags: ['a'] }]);
    const user = await userWith(dogear, [{ tags: ['A', 'b'] }, { tags: ['c'], rating: 9, unread: true }, {}]);
    const [first, second] = user.ids;
    const edit = { add_tags: ['#C'], remove_tags: ['a'], set: { rating: '9', unread: true } };
    const ids = [first, first, second, other.ids[0], '999999999'];
    expect(await user.client.bookmarks.bulk({ ids, ...edit })).toMatchObject({ count: 1 });
    expect(await everyValue(user, 'tags')).toEqual([['b', 'c'], ['c'], []]);
    expect(await everyValue(other, 'tags')).toEqual([['a']]);
    expect(await user.client.bookmarks.counts()).toEqual({
      all: 3,
      unread: 2,
      archived: 0,
      untagged: 1,
      top_rated: 2,
      broken: 0,
      dead: 0,
      trashed: 0,
    });
  });

  it('takes only an explicit empty query for everything', async () => {
    const user = await userWith(dogear, [{}, {}]);
    for (const body of [
      {},
      { q: null },
      { q: '', ids: [] },
      { q: '', set: { url: 'b.example' } },
      { q: '', tag: 'a' },
    ]) {
      expect((await user.request('POST', '/api/bookmarks/bulk', { ...body, trash: true })).status).toBe(400);
    }
    expect(await user.client.bookmarks.bulk({ ids: [], trash: true })).toMatchObject({ count: 0 });
    expect(await user.client.bookmarks.bulk({ q: '', trash: true })).toMatchObject({ count: 2 });
    expect(await user.client.bookmarks.bulk({ q: 'is:trashed', trash: false })).toMatchObject({ count: 2 });
    expect(await user.client.bookmarks.count()).toBe(2);
  });

  it('neither skips nor repeats when it changes what its query matches', async () => {
    const { bookmarks, tags } = (await userWithMany(dogear, 1_100)).client;
    const { count, undo_id } = await bookmarks.bulk({ q: '#old', remove_tags: ['old'], add_tags: ['new'] });
    expect([count, await tags.list()]).toEqual([1_100, [{ name: 'new', count: 1_100 }]]);
    expect([await bookmarks.undo(undo_id), await tags.list()]).toEqual([1_100, [{ name: 'old', count: 1_100 }]]);
  });

  it('is refused whole if one bookmark would have too many tags', async () => {
    const { client } = await userWith(dogear, [{}, { tags: Array.from({ length: 200 }, (_, n) => `t${n}`) }]);
    await expect(client.bookmarks.bulk({ q: '', add_tags: ['more'] })).rejects.toMatchObject({ status: 400 });
    expect(await client.bookmarks.count({ q: '#more' })).toBe(0);
  });

  it('handles more text than one commit holds, there and back', async () => {
    const { bookmarks } = (await userWithMany(dogear, 30)).client;
    const notes = 'long '.repeat(20_000);
    expect(await bookmarks.bulk({ q: '', set: { notes } })).toMatchObject({ count: 30 });
    const { undo_id } = await bookmarks.bulk({ q: '', set: { notes: '' } });
    expect(await bookmarks.undo(undo_id)).toBe(30);
    expect((await bookmarks.list()).items.filter((bookmark) => bookmark.notes === notes)).toHaveLength(30);
  });
});

describe('undo', () => {
  it('puts back what the action changed, and leaves later edits alone', async () => {
    const before = { tags: ['x', 'gone', 'y'], rating: 1, folder: ['A'] };
    const { client, ids } = await userWith(dogear, [before, before, { tags: ['new'] }, before]);
    const { bookmarks } = client;
    const { undo_id } = await bookmarks.bulk({
      q: '',
      add_tags: ['new'],
      remove_tags: ['gone'],
      set: { rating: 5, folder: ['B'] },
    });
    await bookmarks.update(ids[1], { rating: 7, title: 'Later', tags: ['x', 'new', 'mine'] });
    await bookmarks.trash(ids[3]);
    await bookmarks.purge(ids[3]);
    expect(await bookmarks.undo(undo_id)).toBe(3);
    expect((await bookmarks.list({ sort: 'oldest' })).items).toMatchObject([
      before,
      { tags: ['x', 'gone', 'mine'], rating: 7, title: 'Later', folder: ['A'] },
      { tags: ['new'], rating: null, folder: [] },
    ]);
  });

  it('restores only what the action trashed', async () => {
    const { client, ids } = await userWith(dogear, [{}, {}, {}]);
    await client.bookmarks.trash(ids[0]);
    const { undo_id } = await client.bookmarks.bulk({ ids, trash: true });
    await client.bookmarks.restore(ids[1]);
    await client.bookmarks.trash(ids[1]);
    expect(await client.bookmarks.undo(undo_id)).toBe(1);
    expect((await client.bookmarks.list()).items).toMatchObject([{ id: ids[2] }]);
  });

  it('works once, and only for the owner', async () => {
    const { client, ids } = await userWith(dogear, [{}]);
    const { undo_id } = await client.bookmarks.bulk({ ids, add_tags: ['a'] });
    const other = (await newUser(dogear)).client.bookmarks;
    await expect(other.undo(undo_id)).rejects.toMatchObject({ status: 404 });
    expect(await other.undoable()).toEqual([]);
    expect(await client.bookmarks.undoable()).toMatchObject([{ undo_id, action: 'bulk_edit', finished: true }]);
    expect(await client.bookmarks.undo(undo_id)).toBe(1);
    await client.bookmarks.update(ids[0], { tags: ['a'] });
    expect(await client.bookmarks.undo(undo_id)).toBe(0);
    expect(await client.bookmarks.undoable()).toEqual([]);
  });

  it('takes back an action that a crash cut short', async () => {
    const { bookmarks } = (await userWithMany(dogear, 5_000)).client;
    const cutShort = bookmarks.bulk({ q: '', add_tags: ['new'] }).catch(() => {});
    await eventually(async () => (await bookmarks.count({ q: '#new' })) > 0, { interval: 1 });
    await dogear.kill();
    await cutShort;
    await dogear.restart();
    const done = await bookmarks.count({ q: '#new' });
    const [{ undo_id, finished }] = await bookmarks.undoable();
    expect(finished).toBe(false);
    expect(await bookmarks.undo(undo_id)).toBe(done);
    expect(await bookmarks.count({ q: '#new' })).toBe(0);
  });
});

describe.runIf(engine === 'mongodb')('with two instances', () => {
  const cluster = useCluster({ instances: { bookmarks: 2, web: 2 } });

  it('edits through both at once, and undoes each through the other', async () => {
    const user = await userWithMany(cluster, 700);
    const [a, b] = [user.client, (await signIn(cluster.web[1], user)).client];
    const edits = await Promise.all([
      a.bookmarks.bulk({ q: '', add_tags: ['a'] }),
      b.bookmarks.bulk({ q: '', add_tags: ['b'] }),
    ]);
    expect(await a.bookmarks.count({ q: '#a #b' })).toBe(700);
    expect(await Promise.all([b.bookmarks.undo(edits[0].undo_id), a.bookmarks.undo(edits[1].undo_id)])).toEqual([
      700, 700,
    ]);
    expect(await b.tags.list()).toEqual([{ name: 'old', count: 700 }]);
  });
});
