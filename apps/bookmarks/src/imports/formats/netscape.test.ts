import { Readable } from 'node:stream';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { folderSchema, tagsSchema } from '@dogear/shared/contracts';
import { describe, expect, it } from 'vitest';
import { writeNetscape } from '../../exports/netscape-writer.ts';
import { checkEntry } from '../check-entry.ts';
import { recognise } from './index.ts';
import { netscape } from './netscape.ts';

async function read(file, chunkSize = 65_536) {
  const bytes = Buffer.from(file);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.subarray(at, at + chunkSize));
  const result = { links: [], problems: [] };
  for await (const { entry, problem } of netscape.read(() => Readable.from(chunks))) {
    const { fields, faults } = entry ? checkEntry(entry) : { faults: [problem.message] };
    if (fields) result.links.push(fields);
    result.problems.push(...faults.map((fault) => `${(entry ?? problem).place}: ${fault}`));
  }
  return result;
}

const link = (name, attributes = '') => `<DT><A HREF="https://${name}.test/" ${attributes}>${name}</A>\n`;
const folder = (name, inside, attributes = '') => `<DT><H3 ${attributes}>${name}</H3>\n<DL><p>\n${inside}</DL><p>\n`;
const only = async (file) => (await read(file)).links[0];

describe('structure', () => {
  it('follows folders, with or without the outer list', async () => {
    const body =
      folder('A, B', link('one') + folder('Empty', '') + folder('C', link('two')) + link('three')) + link('four');
    for (const file of [body, `<DL><p>${body}</DL>`, body.replaceAll('\n', '')]) {
      const { links, problems } = await read(file);
      expect(links.map((each) => each.folder)).toEqual([['A, B'], ['A, B', 'C'], ['A, B'], []]);
      expect(problems).toEqual([]);
    }
  });

  it("does not give a folder's description to a link", async () => {
    const { links } = await read(`${link('one')}<DT><H3>Work</H3>\n<DD>About work\n<DL>${link('two')}</DL>`);
    expect(links).toMatchObject([{ description: '' }, { description: '', folder: ['Work'] }]);
  });

  it.each([
    ['see <a href="https://inner.test/">this</a> <b>now', 'see this now'],
    ['one<br>two\n\n    indented', 'one\ntwo\n\n    indented'],
    ['<h3>Heading</h3>', 'Heading'],
    ['a Vec<String> in <script> or <textarea>', 'a Vec<String> in <script> or <textarea>'],
    ['when x<y', 'when x<y'],
    ['an open <!-- comment', 'an open <!-- comment'],
    ['an open <img alt="quote', 'an open <img alt="quote'],
    ['once &amp;#8230; &lt;b&gt;', 'once &#8230; <b>'],
    ['', ''],
  ])('reads the description %j and the link after it', async (written, description) => {
    const { links } = await read(`${link('one')}<DD>${written}\n${link('two')}`);
    expect(links).toMatchObject([{ description }, { title: 'two', description: '' }]);
  });

  it('keeps what is whole in a file that was cut short, and says so', async () => {
    const { links, problems } = await read(`<DL>\n${link('one')}<DT><A HREF="https://tw`);
    expect(links).toHaveLength(1);
    expect(problems).toEqual([expect.stringMatching(/^line 3: .*cut short/)]);
  });

  it('reads the same wherever the chunks end', async () => {
    const item = `${link('é', `ICON="${'A'.repeat(3000)}" TAGS="日本"`)}<DD>x<y\n${link('b', 'ADD_DATE="soon"')}`;
    const file = folder('Ünï', item.repeat(20)).replaceAll('\n', '\r\n');
    const whole = await read(file, Infinity);
    expect(whole.links).toHaveLength(40);
    expect(whole.problems.at(-1)).toMatch(/^line 62: /);
    for (const size of [1, 7, 4099]) expect(await read(file, size)).toEqual(whole);
  });
});

