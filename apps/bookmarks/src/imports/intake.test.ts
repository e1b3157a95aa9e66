import { gzipSync } from 'node:zlib';
import { LIMITS } from '@dogear/shared/contracts';
import fc from 'fast-check';
import { Zip, ZipDeflate, ZipPassThrough, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { unpackMozLz4 } from './containers/mozlz4.ts';
import { takeIn } from './intake.ts';

const links = (count, site = 'a') =>
  Array.from({ length: count }, (_, index) => `<DT><A HREF="https://${site}.test/${index}">${index}</A>\n`).join('');
const zip = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))));

/** As programs that stream a zip write it: each file's sizes follow its data. */
function streamedZip(files, Entry = ZipDeflate) {
  const pieces = [];
  const archive = new Zip((_error, piece) => pieces.push(piece));
  for (const [name, text] of Object.entries(files)) {
    const entry = new Entry(name);
    archive.add(entry);
    entry.push(Buffer.from(text), true);
  }
  archive.end();
  return Buffer.concat(pieces);
}

async function* pieces(bytes, size = 50_000) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function take(file, chunks = []) {
  const intake = await takeIn(pieces(Buffer.from(file)), async (chunk) => chunks.push(chunk) - 1);
  const texts = intake.parts.map(({ chunk, size }) => Buffer.concat(chunks.slice(chunk)).toString('utf8', 0, size));
  const problems = intake.problems.map(({ place, message }) => `${place}: ${message}`).join('\n');
  return { ...intake, texts, problems, names: intake.parts.map(({ name }) => name), stored: chunks.join('') };
}

const refusal = (status, text) => ({ status, message: expect.stringContaining(text) });

