import { request } from '@dogear/shared/testing';
import { expect, it } from 'vitest';
import { inProcess, travel } from '../testing/in-process.ts';

const MINUTE = 60_000;
const demoAccount = { username: 'test', password: 'test' };
const GRANT = { grant_type: 'refresh_token', client_id: 'dogear' };

const held = ({ status, json, headers }) => ({ status, ...json, cookie: headers.get('set-cookie')?.split(';')[0] });

async function signedInBrowser() {
  const auth = await (await inProcess()).start({ demoAccount });
  return {
    auth,
    first: held(await request(auth, 'POST', '/auth/token', { ...demoAccount, cookie: true })),
    renew: async ({ cookie }) => held(await request(auth, 'POST', '/auth/oauth/token', GRANT, { cookie })),
    use: async ({ access_token }) =>
      (await request(auth, 'GET', '/auth/token', undefined, { authorization: `Bearer ${access_token}` })).status,
  };
}

it('keeps a browser signed in however often and however long its answers are lost', async () => {
  const { first, renew, use } = await signedInBrowser();
  for (const wait of [0, 3_000, 11_000, MINUTE, 30 * 24 * 60 * MINUTE]) {
    travel(wait);
    expect((await renew(first)).status).toBe(200);
  }
  travel(MINUTE);
  const tabs = await Promise.all([renew(first), renew(first), renew(first)]);
  expect(new Set(tabs.map(({ cookie }) => cookie)).size).toBe(1);
  expect(await Promise.all(tabs.map(use))).toEqual([200, 200, 200]);
  travel(MINUTE);
  expect(await use(await renew(tabs[0]))).toBe(200);
});

it('ends the session when the old cookie comes back after its answer was used', async () => {
  const { first, renew, use } = await signedInBrowser();
  const second = await renew(first);
  expect(await use(second)).toBe(200);
  expect((await renew(first)).cookie).toBe(second.cookie);
  travel(MINUTE);
  expect((await renew(first)).error).toBe('invalid_grant');
  expect(await use(second)).toBe(401);
});

it('does not take the use of an older access token for the arrival of an answer', async () => {
  const { first, renew, use } = await signedInBrowser();
  await renew(first);
  expect(await use(first)).toBe(200);
  travel(MINUTE);
  expect(await use(await renew(first))).toBe(200);
});

it('voids an answer that was taken for lost, and ends the session if its cookie turns up', async () => {
  const { first, renew, use } = await signedInBrowser();
  const withheld = await renew(first);
  travel(MINUTE);
  const retried = await renew(first);
  expect([await use(withheld), await use(retried)]).toEqual([401, 200]);
  expect((await renew(withheld)).error).toBe('invalid_grant');
  expect(await use(retried)).toBe(401);
});

it('takes only the cookie just replaced for a retry', async () => {
  const { first, renew, use } = await signedInBrowser();
  const third = await renew(await renew(first));
  expect((await renew(first)).error).toBe('invalid_grant');
  expect(await use(third)).toBe(401);
});

it("gives a program's replaced token no more time for being sent as a cookie", async () => {
  const { auth, first, renew } = await signedInBrowser();
  await request(auth, 'POST', '/auth/oauth/token', { ...GRANT, refresh_token: first.cookie.split('=')[1] });
  travel(MINUTE);
  expect((await renew(first)).error).toBe('invalid_grant');
});
