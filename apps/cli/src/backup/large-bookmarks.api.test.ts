import { createHash } from 'node:crypto';
import { EXPORT_TYPES, LIMITS } from '@dogear/shared/contracts';
import { engine, eventually, newUser, runDogear, signIn, startDogear } from '@dogear/shared/testing';
import { expect, it, onTestFinished } from 'vitest';
import { givenPath, givenStorage } from './testing/places.ts';

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=256' };
const TIMEOUT_MS = 600_000;
const FIELDS = ['url', 'title', 'description', 'notes', 'tags', 'folder'];

async function givenSmallDogear(env = {}) {
  const dogear = await startDogear({ env: { ...SMALL_HEAP, ...env } });
  onTestFinished(() => dogear.dispose());
  return dogear;
}

/** Short, so that a failure does not print megabytes. */
const digestOf = (bookmark) =>
  createHash('sha256')
    .update(JSON.stringify(FIELDS.map((field) => bookmark[field])))
    .digest('hex');

async function get(user, path) {
  const answer = await user.request('GET', path);
  expect(answer.status, path).toBe(200);
  return answer;
}

async function importAll({ client }, bookmarks) {
  const { id } = await client.imports.start(new Blob([JSON.stringify(bookmarks)]));
  const report = await eventually(
    async () => {
      const now = await client.imports.get(id);
      return now.status !== 'running' && now;
    },
    { timeout: TIMEOUT_MS / 2, interval: 250 },
  );
  expect(report).toMatchObject({ status: 'done', problems: [], total: bookmarks.length, skipped: 0 });
  return id;
}

