import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newUser, useDogear } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { newShell } from './testing/shell.ts';

const dogear = useDogear();

async function signedIn() {
  const { client, token } = await newUser(dogear);
  return { bookmarks: client.bookmarks, ...newShell(dogear.url, token) };
}

it('saves links, goes on past a bad one, and overwrites nothing', async () => {
  const { run, bookmarks } = await signedIn();
  const added = await run(['add', '--json', '-t', 'one', '--title', 'Mine'], 'a.test\r\n\njavascript:1\nb.test');
  expect(added).toMatchObject({ code: 1, stderr: expect.stringMatching(/^"javascript:1" was not saved.*\n$/) });
  const [a, b] = JSON.parse(added.stdout);
  expect([a.url, b.url]).toEqual(['https://a.test', 'https://b.test']);

  const again = await run(['add', 'a.test', '-t', 'two', '--title', 'Other', '--rating', '7', '--folder', 'A/B']);
  expect(again).toMatchObject({ code: 0, stdout: `${a.id}\thttps://a.test\tMine\tone,two\n` });
  expect(again.stderr).toContain('keeps its title');
  expect(await bookmarks.get(a.id)).toMatchObject({ rating: 7, folder: ['A', 'B'] });
  expect(await run(['add', 'c.test', '--rating', '11'])).toMatchObject({ code: 2, stdout: '' });
}, 60_000);

it('goes on past a link that the server refuses', async () => {
  const { run, bookmarks } = await signedIn();
  await bookmarks.create({ url: 'full.test', tags: Array.from({ length: 200 }, (_, n) => `tag ${n}`) });
  expect(await run(['add', 'full.test', 'next.test', '-t', 'more'])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('next.test'),
    stderr: expect.stringContaining('at most 200 tags'),
  });
});

it('takes words with a dash as the query, but not a mistyped option', async () => {
  const { run, bookmarks } = await signedIn();
  for (const title of ['Vue', 'news', 'html']) await bookmarks.create({ url: `${title}.test`.toLowerCase(), title });
  expect((await run(['search', '-Vue', '--urls', '-html'])).stdout).toBe('https://news.test\n');
  expect((await run(['search', '--count', '--', '-news'])).stdout).toBe('2\n');
  expect(await run(['search', 'absent', '--json'])).toMatchObject({ code: 0, stdout: '[]\n', stderr: '' });
  expect(await run(['search', '--jsno'])).toMatchObject({ code: 2, stdout: '' });
}, 60_000);

it('tags, trashes and restores from a pipe, and names what is missing', async () => {
  const { run, script, bookmarks } = await signedIn();
  const a = await bookmarks.create({ url: 'apple.test', tags: ['old'] });
  await bookmarks.create({ url: 'pear.test' });
  expect((await script('dogear search apple | dogear tag - "to read" --remove old')).code).toBe(0);
  expect((await run(['tag'])).stdout).toBe('1\tto read\n');
  expect(await run(['tag', a.id, 'to read', '--json'])).toMatchObject({
    code: 0,
    stdout: '{"count":0,"missing":[]}\n',
  });

  expect((await run(['rm'], '')).code).toBe(0);
  const removed = await run(['rm', '--json'], `${a.id}\npear.test\n999999\nabsent.test\n`);
  expect([removed.code, JSON.parse(removed.stdout)]).toEqual([1, { count: 2, missing: ['absent.test', '999999'] }]);
  expect(await bookmarks.count()).toBe(0);
  await run(['rm', '--restore', a.id]);
  expect((await bookmarks.list()).items).toMatchObject([{ id: a.id }]);
}, 60_000);

it('prints no control character, and keeps JSON exact', async () => {
  const { run, bookmarks } = await signedIn();
  const title = 'a\x1b[2J\x07\x9b\x7f\u202e\u2066\r\n\tb';
  await bookmarks.create({ url: 'a.test/\u202e', title, tags: ['x\u202e'] });
  const commands = [['search'], ['tag'], ['add', title], ['rm', title], ['import', title], ['add', `--${title}`]];
  for (const args of [...commands, ['search', '--json'], ['export']]) {
    const { stdout, stderr } = await run(args);
    expect(stdout + stderr).toMatch(/\uFFFD|\\u202e/);
    expect(stdout + stderr).not.toMatch(/(?![\n\t])[\p{Cc}\p{Bidi_Control}]/u);
  }
  expect((await run(['search'])).stdout).toMatch(/^(?:[^\t\n]*\t){3}[^\t\n]*\n$/);
  expect(JSON.parse((await run(['search', '--json'])).stdout)[0].title).toBe(title);
}, 60_000);

it('loads none of the server', async () => {
  const { run, folder } = await signedIn();
  await run(['search'], '', { NODE_V8_COVERAGE: folder });
  const loaded = readdirSync(folder)
    .flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).result)
    .filter(({ url }) => url.startsWith('file:'))
    .map(({ url }) => readFileSync(new URL(url), 'utf8'))
    .join('');
  expect(loaded).toContain('Nothing matches');
  expect(/NestFactory|fastify|MongoClient|DatabaseSync/.exec(loaded)?.[0]).toBeUndefined();
});
