import { Readable } from 'node:stream';
import { folderSchema, tagsSchema } from '@dogear/shared/contracts';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { writeCsv } from '../../../exports/csv-writer.ts';
import { checkEntry } from '../../check-entry.ts';
import { readTime } from '../../reading/read-time.ts';
import { recognise } from '../index.ts';

async function read(file, chunkSize = 65_536) {
  const bytes = Buffer.from(file);
  const { format, refusal } = await recognise(bytes);
  const result = { format: format?.name, refusal, links: [], problems: [] };
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.subarray(at, at + chunkSize));
  for await (const { entry, problem } of format?.read(() => Readable.from(chunks)) ?? []) {
    const { fields, faults } = entry ? checkEntry(entry) : { faults: [problem.message] };
    if (fields) result.links.push(fields);
    result.problems.push(...faults.map((fault) => `${(entry ?? problem).place}: ${fault}`));
  }
  return result;
}

const A = 'https://a.test/';
const B = 'https://b.test/';
const TIME = '2024-03-14T15:09:26.000Z';
const saying = (pattern) => [expect.stringMatching(pattern)];

it.each([
  [
    'pocket-csv',
    `title,url,time_added,tags,status\n${A},${A},1710428966,"a,b|c",archive`,
    { title: '', tags: ['a,b', 'c'], archived: true, created_at: TIME },
  ],
  [
    'raindrop-csv',
    `title,note,excerpt,url,folder,tags,favorite\nT,Mine,x &amp; y,${A},A/B / C,"a, b",true`,
    { notes: 'Mine', description: 'x & y', folder: ['A/B', 'C'], tags: ['a', 'b', 'favourite'] },
  ],
  [
    'instapaper-csv',
    `URL,Title,Selection,Folder,Tags\n${A},T,,Starred,"[""a,b""]"`,
    { folder: [], tags: ['a,b', 'favourite'] },
  ],
  ['csv', `Name\tWhere\tLabels\tCategory\nT\t${A}\ta; b\tX/Y`, { title: 'T', tags: ['a', 'b'], folder: ['X', 'Y'] }],
  ['csv', `2024-03-14 15:09:26,The title,${A}`, { title: 'The title', created_at: TIME }],
  ['csv', `url\n${A}@1,2`, { url: `${A}@1,2` }],
  [
    'pocket-html',
    `<h1>Read Archive</h1><ul><li><a href="${A}" time_added="1710428966" tags="a,b">T &amp; U</a></ul>`,
    { title: 'T & U', tags: ['a', 'b'], archived: true, created_at: TIME },
  ],
  ['onetab', `${A} | T, U | V\n\n`, { title: 'T, U | V' }],
  ['url-list', `${A}@1,2,3z\n`, { url: `${A}@1,2,3z` }],
  ['url-list', `- [T](${A})`, { title: 'T' }],
])('reads %s: %j', async (format, file, link) => {
  expect(await read(file)).toMatchObject({ format, links: [{ url: A, ...link }], problems: [] });
});

it('names stray text in a list', async () => {
  expect(await read(`To read\n${A}\n`)).toMatchObject({ links: [{ url: A }], problems: saying(/^line 1: "To read"/) });
});

it.each([
  'Dear all,\nthe link, title and name follow.\n',
  '12:00:01 INFO started\n12:00:02 WARN slow, retrying\n',
  'notes.md\nindex.js\n',
  'name,date\nTea,2024-01-01\n',
])('finds no bookmarks in %j', async (file) => {
  expect((await read(file)).refusal).toContain('seems to be');
});

it.each(['name,url,username,password', 'name,login_uri,login_username,login_password'])(
  'refuses the passwords under %s',
  async (header) => {
    expect((await read(`${header}\nA,${A},me,secret\n`)).refusal).toContain('password');
  },
);

describe('files as people save them', () => {
  const clean = `url,title,created\n${A},"Crème, brûlée",${TIME}\n${B},"Two\nlines",\n`;

  it.each([
    ['semicolons', `sep=;\nurl;title;created\n${A};Crème, brûlée;14.03.2024 15:09:26\n${B};"Two\nlines"`],
    ['a title and empty rows', `My links,,\n\n${clean.replace('\nhttps://b', '\n,,\n\nhttps://b')}`],
    ['padding', clean.replace('url,title', ' URL , Title ').replace(',"C', ', "C')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['UTF-16', iconv.encode(clean.replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true })],
    ['an unquoted comma', `title,url,created\nCrème, brûlée,${A},45365.631550926\n"Two\nlines",${B},`],
  ])('%s', async (_, file) => {
    expect(await read(file, 7)).toEqual(await read(clean));
  });

  it.each([
    ['windows-1251', 'Как приготовить настоящий борщ и не потратить на это весь день'],
    [
      'windows-1250',
      'Příliš žluťoučký kůň úpěl ďábelské ódy a proto se na něj přišli podívat všichni lidé, kteří ještě nespali',
    ],
    ['shift_jis', 'これは日本語のブックマークのタイトルです'],
    ['windows-1252', 'Où est passé l’été'],
  ])('%s', async (encoding, title) => {
    expect((await read(iconv.encode(`url,title\n${A},"${title}"\n`, encoding))).links).toMatchObject([{ title }]);
  });

  it.each(['x', '"x"'])('keeps the rows after a stray quote, before %s', async (next) => {
    expect(await read(`url,title\n${A},"Open\n${B},${next}\n`)).toMatchObject({
      links: [{ title: '"Open' }, { title: 'x' }],
      problems: saying(/^line 2: A quote/),
    });
  });

  it('says that a file ends inside a cell', async () => {
    expect(await read(`url,title\n${A},x\n${B},"Cut\nsh`)).toMatchObject({
      links: [{ url: A }],
      problems: saying(/^line 3: .*cut short/),
    });
  });
});

