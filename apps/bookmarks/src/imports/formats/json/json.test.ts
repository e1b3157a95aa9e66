import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Entry } from '../format.ts';
import { JSON_FORMATS } from './index.ts';

const HEAD = 512 * 1024;

async function read(file, { pieceSize = 65_536, format = '' } = {}) {
  const text = typeof file === 'string' ? file : JSON.stringify(file, null, 2);
  const bytes = Buffer.from(text);
  const head = { bytes: bytes.subarray(0, HEAD), text: text.slice(0, HEAD) };
  const reader = JSON_FORMATS.find((each) => (format ? each.name === format : each.recognises(head)));
  async function* open() {
    for (let at = 0; at < bytes.length; at += pieceSize) yield bytes.subarray(at, at + pieceSize);
  }
  const entries: Entry[] = [];
  const problems = [];
  for await (const found of reader?.read(open) ?? []) {
    if ('entry' in found) entries.push(found.entry);
    else problems.push(found.problem);
  }
  return { format: reader?.name, entries, problems, urls: entries.map(({ url }) => url) };
}

const [A, B, C] = ['https://a.example/', 'https://b.example/', 'https://c.example/'];
const own = (url, more = {}) => ({ id: '1', profile_id: '5', url, tags: ['x'], page: { status: 'ok' }, ...more });
const ndjson = (items) => items.map((item) => `${JSON.stringify(item)}\n`).join('');

const FILES = {
  'dogear-json': [
    [own(A, { folder: ['a/b', 'c'], rating: 0, unread: true }), own(B)],
    { folder: ['a/b', 'c'], rating: '0', unread: true },
  ],
  'pinboard-json': [
    [
      { href: A, description: 'Title', extended: 'More', tags: 'x  y', toread: 'yes' },
      { href: B, extended: '' },
    ],
    { title: 'Title', description: 'More', tags: ['x', 'y'], unread: true },
  ],
  'delicious-json': [
    [{ url: A, tags: [''], created: '1400000000', others: 1, owner: 'me' }, { url: B }],
    { tags: [], created_at: '1400000000' },
  ],
  'omnivore-json': [
    [{ url: A, labels: ['x'], savedAt: '2024-01-02', state: 'Archived' }, { url: B }],
    { tags: ['x'], archived: true, unread: false },
  ],
  'wallabag-json': [
    [{ is_archived: 0, is_starred: 1, url: A, annotations: [{ quote: 'Said', text: 'True' }] }, { url: B }],
    { tags: ['favourite'], unread: true, notes: '> Said\n\nTrue' },
  ],
  'wallabag-v1-json': [
    [{ url: A, is_read: '1', is_fav: '0', tags: 'x, y' }, { url: B }],
    { tags: ['x', 'y'], archived: true },
  ],
  'chrome-json': [
    {
      roots: {
        other: {
          children: [{ children: [{ name: 'Title', type: 'url', url: A }], name: 'Inner' }, { url: B }],
          name: 'Other',
        },
        sync_transaction_version: '3',
      },
    },
    { title: 'Title', folder: ['Other', 'Inner'] },
  ],
  'firefox-json': [
    {
      root: 'placesRoot',
      children: [
        {
          title: 'menu',
          children: [{ uri: A, tags: 'x,y', keyword: 'k' }, { type: 'text/x-moz-place-separator' }, { uri: B }],
        },
      ],
    },
    { folder: ['menu'], tags: ['x', 'y'], notes: 'Keyword: k' },
  ],
  'karakeep-json': [
    {
      bookmarks: [
        { lists: ['2', '3'], content: { type: 'link', url: A }, note: 'Mine' },
        { content: { type: 'link', url: B } },
      ],
      lists: [
        { id: '2', name: 'Inner', parentId: '1' },
        { id: '1', name: 'Outer', parentId: '2' },
        { id: '3', name: 'Second' },
      ],
    },
    { folder: ['Outer', 'Inner'], tags: ['Second'], notes: 'Mine' },
  ],
  'linkwarden-json': [
    {
      email: 'me@example.org',
      collections: [
        { links: [{ id: 7, url: A, tags: [{ name: 'x' }], importDate: '2020-01-01' }], id: 2, name: 'In', parentId: 1 },
        { id: 1, name: 'Out', links: [] },
      ],
      pinnedLinks: [
        { id: 7, url: A },
        { id: 8, url: B },
      ],
    },
    { folder: ['Out', 'In'], tags: ['x', 'favourite'], created_at: '2020-01-01' },
  ],
  json: [
    { results: [{ URL: A, Name: 'Title', tag_names: ['x'], 'Date Added': 5, starred: true }, { link: B }] },
    { title: 'Title', tags: ['x', 'favourite'], created_at: '5' },
  ],
};

