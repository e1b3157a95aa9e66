import { describe, expect, it, vi } from 'vitest';
import { Copies } from '../pages/copies/copies.ts';
import { COPIES } from '../pages/copies/stored-copy.ts';
import { emptyDatabase } from '../testing/instances.ts';
import { Passages } from './passages.ts';

const copyOf = (text) => ({ title: 'Page', text, html: `<p>${text}</p>`, fetched_at: '2024-01-01T00:00:00.000Z' });

/** A library of user 1, saved in this order. `body` is the text of a bookmark's copy. */
async function libraryOf(bookmarks) {
  const instance = await (await emptyDatabase())();
  const { library, database, store, search } = instance;
  const copies = new Copies(database, store);
  const records = await library.write('1', async (draft) => {
    const added = [];
    for (const [n, { body, ...fields }] of bookmarks.entries()) {
      const page = body ? { status: 'ok', has_copy: true } : { status: 'ok' };
      added.push(await draft.add({ url: `x://${n}`, created_at: new Date(n * 1000).toISOString(), page, ...fields }));
    }
    return added;
  });
  for (const [n, { body }] of bookmarks.entries()) if (body) await copies.save('1', records[n].id, copyOf(body));

  /** The places of the matches in the library, read two at a time and checked against the count. */
  async function find(q, { sort = 'oldest', reach, owner = '1', limit = 2 } = {}) {
    const found = [];
    let cursor;
    do {
      const page = await search.list(owner, { q, sort, limit, cursor }, { reach });
      found.push(...page.records.map(({ id }) => records.findIndex((record) => record.id === id)));
      cursor = page.nextCursor;
    } while (cursor);
    expect(await search.count(owner, q, { reach }), `the count of ${q}`).toBe(found.length);
    return found;
  }
  const change = (n, edit) => library.write('1', async (draft) => edit(draft, (await draft.byIds([records[n].id]))[0]));
  return { ...instance, copies, records, find, change };
}

