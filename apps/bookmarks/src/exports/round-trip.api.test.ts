import { EXPORT_TYPES, newBookmarkSchema } from '@dogear/shared/contracts';
import { eventually, newUser, useDogear } from '@dogear/shared/testing';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';

const dogear = useDogear();

const SEPARATORS = [',', ', ', ';', '|', '/', ' / ', '\\', '\t', '\n', '\r', '\r\n', ' ', '\u00A0', '\u2028', '\uFEFF'];
const MARKUP = ['"', "'", '<DT>', '</DL>', '<!--', '&amp;', '[', ']', '["a"]', '{', '#', '\0', '[linkding-notes]'];
const MEANINGFUL = ['=1+1', "'=", '+', '-', '@', 'toread', 'no_tag', 'Unsorted', 'null', '007', '👩‍👩‍👧', 'é', 'e\u0301'];
const text = fc.string({
  unit: fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...SEPARATORS, ...MARKUP, ...MEANINGFUL) },
    fc.string({ unit: 'grapheme', maxLength: 2 }),
  ),
  maxLength: 4,
});
const bookmark = fc.record({
  url: fc.constantFrom('', '?a=1&region=2&amp;b', '/a%2520b', '/ü,"x";\'y\'', '#<z>'),
  title: text,
  description: text,
  notes: text,
  tags: fc.array(text, { maxLength: 3 }),
  folder: fc.array(fc.oneof(fc.constant('Same'), text), { maxLength: 3 }),
  rating: fc.option(fc.nat(10)),
  unread: fc.boolean(),
  archived: fc.boolean(),
  created_at: fc
    .date({ min: new Date('1960'), max: new Date('2025'), noInvalidDate: true })
    .map((date) => date.toISOString()),
});

const libraryOf = async (user) =>
  (await user.request('GET', '/api/bookmarks?limit=1000')).json.toSorted((a, b) => (a.url < b.url ? -1 : 1));
const portable = (library) => library.map((each) => ({ ...each, id: '', profile_id: '', updated_at: '', page: '' }));

/** The report, or nothing if the file was refused as holding no bookmarks. */
async function importFile(user, file) {
  const { status, json } = await user.request('POST', '/api/bookmarks/imports', file);
  if (status === 422) return undefined;
  expect(status).toBe(202);
  await eventually(async () => (await user.client.imports.get(json.id)).status !== 'running', { interval: 10 });
  return user.client.imports.get(json.id);
}

let owner;
let original;
beforeAll(async () => {
  owner = await newUser(dogear);
  for (const [index, each] of fc.sample(bookmark, { seed: 5, numRuns: 150 }).entries()) {
    await owner.client.bookmarks.create(newBookmarkSchema.parse({ ...each, url: `https://s${index}.test${each.url}` }));
  }
  original = portable(await libraryOf(owner));
});

describe.each(Object.keys(EXPORT_TYPES))('%s', (format) => {
  const exported = async () => Buffer.from(await (await owner.client.bookmarks.export(format)).arrayBuffer());
  const places = (file, seed) =>
    fc
      .sample(fc.noBias(fc.integer({ min: 100, max: 900 })), { seed, numRuns: 6 })
      .map((share) => Math.floor((file.length * share) / 1000));

  it('comes back intact, and changes nothing the second time', async () => {
    const [user, file] = await Promise.all([newUser(dogear), exported()]);
    expect(await importFile(user, file)).toMatchObject({ status: 'done', created: 150, problems: [] });
    const library = await libraryOf(user);
    expect(portable(library)).toEqual(original);

    expect(await importFile(user, file)).toMatchObject({ created: 0, merged: 150, problems: [] });
    expect(await libraryOf(user)).toEqual(library);
  });

  it('imports what is whole of a cut file, says so, and is completed by the whole one', async () => {
    const [user, file] = await Promise.all([newUser(dogear), exported()]);
    for (const place of places(file, 1).toSorted((a, b) => a - b)) {
      // A file of rows that is cut between two of them is a whole, shorter file.
      const cut = file.subarray(0, place - (/[\r\n]/.test(file.toString('latin1', place - 1, place + 1)) ? 4 : 0));
      const report = await importFile(user, cut);
      expect(report.status).toBe('done');
      expect(report.problems.map(({ message }) => message).join()).toMatch(/cut short/);
      const begun = cut.toString().match(/https:\/\/s\d+\.test/g).length;
      expect(report.created + report.merged).toBeGreaterThanOrEqual(begun - 1);
    }
    await importFile(user, file);
    expect(portable(await libraryOf(user))).toEqual(original);
  });

  it('keeps what comes before the damage in a damaged file', async () => {
    const [user, file] = await Promise.all([newUser(dogear), exported()]);
    const junk = fc.sample(fc.uint8Array({ minLength: 1, maxLength: 30 }), { seed: 3, numRuns: 6 });
    for (const [index, place] of places(file, 2).entries()) {
      const damaged = Buffer.concat([file.subarray(0, place), junk[index], file.subarray(place + 20)]);
      const report = await importFile(user, damaged);
      expect(report.status).toBe('done');
      const begun = file.toString('utf8', 0, place).match(/https:\/\/s\d+\.test/g).length;
      expect(report.created + report.merged).toBeGreaterThanOrEqual(begun - 1);
      // Nothing goes missing without a word.
      expect(report.created + report.merged >= 149 || report.problems.length > 0).toBe(true);
    }
  });
});
