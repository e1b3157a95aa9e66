import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newUser, reservePort, useDogear, useMockSite } from '@dogear/shared/testing';
import { beforeAll, expect, it } from 'vitest';
import { newShell } from './testing/shell.ts';

const dogear = useDogear();
const site = useMockSite();
const refusal = (code, words) => ({ code, stdout: '', stderr: expect.stringMatching(new RegExp(`^.*${words}.*\n$`)) });

let ada;
beforeAll(async () => {
  ada = await newUser(dogear);
});

it('keeps one private token, leaves no session, and revokes on request', async () => {
  const { run, folder } = newShell(dogear.url);
  const file = join(folder, 'config/logins.json');
  expect(await run(['login', '-u', ada.username], `${ada.password}\n`)).toMatchObject({ code: 0, stdout: '' });
  await run(['login', '-u', ada.username, '--name', 'Laptop'], ada.password);

  expect(readFileSync(file, 'utf8')).not.toContain(ada.password);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await ada.client.apiTokens.list()).toMatchObject([
    { name: 'Laptop', scope: 'bookmarks:read bookmarks:write' },
  ]);
  expect(await ada.client.sessions.list()).toHaveLength(1);
  expect(await run(['search', '--count'])).toMatchObject({ code: 0, stdout: '0\n' });

  expect((await run(['logout', '--revoke'], ada.password)).code).toBe(0);
  expect(await ada.client.apiTokens.list()).toEqual([]);
  expect(existsSync(file)).toBe(false);
}, 60_000);

it('sends a stored token to its own address only, and within its scope', async () => {
  const { run } = newShell(dogear.url);
  await run(['login', '-u', ada.username, '--read-only'], ada.password);
  site.requests.length = 0;
  for (const DOGEAR_URL of [site.origin, `${dogear.url}/other`]) {
    expect(await run(['search'], '', { DOGEAR_URL })).toMatchObject(refusal(3, 'not signed in'));
  }
  expect(site.requests).toEqual([]);
  expect(await run(['add', 'example.org'])).toMatchObject(refusal(3, 'bookmarks:write.*dogear login'));
  expect((await run(['logout'])).stderr).toContain('stays valid');
  expect(await run(['search'])).toMatchObject(refusal(3, 'not signed in'));
}, 60_000);

it('follows no redirect, and sends no password to another kind of site', async () => {
  const { run } = newShell(site.origin);
  site.requests.length = 0;
  site.routes['*'] = { status: 307, headers: { location: site.url('/moved/api/x') } };
  expect(await run(['search'], '', { DOGEAR_TOKEN: 'a' })).toMatchObject(refusal(4, 'redirects to .*/moved:'));
  site.routes['*'] = '<h1>Welcome</h1>';
  expect(await run(['login', '-u', 'ada'], 'secret')).toMatchObject(refusal(4, 'does not answer as a Dogear'));
  expect(site.requests.map(({ method }) => method)).toEqual(['GET', 'GET']);
});

it('names the cause and cure of a wrong address, token or password', async () => {
  const { run } = newShell(dogear.url, ada.token);
  for (const [env, code, words] of [
    [{ DOGEAR_URL: `127.0.0.1:${await reservePort()}` }, 4, 'Nothing listens'],
    [{ DOGEAR_URL: dogear.url.replace('http', 'https') }, 4, 'does not speak https'],
    [{ DOGEAR_URL: `${dogear.url}/api` }, 4, 'does not answer as a Dogear'],
    [{ DOGEAR_URL: 'not an address' }, 2, 'not a web address'],
    [{ DOGEAR_TOKEN: 'dogear_wrong' }, 3, 'does not accept the token.*set DOGEAR_TOKEN'],
    [{ DOGEAR_TOKEN: 'two\nlines' }, 3, 'characters that no token has'],
  ] as const) {
    expect(await run(['search'], '', env)).toMatchObject(refusal(code, words));
  }
  expect(await run(['login', '-u', ada.username], 'wrong')).toMatchObject(refusal(3, 'password is wrong'));
}, 60_000);

it('says when its own file is damaged', async () => {
  const { run, folder } = newShell(dogear.url);
  writeFileSync(join(folder, 'logins.json'), '[{');
  expect(await run(['search'], '', { DOGEAR_CONFIG_DIR: folder })).toMatchObject(refusal(1, 'is damaged: delete it'));
});
