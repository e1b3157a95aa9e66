import { createHash } from 'node:crypto';
import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { newUser, portSettings, reservePorts, runDogear, signIn, storedRows, useDogear } from '@dogear/shared/testing';
import { beforeAll, expect, it } from 'vitest';
import { givenDogear, givenPath, givenStorage } from './testing/places.ts';

const dogear = useDogear();
let ada, good;

beforeAll(async () => {
  ada = await newUser(dogear);
  await ada.client.bookmarks.create({ url: 'https://example.org/otters' });
  await dogear.stop();
  const path = join(dogear.env.DOGEAR_DATA_DIR, 'backup');
  await runDogear(['backup', path], dogear.env);
  good = await readFile(path);
});

const refusal = (cause) => ({ code: 1, stdout: '', stderr: expect.stringMatching(cause) });
const restore = (bytes, env) => runDogear(['restore', '-'], env, bytes);
const text = () => gunzipSync(good).toString();
const withoutChecksum = () => text().replace(/.*\n$/, '');
const sealed = (body) => gzipSync(`${body}{"sha256":"${createHash('sha256').update(body).digest('hex')}"}\n`);

it.each([
  ['cut short', () => good.subarray(0, -3), /damaged or cut short/],
  ['with a changed byte', () => good.map((byte, at) => (at === 400 ? ~byte : byte)), /damaged or cut short/],
  ['edited and packed again', () => gzipSync(text().replace('otters', 'herons')), /damaged or cut short/],
  ['without its end', () => gzipSync(withoutChecksum()), /damaged or cut short/],
  ['of another kind', () => Buffer.from('https://example.org'), /not made by "dogear backup"/],
  ['of a later version', () => gzipSync('{"dogear_backup":999}\nanything'), /newer Dogear/],
])('refuses a file %s, and writes nothing', async (_, bytes, cause) => {
  const env = await givenStorage();
  expect(await restore(bytes(), env)).toMatchObject(refusal(cause));
  expect(await storedRows(env)).toEqual({});
});

it("refuses a later format of a service's data", async () => {
  const later = sealed(withoutChecksum().replace(/"auth":\d+/, '"auth":999'));
  expect(await restore(later, await givenStorage())).toMatchObject(refusal(/newer Dogear/));
});

it('refuses a target that holds data, and leaves it as it was', async () => {
  // From a copy, since a SQLite file that this process has read can stay locked, as if Dogear were running.
  const { DOGEAR_DATA_DIR } = await givenStorage();
  await cp(dogear.env.DOGEAR_DATA_DIR, DOGEAR_DATA_DIR, { recursive: true });
  const before = await storedRows({ ...dogear.env, DOGEAR_DATA_DIR });
  expect(await restore(good, dogear.env)).toMatchObject(refusal(/never overwrites/));
  expect(await storedRows(dogear.env)).toEqual(before);
});

it('refuses a running Dogear, keeps a half-restored one from starting, and can be run again', async () => {
  const target = await givenDogear();
  expect(await restore(good, target.env)).toMatchObject(refusal(/stop it/));
  await target.stop();

  // It fails at the very end, with a bookmark written that the second try must take away.
  const stray = withoutChecksum().replace('otters', 'herons').replaceAll('"id":1,', '"id":2,');
  expect(await restore(sealed(`${stray}["auth","unknown",{}]\n`), target.env)).toMatchObject(
    refusal(/no collection unknown/),
  );
  const env = { ...target.env, ...portSettings(await reservePorts()) };
  for (const args of [['serve'], ['serve', 'bookmarks'], ['backup', await givenPath()]]) {
    expect(await runDogear(args, env)).toMatchObject(refusal(/half restored.*run it again/));
  }

  expect(await restore(good, target.env)).toMatchObject({ code: 0 });
  await target.restart();
  const found = await (await signIn(target, ada)).request('GET', '/api/bookmarks?q=example');
  expect(found.json).toMatchObject([{ id: '1', url: 'https://example.org/otters' }]);
});

it('keeps both accounts when a username changed hands during the backup', async () => {
  const [line] = /^\["auth","accounts".*\n/m.exec(text());
  const heir = { ...JSON.parse(line)[2], id: 'heir' };
  const env = await givenStorage();
  const restored = await restore(sealed(`${withoutChecksum()}${JSON.stringify(['auth', 'accounts', heir])}\n`), env);
  expect(restored).toMatchObject({ code: 0, stderr: expect.stringMatching(/changed hands/) });
  const accounts = JSON.parse((await runDogear(['user', 'list', '--json'], env)).stdout);
  expect(accounts.map(({ username }) => username === ada.username).toSorted()).toEqual([false, true]);
});

it('leaves an earlier backup alone when there is nothing to back up', async () => {
  const path = await givenPath();
  await writeFile(path, good);
  expect(await runDogear(['backup', path], await givenStorage())).toMatchObject(refusal(/nothing to back up/));
  expect([await readFile(path), await readdir(dirname(path))]).toEqual([good, ['backup']]);
});

it('says which path is wrong', async () => {
  const path = join(await givenPath(), 'missing');
  expect(await runDogear(['backup', path], dogear.env)).toMatchObject(refusal(/Cannot write .*missing/));
  expect(await runDogear(['restore', path], dogear.env)).toMatchObject(refusal(/Cannot read .*missing/));
});