describe.each(Object.entries(FILES))('%s', (format, [file, first]) => {
  it('is recognised and read', async () => {
    const result = await read(file);
    expect(result).toMatchObject({ format, urls: [A, B], problems: [] });
    expect(result.entries[0]).toMatchObject(first);
  });

  it('says so when it is cut short, and invents nothing', async () => {
    const text = JSON.stringify(file);
    for (let length = 1; length < text.length; length++) {
      const { urls, problems } = await read(text.slice(0, length), { format });
      expect([A, B]).toEqual(expect.arrayContaining(urls));
      expect(problems.map(({ message }) => message).join()).toContain('cut short');
    }
  });

  it('survives random damage', async () => {
    const text = JSON.stringify(file, null, 1);
    const damage = fc.string({ unit: fc.constantFrom(...Array.from('{}[]",:\\/*\n\0x1')), maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(fc.nat(text.length), fc.nat(8), damage, async (at, lost, added) => {
        const { urls } = await read(text.slice(0, at) + added + text.slice(at + lost), { format });
        expect(urls.filter((url) => url === A).length).toBeLessThanOrEqual(2);
        const comesBeforeDamage = at > text.lastIndexOf(B) && format !== 'linkwarden-json' ? [A] : [];
        expect(urls).toEqual(expect.arrayContaining(comesBeforeDamage));
      }),
      { seed: 5, numRuns: 100 },
    );
  });
});

describe('JSON files', () => {
  it("give back Dogear's text exactly, wherever the pieces end", async () => {
    const text = fc.string({
      unit: fc.constantFrom(...Array.from(' \t\r\n"\\{}\uFEFF\u2028\0é😀a')),
      maxLength: 3000,
      size: 'max',
    });
    await fc.assert(
      fc.asyncProperty(fc.array(text, { minLength: 1 }), fc.integer({ min: 50, max: 5000 }), async (all, pieceSize) => {
        const { format, entries } = await read(ndjson(all.map((notes) => own(A, { notes }))), { pieceSize });
        expect(format).toBe('dogear-ndjson');
        expect(entries.map(({ notes }) => notes)).toEqual(all);
      }),
      { seed: 5, numRuns: 40 },
    );
  });

  it('may be an empty export, but not unrelated data', async () => {
    expect(await read('[]\n')).toMatchObject({ format: 'dogear-json', entries: [], problems: [] });
    expect((await read([{ name: 'x' }])).format).toBeUndefined();
  });

  it('lose only the line that is cut', async () => {
    const line = JSON.stringify(own(B));
    for (let length = 1; length < line.length; length++) {
      const { urls, problems } = await read(`${ndjson([own(A)])}${line.slice(0, length)}\n${ndjson([own(C)])}`);
      expect(urls).toEqual([A, C]);
      expect(problems).toHaveLength(1);
    }
  });

  it('lose only the item that is malformed, even the first', async () => {
    const text = JSON.stringify([own(A), own(B), own(C)]).replace('"id":', '"id"');
    expect(await read(text)).toMatchObject({ format: 'dogear-json', urls: [B, C], problems: [{}] });
  });

  it('report bad items and go on', async () => {
    const { urls, problems } = await read([own(A, { title: {} }), null, own(null), own(B)]);
    expect(urls).toEqual([A, '', B]);
    expect(problems).toMatchObject([
      { place: 'line 2', url: A },
      { message: expect.stringContaining('not a bookmark') },
    ]);
  });

  it('name a note without a link, and do not count it', async () => {
    const { entries, problems } = await read({ bookmarks: [{ content: { type: 'text', text: 'Buy milk' } }] });
    expect(entries).toEqual([]);
    expect(problems[0].message).toContain('Buy milk');
  });

  it('may start with a value far larger than the head', async () => {
    const { entries, problems } = await read([
      { content: '\\"é\u0001'.repeat(900_000), url: A, is_read: 1, is_fav: 1 },
    ]);
    expect(entries).toMatchObject([{ url: A, tags: ['favourite'] }]);
    expect(problems).toEqual([]);
  });

  it('may be indented with no-break spaces', async () => {
    const text = JSON.stringify([own(A), own(B)], null, '\u00A0');
    expect(await read(text)).toMatchObject({ urls: [A, B], problems: [] });
  });

  it('may hold NaN for a missing value', async () => {
    const result = await read(`[{"url": "${A}", "title": NaN, "rating": Infinity}]`);
    expect(result).toMatchObject({ entries: [{ url: A, title: undefined, rating: undefined }], problems: [] });
  });

  it('may nest very deeply', async () => {
    const depth = 20_000;
    const { entries } = await read(
      `{"roots":{"other":${'{"children":['.repeat(depth)}{"url":"${A}"}${'],"name":"x"}'.repeat(depth)}}}`,
    );
    expect(entries).toMatchObject([{ url: A }]);
    expect(entries[0].folder.length).toBeGreaterThan(64);
  });
});
