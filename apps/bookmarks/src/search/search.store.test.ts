import { fold, queryFor, SORTS } from '@dogear/shared/contracts';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { emptyDatabase } from '../testing/instances.ts';

const LONG = 'abcdefghij'.repeat(4) + 'klmnopqrst'.repeat(5);
const WORDS = [
  'rust',
  'Trust',
  'Straße',
  'crème',
  'c++',
  '50%',
  'a_b',
  'XR4200',
  '42',
  '今日天气预报',
  'Книга',
  "it's",
  '"q"',
  '.*',
  '\\',
  '🙂',
  'a\0b',
  'NOT',
  LONG,
];
const TAGS = ['Dev', 'c#', 'to read', 'a/b', 'r&d', '🙂', 'devops', LONG];
const HOSTS = ['a.example', 'www.a.example', 'ba.example', 'b.test'];
const FOLDERS = [[], ['Dev'], ['Dev', 'Rust'], ['Devices'], ['My (stuff)', 'x']];
const YEARS = [2023, 2024, 2025];

const phrase = fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }).map((words) => words.join(' '));
const bookmark = fc.record({
  host: fc.constantFrom(...HOSTS),
  title: phrase,
  description: phrase,
  notes: phrase,
  tags: fc.subarray(TAGS, { maxLength: 3 }),
  folder: fc.constantFrom(...FOLDERS),
  rating: fc.constantFrom(null, 0, 5, 10),
  unread: fc.boolean(),
  archived: fc.boolean(),
  created_at: fc.constantFrom(...YEARS).map((year) => `${year}-01-01T00:00:00.000Z`),
  deleted_at: fc.constantFrom(null, null, null, '2025-06-01T00:00:00.000Z'),
});

// Each query comes with a naive test of its own, which knows nothing of the parser, the planner or an index.
const term = (q, test) => ({ q, test });
const textOf = (b) => [b.title, b.url, b.description, b.notes, ...b.tags];
const holds = (fields, text) => fields.some((field) => fold(field).includes(fold(text)));
const fragment = fc
  .tuple(
    fc.array(fc.constantFrom(...WORDS, ...HOSTS), { minLength: 1, maxLength: 2 }),
    fc.nat(45),
    fc.integer({ min: 1, max: 80 }),
  )
  .map(([words, start, length]) => {
    const characters = Array.from(words.join(' '));
    return characters
      .slice(start % characters.length)
      .slice(0, length)
      .join('');
  })
  .filter((text) => fold(text).trim() !== '');
const terms = fc.oneof(
  { weight: 5, arbitrary: fragment.map((text) => term(queryFor.text(text), (b) => holds(textOf(b), text))) },
  fc.constantFrom(...TAGS).map((tag) => term(queryFor.tag(tag.toUpperCase()), (b) => b.tags.includes(tag))),
  fc.constantFrom(...HOSTS).map((host) => term(`site:${host}`, (b) => b.host === host || b.host.endsWith(`.${host}`))),
  fc
    .constantFrom(...FOLDERS.slice(1))
    .map((path) => term(queryFor.folder(path), (b) => path.every((name, n) => b.folder[n] === name))),
  fc.constantFrom(
    term('rating:>=5', (b) => b.rating !== null && b.rating >= 5),
    term('rating:<5', (b) => b.rating === 0),
    term('after:2023', (b) => b.created_at >= '2024'),
    term('before:2025-01-01', (b) => b.created_at < '2025'),
    term('is:unread', (b) => b.unread),
    term('is:archived', (b) => b.archived),
    term('is:untagged', (b) => b.tags.length === 0),
  ),
);
const { query } = fc.letrec((tie) => ({
  parts: fc.array(tie('query'), { minLength: 2, maxLength: 3 }),
  query: fc.oneof(
    { maxDepth: 3 },
    terms,
    tie('query').map(({ q, test }) => term(`not ${q}`, (b) => !test(b))),
    tie('parts').map((parts) =>
      term(`(${parts.map(({ q }) => q).join(' ')})`, (b) => parts.every(({ test }) => test(b))),
    ),
    tie('parts').map((parts) =>
      term(`(${parts.map(({ q }) => q).join(' or ')})`, (b) => parts.some(({ test }) => test(b))),
    ),
  ),
}));