describe('dates', () => {
  it.each([
    '1710428966',
    '1710428966000',
    '1710428966000000',
    '1710428966000000000',
    '1.710428966E+09',
    '1,710,428,966',
    '20240314150926',
    '2024-03-14T17:09:26+0200',
    '2024-03-14T10:09:26-05:00',
    '2024/3/14 15:09:26 UTC',
    'Thu, 14 Mar 2024 10:09:26 EST',
    'March 14th, 2024 at 3:09:26 PM',
    '14-Mar-24 15:09:26',
    '14. März 2024 15:09:26',
    'Thu Mar 14 2024 16:09:26 GMT+0100 (CET)',
    'Thu Mar 14 15:09:26 UTC 2024',
    '3/14/24 3:09:26 pm',
    '14/03/2024, 15:09:26',
  ])('reads %s', (text) => expect(readTime(text)).toBe(TIME));

  it.each(['2023-02-29', '31.04.2024', '2024-03-14 25:00', 'Item 1', '03/04/2024'])('does not read %s', (text) =>
    expect(readTime(text)).toBeNull(),
  );

  it.each([
    ['13/04/2024', '2024-04-03T00:00:00.000Z', []],
    ['04/13/2024', '2024-03-04T00:00:00.000Z', []],
    ['05/06/2024', undefined, saying(/^line 2: .*day or the month/)],
  ])('takes the order from a later %s', async (later, created_at, problems) => {
    expect(await read(`url,date\n${A},03/04/2024\n${B},${later}`)).toMatchObject({
      links: [{ created_at }, {}],
      problems,
    });
  });
});

describe("Dogear's own", () => {
  const text = fc.string({ unit: fc.constantFrom(...Array.from('a é😀,;/"\'=+-@\t\r\n\0␍␀␛\\|')), maxLength: 8 });
  const bookmarks = fc.array(
    fc.record({
      url: fc.constantFrom(A, `${B}a,b?c="d"`),
      title: text,
      description: text,
      notes: text,
      tags: fc.array(text, { maxLength: 3 }).map((tags) => tagsSchema.parse(tags)),
      folder: fc.array(text, { maxLength: 3 }).map((names) => folderSchema.parse(names)),
      rating: fc.option(fc.integer({ min: 0, max: 10 })),
      unread: fc.boolean(),
      archived: fc.boolean(),
      created_at: fc.constant('2020-01-02T03:04:05.678Z'),
      updated_at: fc.constant(TIME),
    }),
    { maxLength: 5 },
  );
  const write = async (all) => (await Readable.from(writeCsv([all])).toArray()).join('');
  const check = (...property) => fc.assert(fc.asyncProperty(...property), { seed: 5, numRuns: 80 });

  it('comes back exactly, also resaved, and holds no formula', () =>
    check(bookmarks, async (links) => {
      const file = await write(links);
      const rows = parse(file, { bom: true });
      expect(rows.flat().filter((cell) => /^\s*[=+\-@\t\r]/.test(cell))).toEqual([]);
      const resaved = rows.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(';')).join('\n');
      for (const each of [file, resaved.replaceAll('\n', '\r\n').replaceAll('true', 'WAHR')]) {
        expect(await read(each)).toEqual({ format: 'dogear-csv', links, problems: [] });
      }
    }));

  it('keeps every row before a cut or damage', () =>
    check(bookmarks, bookmarks, fc.nat(), fc.option(text), async (whole, more, position, damage) => {
      const start = (await write(whole)).length;
      const file = await write([...whole, ...more]);
      const at = start + (position % (file.length - start + 1));
      const { links } = await read(file.slice(0, at) + (damage === null ? '' : damage + file.slice(at + 1)));
      expect(links.slice(0, whole.length)).toEqual(whole);
    }));
});

describe('a table that ends inside a row', () => {
  it('leaves out the half row of an export, which would be half an address', async () => {
    const { links, problems } = await read(
      `title,url,time_added,tags,status\nA,${A},1710428966,,unread\nB,https://b.te`,
    );
    expect(links.map(({ url }) => url)).toEqual([A]);
    expect(problems).toEqual(saying(/^line 3: .*cut short/));
  });

  it('keeps the short last row of any other table, with a warning', async () => {
    const rows = Array.from({ length: 10 }, (_, n) => `${A}${n},Title,tag\n`).join('');
    const { links, problems } = await read(`url,title,tags\n${rows}${B},Tit`);
    expect(links).toHaveLength(11);
    expect(problems).toEqual(saying(/^line 12: .*may be cut short/));
  });
});