describe('zip', () => {
  const files = { 'Ü/10.html': links(300, 'c'), 'Ü/9.html': links(300, 'b'), '__MACOSX/Ü/._9.html': links(1) };
  const forms = [zip(files), streamedZip(files), streamedZip(files, ZipPassThrough)];

  it('reads every bookmark file in the order of their names, without the clutter', async () => {
    for (const form of forms) {
      expect(await take(form)).toMatchObject({ texts: [files['Ü/9.html'], files['Ü/10.html']], problems: '' });
    }
  });

  it('reads what is whole of one that was cut short, and says so', async () => {
    for (const form of forms) {
      const { texts, problems } = await take(form.subarray(0, form.indexOf('__MACOSX') - 300));
      expect(texts[1]).toBe(files['Ü/10.html']);
      expect(files['Ü/9.html'].startsWith(texts[0])).toBe(true);
      expect(problems).toMatch(/whole file: .*cut short.*\nÜ\/9.html: .*cut short/);
    }
  });

  it("stores only the bookmarks of Safari's export, whatever its files are called", async () => {
    const { names, stored, problems } = await take(
      zip({
        'Lesezeichen.html': links(2),
        'Passwörter.csv': 'Title,URL,Username,Password,Notes,OTPAuth\nBank,https://bank.test/,ada,secret,,\n',
        'Verlauf.json': '{"metadata":{"data_type":"history"},"history":[{"url":"https://secret.test/"}]}',
        'Karten.json': '{"payment_cards":[{"card_number":"secret"}]}',
      }),
    );
    expect(names).toEqual(['Lesezeichen.html']);
    expect(stored).toBe(links(2));
    expect(problems.match(/never reads/g)).toHaveLength(3);
  });

  it("reads every part of Pocket's export", async () => {
    const part = (site) => `title,url,time_added,tags,status\nA,https://${site}.test/,1600000000,,unread\n`;
    const taken = await take(zip({ 'part_000001.csv': part('b'), 'part_000000.csv': part('a') }));
    expect(taken).toMatchObject({ format: 'pocket-zip', texts: [part('a'), part('b')] });
  });

  it("does not take Omnivore's pages for bookmark files", async () => {
    const list = '[{"id":"1","slug":"a","url":"https://a.test/","savedAt":"2024-01-01T00:00:00Z","labels":[]}]';
    const taken = await take(zip({ 'x/content/a.html': links(1), 'x/metadata_0_to_20.json': list }));
    expect(taken).toMatchObject({ format: 'omnivore-zip', texts: [list, links(1)] });
  });

  it('says why it refuses one', async () => {
    const encrypted = zip({ 'a.html': links(1) });
    encrypted[encrypted.indexOf('PK\x01\x02') + 8] |= 1;
    await expect(take(encrypted)).rejects.toMatchObject(refusal(422, 'a.html is encrypted'));
    await expect(take(zip({ 'a.pdf': '%PDF-1.4' }))).rejects.toMatchObject(refusal(422, 'a.pdf is a PDF'));
    await expect(take(zip({}))).rejects.toMatchObject(refusal(422, 'Dogear imports'));
  });

  it('gives a result or a refusal for any damage, and never changes a file in silence', async () => {
    const damage = fc.tuple(fc.constantFrom(...forms, gzipSync(links(300, 'b'))), fc.nat(), fc.nat(255), fc.boolean());
    const property = fc.asyncProperty(damage, async ([form, at, byte, isCut]) => {
      const file = Buffer.from(form);
      file[at % file.length] = byte;
      const taken = await take(isCut ? form.subarray(0, at % file.length) : file).catch((error) => error);
      const isRefused = taken instanceof Error;
      expect([202, 413, 422]).toContain(isRefused ? taken.status : 202);
      for (const text of isRefused || taken.problems ? [] : taken.texts) expect(Object.values(files)).toContain(text);
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

describe('gzip', () => {
  it('drops the half address at the end of a list that was cut short', async () => {
    const list = Array.from({ length: 3_000 }, (_, index) => `https://a.test/${index}/page\n`).join('');
    const { texts, problems } = await take(gzipSync(list).subarray(0, 4_000));
    expect(list.startsWith(texts[0])).toBe(true);
    expect(texts[0]).toMatch(/\/1000\/page\n[^]*\/page\n$/);
    expect(problems).toContain('cut short');
  });

  it('refuses a bomb, alone or in a zip, before storing any of it', async () => {
    const megabyte = gzipSync(Buffer.alloc(2 ** 20, links(1)));
    const bomb = Buffer.concat(Array(LIMITS.importBytes / 2 ** 20 + 1).fill(megabyte));
    const chunks = [];
    for (const file of [bomb, zip({ 'a.html': links(1), bomb })]) {
      await expect(take(file, chunks)).rejects.toMatchObject(refusal(413, '256 MB'));
    }
    expect(chunks).toEqual([]);
  });
});

describe('jsonlz4', () => {
  function wrap(size, ...block) {
    const header = Buffer.from('mozLz40\0size');
    header.writeUInt32LE(size, 8);
    return Buffer.concat([header, ...block.map((each) => Buffer.from(each))]);
  }
  async function unpacked(file, size) {
    const result = { text: '', fault: undefined };
    for await (const piece of unpackMozLz4(pieces(file, size), (fault) => (result.fault = fault))) result.text += piece;
    return result;
  }

  it('unpacks literals and matches, however the file arrives', async () => {
    const match = 4 + 15 + 255 * 2_000 + 2;
    const file = wrap(3 + match + 16, [0x3f], 'abc', [3, 0], Array(2_000).fill(255), [2, 0xf0, 1], 'x'.repeat(16));
    const text = 'abc'.repeat(1 + match / 3) + 'x'.repeat(16);
    for (const size of [1, 7, 50_000]) expect(await unpacked(file, size)).toEqual({ text });
    expect(await unpacked(file.subarray(0, -1))).toEqual({ text: text.slice(0, -1), fault: 'cut short' });
    expect(await unpacked(wrap(20, [0x10], 'a', [2, 0]))).toEqual({ text: 'a', fault: 'damaged' });
  });

  it("refuses a stated size past the limit, and Firefox's other files", async () => {
    await expect(take(wrap(2 ** 31, [0]))).rejects.toMatchObject(refusal(413, '256 MB'));
    await expect(take(wrap(14, [0xe0], '{"windows":[]}'))).rejects.toMatchObject(refusal(422, 'JSON'));
  });
});
