import { afterEach, beforeEach, expect, it } from 'vitest';
import { throwawayStorage } from '../testing/index.ts';
import { DuplicateError, openDatabase } from './index.ts';

const NOTES = { name: 'notes', indexes: [{ fields: ['slug'], unique: true }] };
const note = (id, fields = {}) => ({ id, slug: null, rank: null, done: false, ...fields });
let storage, database, notes;

const open = (format) =>
  openDatabase(
    { dataDir: storage.env.DOGEAR_DATA_DIR, mongodbUri: storage.env.MONGODB_URI },
    { owner: 'test', format, collections: [NOTES] },
  );

beforeEach(async () => {
  storage = await throwawayStorage();
  database = await open(2);
  notes = database.collection(NOTES);
});
afterEach(async () => {
  await database.close();
  await storage.dispose();
});

it('returns a record as it was given, and finds it by any text', async () => {
  const given = note('a\0b', { slug: "$x'\0😀", rank: 2 ** 52, list: [1, { a: null }], bytes: Buffer.from([0, 255]) });
  await notes.insert(given);
  await notes.insert(note('a', { slug: "$x'", bytes: Buffer.alloc(0) }));
  expect(await notes.find({ id: 'a\0b', slug: given.slug, rank: 2 ** 52, done: false })).toEqual([given]);
  expect((await notes.findOne({ id: 'a' })).bytes).toHaveLength(0);
});

it('lets a unique index refuse a repeat, but not a second null', async () => {
  await Promise.all([notes.insert(note('1', { slug: 'x' })), notes.insert(note('2')), notes.insert(note('3'))]);
  await expect(notes.insert(note('1'))).rejects.toThrow(DuplicateError);
  await expect(notes.put(note('4', { slug: 'x' }))).rejects.toThrow(DuplicateError);
  await expect(notes.update({ id: '2' }, { slug: 'x' })).rejects.toThrow(DuplicateError);
  expect(await notes.count({ slug: null })).toBe(2);
});

it('compares, sorts and limits', async () => {
  for (const rank of [3, null, 1, 2]) await notes.insert(note(String(rank), { rank }));
  const ranks = async (filter, options) => (await notes.find(filter, options)).map(({ rank }) => rank);
  expect(await ranks({ rank: { lt: 3 } }, { sort: { rank: 'desc' } })).toEqual([2, 1]);
  expect(await ranks({ rank: { not: 2 } }, { sort: { rank: 'asc' }, limit: 2 })).toEqual([null, 1]);
  expect(await notes.updateAll({ id: { in: ['1', '3', '9'] } }, { done: true })).toBe(2);
  expect(await notes.delete({ done: true, rank: { gte: 2 } })).toBe(1);
  await expect(notes.delete({ slug: undefined })).rejects.toThrow('undefined');
});

it('lets one of several racing updates win', async () => {
  await notes.insert(note('1'));
  const results = await Promise.all([1, 2, 3, 4].map((rank) => notes.update({ done: false }, { done: true, rank })));
  expect(results.filter(Boolean)).toEqual([await notes.findOne({ id: '1' })]);
});

it('never gives an id twice', async () => {
  const firsts = await Promise.all([1, 2, 3].map(() => database.nextIds('n', 10)));
  expect(firsts.toSorted((a, b) => a - b)).toEqual([1, 11, 21]);
});

it('refuses data of a newer format', async () => {
  await expect(open(1)).rejects.toThrow(/newer Dogear.*upgrade/);
});