describe('fields', () => {
  it('decodes only whole entities in an address', async () => {
    const { url } = await only(`<dt><a\n href='https://a.test/?a=1&region=2&amp;copy=3'>a</a>`);
    expect(url).toBe('https://a.test/?a=1&region=2&copy=3');
  });

  it.each(['1600000000', '1600000000000', '1600000000000000', '13244473600000000', '2020-09-13 14:26:40+0200'])(
    'reads the date %s',
    async (date) => {
      expect((await only(link('a', `ADD_DATE="${date}"`))).created_at).toBe('2020-09-13T12:26:40.000Z');
    },
  );

  it.each([
    [link('a', 'ADD_DATE="0" TAGS="a , two words,,A"'), { created_at: undefined, tags: ['a', 'two words'] }],
    [link('a', 'SHORTCUTURL="wiki"'), { notes: 'Keyword: wiki' }],
    [link('a', 'TOREAD="1" TAGS="toread,x"'), { unread: true, tags: ['x'] }],
    [link('a', 'TAGS="no_tag" description="Short"'), { tags: [], description: 'Short' }],
    [link('a', 'TAGS="x,linkding:archived"'), { archived: true, tags: ['x'] }],
    [link('a', 'TAGS="linkding:bookmarks.archived"'), { archived: true, tags: [] }],
    [`${link('a')}<DD>Text[linkding-notes]Mine[/linkding-notes]`, { description: 'Text', notes: 'Mine' }],
    [folder('Leseliste', link('a'), 'id="com.apple.ReadingList"'), { unread: true, folder: ['Leseliste'] }],
    [`<TITLE>Raindrop.io Bookmarks</TITLE>${folder('Unsorted', link('a'))}`, { folder: [] }],
    [folder('Unsorted', link('a', 'DATA-IMPORTANT="true"')), { folder: ['Unsorted'], tags: ['favourite'] }],
    [folder('Unlabeled', link('a'), 'ADD_DATE="1600000000000000"'), { folder: [] }],
  ])('understands %j', async (file, expected) => {
    expect(await only(file)).toMatchObject(expected);
  });

  it.each([
    ['place:sort=8', /place:/],
    ['java\nscript:void(0)', /javascript:/],
    ['?abc', /relative/],
    ['docs/page', /relative/],
    ['page.html', /relative/],
    ['', /empty/],
    [`https://a.test/${'x'.repeat(17_000)}`, /16,384/],
  ])('skips bad address %# with its reason', async (url, reason) => {
    const { links, problems } = await read(`<DT><A HREF="${url}">x</A>\n<DT><A HREF="www.good.test">y</A>`);
    expect(links).toMatchObject([{ url: 'https://www.good.test' }]);
    expect(problems).toEqual([expect.stringMatching(reason)]);
  });

  it('keeps a link whose other fields break a limit, and reports each', async () => {
    const deep = '<DT><H3>f</H3><DL>'.repeat(300);
    const anchor = `<DT><A HREF="https://a.test" DATA-RATING="11">${'😀'.repeat(5000)}</A>`;
    const { links, problems } = await read(deep + anchor + '</DL>'.repeat(300) + link('top'));
    expect(links).toMatchObject([
      { title: '😀'.repeat(4096), rating: null, folder: Array(64).fill('f') },
      { folder: [] },
    ]);
    expect(problems).toHaveLength(3);
  });
});

it('keeps the further labels of a link from Google Bookmarks as tags', async () => {
  const labelled = (date) => ['Work', 'Maps'].map((name) => folder(name, link('a', `ADD_DATE="${date}"`))).join('');
  expect((await read(labelled('1600000000000000'))).links).toMatchObject([
    { folder: ['Work'], tags: [] },
    { tags: ['Maps'] },
  ]);
  expect((await read(labelled('1600000000'))).links).toMatchObject([{ tags: [] }, { tags: [] }]);
});