const newest = (a, b) => Date.parse(b.created_at) - Date.parse(a.created_at) || b.id - a.id;
const titleKey = (b) => Buffer.from(fold(b.title || b.url.replace(/^https:\/\/(www\.)?/, '')).slice(0, 100));
const ORDERS = {
  newest,
  oldest: (a, b) => newest(b, a),
  updated: (a, b) => Date.parse(b.updated_at) - Date.parse(a.updated_at) || b.id - a.id,
  title: (a, b) => titleKey(a).compare(titleKey(b)) || a.id - b.id,
  rating: (a, b) => (b.rating ?? -1) - (a.rating ?? -1) || newest(a, b),
};

async function pageThrough(search, profileId, request) {
  const ids = [];
  let cursor;
  do {
    const page = await search.list(profileId, { ...request, cursor });
    ids.push(...page.records.map(({ id }) => id));
    cursor = page.nextCursor;
  } while (cursor);
  return ids;
}

/** Saves the bookmarks, then edits some, so that the index has had to forget as well as learn. */
async function fill(library, profileId, seed) {
  const [given, edits] = [0, 1].map((n) => fc.sample(bookmark, { seed: seed * 2 + n, numRuns: 60 }));
  const saved = await library.write(profileId, async (draft) => {
    const records = [];
    for (const [n, b] of given.entries()) records.push(await draft.add({ ...b, url: `https://${b.host}/${n}` }));
    return records;
  });
  return library.write(profileId, async (draft) =>
    saved.map((record, n) => (n % 3 ? record : draft.update(record, { ...edits[n], host: record.host }))),
  );
}

it('agrees with a naive matcher on random libraries and queries', async () => {
  const { library, search } = await (await emptyDatabase())();
  for (const seed of [1, 2, 3]) {
    const profileId = String(seed);
    const records = await fill(library, profileId, seed);
    const shelves = fc.constantFrom(
      (q, test) => term(q, (b) => !b.deleted_at && test(b)),
      (q, test) => term(`${q} is:trashed`, (b) => b.deleted_at && test(b)),
      (q, test) => term(`is:trashed or ${q}`, (b) => b.deleted_at || test(b)),
    );
    const property = fc.asyncProperty(
      query,
      shelves,
      fc.constantFrom(...SORTS),
      fc.constantFrom(7, 100),
      async (inner, onShelf, sort, limit) => {
        const { q, test } = onShelf(inner.q, inner.test);
        const expected = records
          .filter(test)
          .toSorted(ORDERS[sort] ?? newest)
          .map(({ id }) => id);
        const found = await pageThrough(search, profileId, { q, sort, limit });
        const comparable = (ids) => (sort === 'relevance' ? ids.toSorted((a, b) => a - b) : ids);
        expect(comparable(found)).toEqual(comparable(expected));
        expect(await search.count(profileId, q)).toBe(expected.length);
      },
    );
    await fc.assert(property, { seed, numRuns: 120 });
  }
}, 60_000);

it('counts whatever is typed just as it lists it', async () => {
  const { library, search } = await (await emptyDatabase())();
  await fill(library, '1', 4);
  const pieces = fc.constantFrom(
    ...WORDS,
    ...'()"-#:*^ “'.split(''),
    ' or ',
    'not ',
    'site:',
    'tag:',
    'folder:',
    'rating:>',
    'after:0000',
    'is:',
  );
  const property = fc.asyncProperty(fc.array(pieces, { maxLength: 10 }), async (typed) => {
    const q = typed.join('');
    expect(await pageThrough(search, '1', { q, sort: 'relevance', limit: 100 })).toHaveLength(
      await search.count('1', q),
    );
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
}, 60_000);

it('walks a library of many stretches without a gap or a repeat', async () => {
  const { library, search } = await (await emptyDatabase())();
  const ids = await library.write('1', async (draft) => {
    const added = [];
    for (let n = 0; n < 600; n++)
      added.push((await draft.add({ url: `https://a.example/w${n}`, title: n % 3 ? '' : '++' })).id);
    return added;
  });
  // `w` stands in too many words for the index, and each further term shortens SQLite's stretches.
  const q = `w ++ ${Array.from({ length: 150 }, (_, n) => `-${'+'.repeat(3)}${'!?'[n % 2]}`).join(' ')}`;
  expect(await pageThrough(search, '1', { q, sort: 'oldest', limit: 70 })).toEqual(ids.filter((_, n) => n % 3 === 0));
  expect(await search.count('1', q)).toBe(200);
});