/** Every way to read many bookmarks gives all of them, whole. */
async function expectToRead(user, bookmarks) {
  const digests = bookmarks.map(digestOf);
  const list = await get(user, '/api/bookmarks?limit=1000&sort=oldest');
  expect([list.json.map(digestOf), list.headers.get('link')]).toEqual([digests, null]);
  const ids = list.json.map(({ id }) => id);

  const first = await get(user, `/api/bookmarks?limit=${ids.length - 1}&sort=title`);
  const rest = await get(user, /<(.*)>/.exec(first.headers.get('link'))[1]);
  expect([first.json.length, new Set([...first.json, ...rest.json].map(digestOf))]).toEqual([
    ids.length - 1,
    new Set(digests),
  ]);

  const { changes, more } = (await get(user, '/api/bookmarks/changes')).json;
  expect([changes.map(digestOf).toSorted(), more]).toEqual([digests.toSorted(), false]);

  for (const format of Object.keys(EXPORT_TYPES)) {
    const { text } = await get(user, `/api/bookmarks/export.${format}`);
    expect(text.match(/https:\/\/large\.test\//g), format).toHaveLength(ids.length);
  }
  const chosen = await user.client.bookmarks.export('json', { ids });
  expect((await chosen.json()).map(digestOf)).toEqual(digests);

  const linkding = await get(user, '/linkding/api/bookmarks/?limit=10000');
  expect([linkding.json.count, linkding.json.results.length]).toEqual([ids.length, ids.length]);
  await get(user, '/api/bookmarks/tags/suggestions?url=https://large.test/');
  return ids;
}

/** Returns the user, signed in to the restored Dogear. */
async function expectToRestore(dogear, user, bookmarks) {
  const [file, storage] = [await givenPath(), await givenStorage()];
  expect(await runDogear(['backup', file], dogear.env)).toMatchObject({ code: 0 });
  expect(await runDogear(['restore', file], { ...SMALL_HEAP, ...storage })).toMatchObject({ code: 0 });
  const restored = await signIn(await givenSmallDogear(storage), user);
  const { json } = await get(restored, '/api/bookmarks?limit=1000&sort=oldest');
  expect(json.map(digestOf)).toEqual(bookmarks.map(digestOf));
  return restored;
}

/** A text of `length` characters, each chosen by its place and a seeded random number. */
function textMaker(characterAt) {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647);
  return (length) => Array.from({ length }, (_, at) => characterAt(at, random())).join('');
}

const SQUARED_WORDS = '㌖㌖㌖㌇㌕㌗㌙㌚㌠㌫㌮㌲㌴';
/** Musical notes, which take twelve bytes each as a folder's key. */
const folderName = textMaker((_, random) => String.fromCodePoint(0x1d160 + (random % 5)));
/** Each folds to a word of five or six kana, so the text is one word, whose windows all differ. */
const longestWords = textMaker((_, random) => SQUARED_WORDS[random % SQUARED_WORDS.length]);
/** U+FDFA folds to four words, of 33 bytes. */
const longestText = textMaker((at, random) => (at < 2 ? SQUARED_WORDS[random % 13] : '\ufdfa'));
const mostWords = textMaker((at, random) => (at % 2 ? '\ufdfa' : String.fromCodePoint(0x20000 + (random % 42_000))));
const mostEscapes = textMaker((at, random) => (at < 3 ? String.fromCodePoint(0x4e00 + (random % 20_000)) : '"'));
const controls = (length) => `a${'\u0001'.repeat(length - 2)}z`;

function atLimits(n, text, { long = text, name = folderName } = {}) {
  const start = `https://large.test/${n}/%20`;
  return {
    url: start + text(LIMITS.url - start.length),
    title: text(LIMITS.title),
    description: long(LIMITS.text),
    notes: long(LIMITS.text),
    tags: Array.from({ length: LIMITS.tags }, (_, tag) => String(100 + tag) + text(LIMITS.tag - 3)),
    folder: Array.from({ length: LIMITS.folderDepth }, () => name(LIMITS.folderName)),
  };
}

const asExported = (bookmark, n) => ({
  id: String(n),
  profile_id: '1',
  rating: null,
  unread: false,
  archived: false,
  created_at: new Date(n * 1_000 + 1e12).toISOString(),
  ...bookmark,
});

it(
  'stores, finds and gives back bookmarks whose every text is at its limit, with a small heap',
  async () => {
    const dogear = await givenSmallDogear();
    const user = await newUser(dogear);
    const bookmarks = [
      atLimits(0, longestWords),
      atLimits(1, longestText),
      atLimits(2, mostWords),
      atLimits(3, mostEscapes, { long: controls, name: controls }),
    ];
    await importAll(user, bookmarks.map(asExported));
    const ids = await expectToRead(user, bookmarks);

    // One commit then takes as many words out of the summary as it puts in.
    const rewritten = { description: longestWords(LIMITS.text), notes: longestWords(LIMITS.text) };
    await user.client.bookmarks.update(ids[0], rewritten);
    Object.assign(bookmarks[0], rewritten);
    const { count, undo_id } = await user.client.bookmarks.bulk({ ids, set: { folder: [], tags: [] } });
    expect([count, await user.client.bookmarks.undo(undo_id)]).toEqual([4, 4]);

    const searches = [
      [bookmarks[0].notes.slice(-12), [0]],
      [bookmarks[0].notes.slice(-6), [0]],
      [Array.from(bookmarks[2].notes).slice(-6).join(''), [2]],
      ['وسلم', [1, 2]],
    ];
    await dogear.restart();
    for (const reader of [user, await expectToRestore(dogear, user, bookmarks)]) {
      for (const [q, found] of searches) {
        const { items } = await reader.client.bookmarks.list({ q, sort: 'oldest' });
        expect([items.map(({ id }) => id), await reader.client.bookmarks.count({ q })], q).toEqual([
          found.map((n) => ids[n]),
          found.length,
        ]);
      }
    }
  },
  TIMEOUT_MS,
);

it(
  'reads, edits and purges more long bookmarks than the heap could hold',
  async () => {
    const dogear = await givenSmallDogear();
    const user = await newUser(dogear);
    // With few words, since indexing them would take most of the time.
    const text = 'long text'.padEnd(LIMITS.text, '-');
    const bookmarks = Array.from({ length: 600 }, (_, n) => ({
      url: `https://large.test/${n}`,
      title: `Long ${n}`,
      description: text,
      notes: text,
      tags: [],
      folder: n % 2 ? ['Long'] : [],
    }));
    const importId = await importAll(user, bookmarks.map(asExported));
    const ids = await expectToRead(user, bookmarks);
    expect(await runDogear(['backup', await givenPath()], dogear.env)).toMatchObject({ code: 0 });

    const { bookmarks: api, imports } = user.client;
    expect((await api.bulk({ ids, remove_tags: ['absent'] })).count).toBe(0);
    expect((await imports.undo(importId)).count).toBe(600);
    await importAll(
      user,
      bookmarks.map(({ url }) => ({ url })),
    );
    expect((await api.bulk({ q: 'long', trash: true })).count).toBe(600);
    expect(await api.emptyTrash()).toBe(600);
  },
  TIMEOUT_MS,
);

// The file is read in the same way for both engines.
it.runIf(engine === 'sqlite')(
  'imports a file whose texts fold to more than the heap could hold',
  async () => {
    const user = await newUser(await givenSmallDogear());
    const text = '\ufdfa'.repeat(LIMITS.text);
    const links = Array.from({ length: 28 }, (_, n) => ({
      url: `https://large.test/${n}`,
      description: text,
      notes: text,
    }));
    await importAll(user, links.map(asExported));
    expect(await user.client.bookmarks.count()).toBe(links.length);
  },
  TIMEOUT_MS,
);