describe('searching page text', () => {
  it('matches whole words, phrases, signs and runs of characters', async () => {
    const { find } = await libraryOf([
      { title: 'Pudding', body: 'Crème brûlée needs careful\nerror   handling.' },
      { title: 'Languages', body: 'Handling an error in C++ costs 50% more. 今日天气预报很好 ภาษาไทยง่าย' },
      { title: 'Careful', body: `C is plain. 天上的气 nul\0byte ${'y'.repeat(3000)}` },
      { title: 'No copy, no error' },
    ]);
    const expected = {
      CREME: [0],
      crem: [],
      handling: [0, 1],
      '"error handling"': [0],
      '"handling error"': [],
      'c++': [1],
      '50%': [1],
      天气: [1],
      气: [1, 2],
      ไทย: [1],
      byte: [2],
      'pudding brulee': [0],
      'pudding costs': [],
      'brulee or plain': [0, 2],
      error: [0, 1, 3],
      '-handling': [2, 3],
      'error -brulee': [1, 3],
      'careful -"error handling"': [2],
      '-(error -costs)': [1, 2],
    };
    for (const [q, places] of Object.entries(expected)) expect.soft(await find(q), q).toEqual(places);
    expect(await find('handling', { owner: '2' })).toEqual([]);
  });

  it('agrees with a plain reading of random searches', async () => {
    let seed = 7;
    const random = (n) => (seed = (seed * 48_271) % 2_147_483_647) % n;
    const words = ['alpha', 'bravo', 'delta', 'gamma', 'kilo'];
    const some = () => words.filter(() => random(4) === 0).join(' ');
    const bookmarks = Array.from({ length: 40 }, () => ({ title: some(), notes: some(), body: some() }));
    const query = (depth) => {
      const word = words[random(words.length)];
      if (depth === 0) return [word, (text) => text.includes(word)];
      const [[a, testA], [b, testB]] = [query(depth - 1), query(random(depth))];
      return [
        [`(${a} ${b})`, (...texts) => testA(...texts) && testB(...texts)],
        [`(${a} or ${b})`, (...texts) => testA(...texts) || testB(...texts)],
        [`(-${a})`, (wantedIn, unwantedIn) => !testA(unwantedIn, wantedIn)],
      ][random(3)];
    };
    const { find } = await libraryOf(bookmarks);
    for (let round = 0; round < 40; round++) {
      const [q, test] = query(1 + random(3));
      const allOf = (each) => Object.values(each).join(' ');
      // An unwanted word counts everywhere, for a visitor too.
      const where = (textOf) => bookmarks.flatMap((each, n) => (test(textOf(each), allOf(each)) ? n : []));
      const expected = where(allOf);
      expect(await find(q, { limit: 15 }), q).toEqual(expected);
      const ranked = await find(q, { sort: 'relevance', limit: 15 });
      expect(
        ranked.toSorted((a, b) => a - b),
        q,
      ).toEqual(expected);
      expect(await find(q, { reach: 'public', limit: 50 }), q).toEqual(where(({ title }) => title));
    }
  });

  it('ranks pages last, and gives a passage only where the page is what matched', async () => {
    const filler = 'Crème — and other wörds. '.repeat(200);
    const { find, search, copies, records } = await libraryOf([
      { title: 'Otter', body: 'An otter' },
      { notes: 'otter' },
      { title: 'River', body: `Otters, potter. ${filler}The river has an ÖTTER in it. ${filler}` },
      { body: `${'很好'.repeat(1500)}今日天气预报otter river${'很好'.repeat(1500)}` },
    ]);
    expect(await find('otter', { sort: 'relevance' })).toEqual([0, 1, 3, 2]);
    expect(await find('river otter', { sort: 'relevance' })).toEqual([2, 3]);

    const passages = async (q) => {
      const { byPage } = await search.list('1', { q, sort: 'oldest', limit: 9 });
      const found = await new Passages(copies).of('1', q, byPage);
      return records.map(({ id }) => found.get(id));
    };
    const inside = (text) => expect.stringMatching(new RegExp(`^….{20,90}${text}.{80,170}…$`));
    expect(await passages('otter')).toEqual([undefined, undefined, inside('an ÖTTER in'), inside('otter')]);
    expect(await passages('天气')).toEqual([undefined, undefined, undefined, inside('天气')]);
  });

  it('keeps a copy through the trash, hides it unless its bookmark names it, and drops it with the bookmark', async () => {
    const { find, change, copies, records, store, database } = await libraryOf([{ body: 'otter' }, { body: 'otter' }]);
    await change(1, (draft, record) => draft.update(record, { page: { status: 'pending' } }));
    expect([await find('otter'), await find('-otter')]).toEqual([[0], [1]]);
    await change(0, (draft, record) => draft.update(record, { deleted_at: draft.now }));
    expect([await find('otter'), await find('otter is:trashed')]).toEqual([[], [0]]);
    await change(0, (draft, record) => draft.update(record, { deleted_at: null }));
    await copies.save('1', records[0].id, copyOf('beaver'));
    expect([await find('otter'), await find('beaver')]).toEqual([[], [0]]);
    expect([await copies.get('1', records[0].id), await copies.get('2', records[0].id)]).toEqual([
      copyOf('beaver'),
      undefined,
    ]);

    await change(0, (draft, record) => draft.purge(record));
    expect([await database.collection(COPIES).count({}), await store.pages.matching('1', ['beaver'])]).toEqual([1, []]);
    await copies.save('1', records[0].id, copyOf('late'));
    expect([await database.collection(COPIES).count({}), await store.pages.matching('1', ['late'])]).toEqual([1, []]);
    while (await store.eraseSome('1', 10));
    expect(await store.pages.matching('1', ['otter'])).toEqual([]);
  });

  it('never asks the page index for a library without copies', async () => {
    const { find, store } = await libraryOf([{ title: 'otter' }]);
    const matching = vi.spyOn(store.pages, 'matching');
    expect(await find('otter -beaver')).toEqual([0]);
    expect(matching).not.toHaveBeenCalled();
  });
});
