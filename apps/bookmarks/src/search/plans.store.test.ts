import { engine } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { DuePages } from '../pages/queue/due-pages.ts';
import { examinedBy } from '../testing/examined.store.ts';
import { emptyDatabase } from '../testing/instances.ts';

const SIZE = 12_000;
const PAGE = 20;
const on = (sqlite, mongodb) => (engine === 'sqlite' ? sqlite : mongodb);

/** The oldest first. Half have `common` and `#half`, and six each have `zeppelin` and `#few`. */
const link = (n) => ({
  url: `https://a.example/${n}`,
  title: `${n % 2 ? 'common' : ''} ${n % 2_000 === 7 ? 'zeppelin' : ''}`,
  tags: [...(n % 2 ? ['half'] : []), ...(n % 2_000 === 8 ? ['few'] : [])],
  // The oldest half share one time, as the links of a file without dates do.
  created_at: new Date(Date.UTC(2020, 0) + Math.max(n, SIZE / 2) * 60_000).toISOString(),
});

async function fill(library, owner, size, make = link) {
  const records = [];
  for (let start = 0; start < size; start += 1_000) {
    await library.write(owner, async (draft) => {
      for (let n = start; n < Math.min(size, start + 1_000); n++) records[n] = await draft.add(make(n));
    });
  }
  return records;
}

it('answers the hot paths from an index, and reads little beyond the answer', async () => {
  const instance = await (await emptyDatabase())();
  const { library, search } = instance;
  const records = await fill(library, '1', SIZE);
  await fill(library, '2', 10);
  const list = (q, more = {}, owner = '1') => search.list(owner, { q, sort: 'newest', limit: PAGE, ...more });
  const holds = async (name, work, indexes, most) => {
    const examined = await examinedBy(instance, work);
    expect.soft(examined.indexes, name).toEqual(indexes);
    expect.soft(examined.rows, name).toBeLessThanOrEqual(most);
    expect.soft(examined.rows, name).toBeGreaterThanOrEqual(Math.min(most, 1));
  };

  await holds('the newest page', () => list(''), ['by_created'], PAGE + 2);
  for (const sort of ['updated', 'title', 'rating']) {
    await holds(`by ${sort}`, () => list('', { sort }), [`by_${sort}`], PAGE + 2);
  }
  let cursor;
  for (let page = 0; page < 11; page++) ({ nextCursor: cursor } = await list('', { limit: 1_000, cursor }));
  await holds('a deep page, among ties', () => list('', { cursor }), ['by_created'], PAGE + 2);

  // SQLite first passes 500 entries of the sort index, to learn where its first step ends.
  for (const q of ['#half', 'common']) await holds(q, () => list(q), on(['by_created'], ['terms']), on(600, PAGE + 2));
  for (const q of ['#few', 'zeppelin', 'eppeli']) await holds(q, () => list(q), on(['id', 'terms'], ['terms']), 20);
  await holds('a rare word in a common tag', () => list('#half zeppelin'), on(['id', 'terms'], ['terms']), 20);
  await holds('a rare phrase', () => search.count('1', '"common zeppelin"'), on(['id', 'terms'], ['terms']), 20);
  await holds('a small library beside it', () => list('common', {}, '2'), on(['id', 'terms'], ['terms']), 20);

  await holds('a word that no bookmark has', () => list('airship'), [], 0);
  for (const q of ['', '#half', 'common', '-common']) await holds(`counting "${q}"`, () => search.count('1', q), [], 0);

  await holds('by id', () => library.byId('1', records[77].id), ['id'], 1);
  await holds('by URL', () => library.byUrl('1', records[77].url), ['by_url'], 1);
}, 120_000);

it('finds the same page whichever way the matches lie in the order', async () => {
  const { library, search } = await (await emptyDatabase())();
  const tagsOf = (n) => [n < 5_100 && 'old', n % 10 === 0 && 'spread', n < 1_000 && 'oldest'].filter(Boolean);
  const records = await fill(library, '1', SIZE, (n) => ({ ...link(n), tags: tagsOf(n) }));
  for (const tag of ['old', 'spread', 'oldest']) {
    const expected = records.filter(({ tags }) => tags.includes(tag)).toReversed();
    const request = { q: `#${tag}`, sort: 'newest', limit: PAGE };
    const first = await search.list('1', request);
    const second = await search.list('1', { ...request, cursor: first.nextCursor });
    expect([...first.records, ...second.records].map(({ id }) => id)).toEqual(
      expected.slice(0, 2 * PAGE).map(({ id }) => id),
    );
  }
  expect(await search.count('1', 'a.example example')).toBe(SIZE);
  expect(await search.count('1', 'common or example or https')).toBe(SIZE);
}, 120_000);

it('takes up a backlog of pages where it stood, unless newer ones have come', async () => {
  const instance = await (await emptyDatabase())();
  const { library, store, summaries } = instance;
  const records = await fill(library, '1', 9_000, (n) => ({
    ...link(n),
    ...(n >= 6_000 && { page: { status: 'ok' } }),
  }));
  const duePages = new DuePages(store, summaries);
  const next = async () => (await duePages.read('1', await duePages.groups('1', 'fresh')).next()).value[0].id;

  expect(await next()).toBe(records[5_999].id);
  await library.write('1', async (draft) => draft.update(records[5_999], { page: { status: 'ok' } }));
  const { rows } = await examinedBy(instance, async () => expect(await next()).toBe(records[5_998].id));
  expect(rows).toBeLessThan(700);

  const newer = await library.write('1', (draft) => draft.add(link(9_000)));
  expect(await next()).toBe(newer.id);
}, 120_000);

it('stops a search that nobody waits for', async () => {
  const instance = await (await emptyDatabase())();
  await fill(instance.library, '1', 100);
  const signal = AbortSignal.abort(new Error('gone'));
  const count = () => expect(instance.search.count('1', '"a.example/1"', { signal })).rejects.toThrow('gone');
  expect((await examinedBy(instance, count)).rows).toBe(0);
});
