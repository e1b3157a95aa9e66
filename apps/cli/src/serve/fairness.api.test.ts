import { eventually, newUser, request, signIn, useDogear } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const withToken = (dogear, token, path = '/api/bookmarks', headers = {}) =>
  request(dogear, 'GET', path, undefined, { authorization: `Bearer ${token}`, ...headers });

describe("one user's burst of heavy reads", () => {
  const dogear = useDogear();
  const BURST = 100;

  it('is answered in full, and another user is served long before its end', async () => {
    const [ada, ben] = [await newUser(dogear), await newUser(dogear)];
    const links = times(1_000, (n) => JSON.stringify({ url: `https://site${n}.example`, notes: 'word '.repeat(40) }));
    const { id } = await ada.client.imports.start(links.join('\n'));
    await eventually(async () => (await ada.client.imports.get(id)).status === 'done');

    const statuses = [];
    const burst = times(BURST, async () => {
      statuses.push((await ada.request('GET', '/api/bookmarks/changes?limit=1000')).status);
    });
    await Promise.race(burst);
    expect((await ben.request('GET', '/api/bookmarks')).status).toBe(200);
    const answeredBeforeBen = statuses.length;
    await Promise.all(burst);

    expect(answeredBeforeBen).toBeLessThan(BURST / 2);
    // On a slow machine the last may have waited too long, and are told to come again.
    expect(statuses.filter((status) => status !== 200 && status !== 429)).toEqual([]);
  });
});

describe('few places for requests', () => {
  const dogear = useDogear({ env: { DOGEAR_LIMIT_REQUESTS: '8' } });

  it.each([
    ['a token that is new', (ada) => ada.token, [200, 429]],
    ['one bad token', () => 'bad', [401]],
    ['many bad tokens', (_ada, n) => `bad-${n}`, [401]],
  ])('are not all taken by a burst with %s', async (_name, tokenOf, allowed) => {
    const [ada, ben] = [await newUser(dogear), await newUser(dogear)];
    const burst = times(60, (n) => withToken(dogear, tokenOf(ada, n)));
    const ofBen = await ben.request('GET', '/api/bookmarks');
    const statuses = (await Promise.all(burst)).map(({ status }) => status);
    expect(ofBen.status).toBe(200);
    expect(statuses.filter((status) => !allowed.includes(status))).toEqual([]);
  });
});

describe('bad tokens', () => {
  const dogear = useDogear({ env: { DOGEAR_LIMIT_ADDRESS_RATE: '4', DOGEAR_TRUST_PROXY: '127.0.0.1' } });
  const statusesOf = async (count, send) => {
    const statuses = [];
    for (let index = 0; index < count; index++) statuses.push((await send(index)).status);
    return statuses;
  };

  it('count by address at each service, and keep nobody there from signing in or working', async () => {
    const ada = await newUser(dogear);
    const paths = ['/api/bookmarks', '/api/profiles/me', '/api/auth/sessions'];
    for (const path of paths) {
      expect((await ada.request('GET', path)).status).toBe(200);
      const sendBad = (n) => (n === 0 ? request(dogear, 'GET', path) : withToken(dogear, `bad-${n}`, path));
      expect(await statusesOf(4, sendBad), path).toEqual([401, 401, 401, 401]);
      // One may have come back meanwhile.
      const { status, headers, json } = await sendBad(4).then(() => sendBad(5));
      expect([status, json.code, headers.has('retry-after')], path).toEqual([429, 'rate_limited', true]);
      expect((await withToken(dogear, 'bad', path, { 'x-forwarded-for': '192.0.2.1' })).status).toBe(401);
      expect((await ada.request('GET', path)).status).toBe(200);
    }

    const again = await signIn(dogear, ada);
    expect(await statusesOf(3, (n) => again.request('GET', paths[n]))).toEqual([200, 200, 200]);
    // Her app must learn that a token which worked has ended.
    await ada.client.auth.signOut();
    expect(await statusesOf(3, (n) => ada.request('GET', paths[n]))).toEqual([401, 401, 401]);
  });
});
