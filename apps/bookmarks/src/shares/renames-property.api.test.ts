import { queryFor } from '@dogear/shared/contracts';
import { newUser, request, useDogear } from '@dogear/shared/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const dogear = useDogear();

// Few, and alike in case or in part, so that merges and near misses are common.
const TAGS = ['red', 'RED', 'blue', 'dark blue', 'green'];
const FOLDERS = [['A'], ['a'], ['A', 'B'], ['A/B'], ['B'], ['C', 'A']];

const tag = fc.constantFrom(...TAGS);
const folder = fc.constantFrom(...FOLDERS);
const folderOrTop = fc.constantFrom([], ...FOLDERS);
const term = fc.oneof(
  { weight: 4, arbitrary: tag.map(queryFor.tag) },
  { weight: 3, arbitrary: folder.map(queryFor.folder) },
  { weight: 1, arbitrary: fc.constantFrom('blue', 'is:untagged') },
);
const query = fc.oneof(
  term,
  term.map((a) => `-${a}`),
  fc.tuple(term, term).map(([a, b]) => `${a} -${b}`),
  fc.tuple(term, term, term).map(([a, b, c]) => `(${a} or ${b}) -${c}`),
);
const bookmark = fc.record({
  tags: fc.subarray(TAGS, { maxLength: 3 }),
  folder: folderOrTop,
  notes: fc.constantFrom('', '', 'blue'),
  isTrashed: fc.constantFrom(false, false, false, true),
});
const step = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('rename'), tag, fc.constantFrom(...TAGS, 'new', 'newer')) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('move'), folder, fc.oneof(folderOrTop, fc.constant(['New']))) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('delete'), tag) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('untag'), query, tag) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('unfile'), query) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('undo'), fc.nat(2)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('share')) },
);

it('never makes public, through a change of names, a bookmark that the owner’s search left out', async () => {
  const { client } = await newUser(dogear);
  const { bookmarks, tags, folders, searches } = client;
  const found = async (q) => (await bookmarks.list({ q })).items.map(({ url }) => url);
  const seen = { paused: 0, followedAndPublic: 0 };

  async function play(library, queries, steps) {
    for (const [n, { isTrashed, ...fields }] of library.entries()) {
      const { id } = await bookmarks.create({ url: `https://example.org/${n}`, ...fields });
      if (isTrashed) await bookmarks.trash(id);
    }
    for (const q of queries) await searches.create({ name: 'Shared', q });
    // By search: its query, and all that it found, in the trash too, when the owner last chose to share it.
    const agreed = new Map();
    const undoIds = [];
    const actions = {
      rename: (from, to) => tags.rename(from, to),
      move: (from, to) => folders.move(from, to),
      delete: (name) => tags.delete(name),
      untag: (q, name) => bookmarks.bulk({ q, remove_tags: [name] }),
      unfile: (q) => bookmarks.bulk({ q, set: { folder: [] } }),
      undo: async (age) => {
        if (undoIds.length > age) await bookmarks.undo(undoIds.at(-1 - age));
      },
      restore: () => bookmarks.bulk({ q: 'is:trashed', trash: false }),
      share: async () => {
        for (const { id, q } of await searches.list()) {
          await searches.share(id);
          agreed.set(id, { q, urls: await found(`(is:trashed or -is:trashed) (${q})`) });
        }
      },
    };

    for (const [name, ...args] of [['share'], ...steps, ['restore']]) {
      const done = await actions[name](...args).catch((error) => {
        // No such name just now, or a folder into itself.
        if (![400, 404].includes(error.status)) throw error;
      });
      if (done) undoIds.push(done.undo_id);
      for (const { id, q, share_url, share_paused } of await searches.list()) {
        const urls = (await request({ url: `${share_url}.json` }, 'GET', '')).json.items?.map(({ url }) => url) ?? [];
        expect(agreed.get(id).urls, `${agreed.get(id).q}, now ${q}, after ${name}`).toEqual(
          expect.arrayContaining(urls),
        );
        expect(await found(q)).toEqual(expect.arrayContaining(urls));
        if (share_paused) seen.paused++;
        if (urls.length > 0 && q !== agreed.get(id).q) seen.followedAndPublic++;
      }
    }
  }

  async function clear() {
    for (const { id } of await searches.list()) await searches.delete(id);
    await bookmarks.bulk({ q: '', trash: true });
    await bookmarks.emptyTrash();
  }

  const some = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
  await fc.assert(fc.asyncProperty(some(bookmark, 8), some(query, 4), some(step, 10), play).afterEach(clear), {
    seed: 13,
    numRuns: 10,
    endOnFailure: true,
  });
  // Pausing every share, or none, would say nothing.
  expect(seen.paused).toBeGreaterThan(10);
  expect(seen.followedAndPublic).toBeGreaterThan(10);
}, 180_000);
