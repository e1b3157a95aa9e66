import { expect, it } from 'vitest';
import { readPortions } from './read-portions.ts';
import { readFile } from './reader.ts';

const CHUNK = 64 * 1024;
const line = (index) =>
  `<DT><A HREF="${index % 50 ? 'https://a.test/' : 'place:'}${index}" ADD_DATE="1500000000" TAGS="x,ü">天气 ${index}</A>\n`;
const file = Buffer.from(Array.from({ length: 8_000 }, (_, index) => line(index)).join(''));
const parts = [{ name: '', format: 'netscape', chunk: 0, size: file.length }];
const order = { importId: '1', fetch: false, position: 0, parts };
const readChunk = async (index) => file.subarray(index * CHUNK, (index + 1) * CHUNK);
const never = new AbortController().signal;

async function all(portions) {
  const found = [];
  for await (const portion of portions) found.push(portion);
  return { links: found.flatMap(({ links }) => links), problems: found.flatMap(({ problems }) => problems) };
}

it('finds in its thread what it finds without one, from wherever it resumes', async () => {
  const whole = await all(readPortions(order, readChunk));
  expect([whole.links.length, whole.problems.length]).toEqual([7_840, 160]);

  expect(await all(readFile({ ...order, position: 7_025 }, readChunk, never))).toEqual({
    links: whole.links.filter(({ entry }) => entry.record.origin.entry >= 7_025),
    problems: whole.problems.slice(141),
  });
});

it('fails when a chunk cannot be read, or its thread fails', async () => {
  const failing = (index) => (index < 2 ? readChunk(index) : Promise.reject(new Error('no chunk')));
  await expect(all(readFile(order, failing, never))).rejects.toThrow('no chunk');

  const unknown = { ...order, parts: [{ ...parts[0], format: 'runes' }] };
  await expect(all(readFile(unknown, readChunk, never))).rejects.toThrow('No reader for the format runes');
});

it('stops when it is told to, even while it waits for a chunk', async () => {
  const stop = new AbortController();
  const stalling = () => new Promise(() => stop.abort());
  await expect(all(readFile(order, stalling, stop.signal))).rejects.toThrow('aborted');
});