it.each([
  ['', '/a%2520b?c=%253D', '', '/a%20b?c=%3D'],
  ['', '/?next=a%2520b', '', '/?next=a%2520b'],
  ['', '/a%2520b%20c', '', '/a%2520b%20c'],
  ['', '/100%25', '', '/100%25'],
  ['', '/a%2520b', 'PRIVATE="0"', '/a%2520b'],
  [folder('Bar', ''), '/a%2520b', '', '/a%2520b'],
])('undoes only Karakeep’s second encoding, and says so (%#)', async (before, path, attributes, expected) => {
  const anchor = `<DT><A HREF="https://a.test${path}" ADD_DATE="1600000000" ${attributes}>A</A>`;
  const { links, problems } = await read(`<TITLE>Bookmarks</TITLE>${before}${anchor}`);
  expect(links[0].url).toBe(`https://a.test${expected}`);
  expect(problems).toHaveLength(path === expected ? 0 : 1);
});

describe('encodings', () => {
  const file = (charset, title) => `<META CONTENT="text/html; charset=${charset}">\n${link('a')}<DD>${title}\nnext`;

  it.each([
    ['utf-8', true, 'UTF-8', 'Crème 日本'],
    ['utf-16le', true, 'UTF-8', 'Crème 日本'],
    ['utf-16be', false, 'UTF-8', 'Crème 日本'],
    ['utf-8', false, 'windows-1252', 'Crème 日本'],
    ['windows-1252', false, 'ISO-8859-1', '“Crème” €'],
    ['windows-1251', false, 'windows-1251', 'Книга'],
    ['shift_jis', false, 'Shift_JIS', '日本語'],
  ])('reads %s (mark: %s) declared as %s', async (encoding, addBOM, declared, text) => {
    const bytes = iconv.encode(file(declared, text), encoding, { addBOM });
    expect(await recognise(bytes)).toEqual({ format: netscape });
    expect(await read(bytes)).toMatchObject({
      links: [{ description: `${text}\nnext` }],
      problems: [],
    });
  });

  it('says so when it has to guess, however late the first accent comes', async () => {
    const { links, problems } = await read(iconv.encode(' '.repeat(200_000) + file('UTF-8', 'Café'), 'windows-1252'));
    expect(links[0].description).toBe('Café\nnext');
    expect(problems).toEqual([expect.stringContaining('Windows-1252')]);
  });

  it.each(['\r\n', '\r', '\n\r'])('reads lines that end in %j', async (ending) => {
    expect((await only(file('UTF-8', 'a\n').replaceAll('\n', ending))).description).toBe('a\n\nnext');
  });
});

it.each([
  ['', 'empty'],
  ['%PDF-1.7', 'a PDF'],
  ['\x89PNG\r\n', 'a picture'],
  ['<html><a href="https://a.test">a</a>', 'a web page'],
])('says what %j seems to be', async (file, kind) => {
  expect((await recognise(Buffer.from(file, 'latin1'))).refusal).toContain(`seems to be ${kind}`);
});

it('reads back every field of what Dogear writes', async () => {
  const awkward = ['<DT>', '</DL>', '&amp;', '"', ',', ' ', '\n', '\r', '\0', '\u0085', '\u00A0', 'toread', 'no_tag'];
  const unit = fc.oneof(
    fc.constantFrom(...awkward, 'linkding:archived', '[linkding-notes]', '[/linkding-notes]'),
    fc.string({ unit: 'grapheme', maxLength: 2 }),
  );
  const text = fc.string({ unit, maxLength: 4 });
  const time = fc
    .date({ min: new Date('1960'), max: new Date('2100'), noInvalidDate: true })
    .map((date) => date.toISOString());
  const bookmark = fc.record({
    url: fc.webUrl({ withQueryParameters: true, withFragments: true }),
    title: text,
    description: text,
    notes: text,
    tags: fc.array(text, { maxLength: 3 }).map((tags) => tagsSchema.parse(tags)),
    folder: fc.array(fc.oneof(fc.constant('Same'), text), { maxLength: 3 }).map((names) => folderSchema.parse(names)),
    rating: fc.option(fc.nat(10)),
    unread: fc.boolean(),
    archived: fc.boolean(),
    created_at: time,
    updated_at: time,
  });
  const survives = fc.asyncProperty(fc.array(bookmark), async (links) => {
    const pieces = await Readable.from(writeNetscape([links])).toArray();
    expect(await read(pieces.join(''))).toEqual({ links, problems: [] });
  });
  await fc.assert(survives, { seed: 1, numRuns: 150 });
});
