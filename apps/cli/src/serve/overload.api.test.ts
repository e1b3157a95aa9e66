import { connect } from 'node:net';
import { json, text } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { engine, eventually, newUser, request, reservePort, runDogear, useDogear } from '@dogear/shared/testing';
import { describe, expect, it } from 'vitest';
import { answerTo, begin, fillLibrary, metric } from './testing/held-requests.ts';

const refusalOf = ({ status, headers, json: body }) => [status, body.code, Number(headers.get('retry-after')) > 0];
const metricsPorts = [await reservePort(), await reservePort()];

describe('rates', () => {
  const dogear = useDogear({
    env: {
      DOGEAR_LIMIT_USER_RATE: '3',
      DOGEAR_LIMIT_ADDRESS_RATE: '4',
      DOGEAR_LIMIT_SIGNUP_RATE: '2',
      DOGEAR_TRUST_PROXY: '127.0.0.1',
    },
  });
  const from = (address, method, path, body) => request(dogear, method, path, body, { 'x-forwarded-for': address });
  const statusesOf = async (count, send) => {
    const statuses = [];
    for (let index = 0; index < count; index++) statuses.push((await send(index)).status);
    return statuses;
  };

  it("refuses one user at every door and with every token, in the door's own form, and serves the next", async () => {
    const [ada, ben] = [await newUser(dogear), await newUser(dogear)];
    const { token } = await ada.client.apiTokens.create({ name: 'script', scope: 'bookmarks:read' });
    expect(await statusesOf(3, () => ada.request('GET', '/api/bookmarks'))).toEqual([200, 200, 200]);

    const save = await ada.request('POST', '/api/bookmarks', { url: 'https://example.org' });
    expect(refusalOf(save)).toEqual([429, 'rate_limited', true]);
    const linkding = await ada.request('GET', '/linkding/api/tags/', undefined, { authorization: `Token ${token}` });
    expect([linkding.status, linkding.json]).toEqual([429, { detail: expect.stringContaining('limit of 3') }]);
    const mcp = await ada.request('POST', '/api/mcp', { jsonrpc: '2.0', id: 1, method: 'ping' });
    expect([mcp.status, mcp.json.error.data.code]).toEqual([429, 'rate_limited']);
    expect([linkding, mcp].map(({ headers }) => headers.has('retry-after'))).toEqual([true, true]);

    const cli = await runDogear(['search', 'a'], { DOGEAR_URL: dogear.url, DOGEAR_TOKEN: token });
    expect(cli.code).toBe(4);
    expect(cli.stderr).toContain('over the limit of 3 requests a minute');

    expect((await ben.request('GET', '/api/bookmarks')).status).toBe(200);
    // The chain's own calls for her have used none of her allowance at profiles.
    expect(await statusesOf(4, () => ada.request('GET', '/api/profiles/me'))).toEqual([200, 200, 200, 429]);
  });

  it("counts what needs no token by address, or by IPv6 network, and never web's health", async () => {
    const visit = (index) => from(`2001:db8::${index + 1}`, 'GET', index % 2 ? '/s/nokey' : '/api/bookmarks/icons/a');
    expect(await statusesOf(6, visit)).toEqual([404, 404, 404, 404, 429, 429]);
    expect((await from('192.0.2.1', 'GET', '/s/nokey')).status).toBe(404);
    expect((await from('2001:db8::1', 'GET', '/health')).status).toBe(200);
  });

  it('has a lower limit for sign-ups and registrations', async () => {
    const register = () =>
      from('192.0.2.2', 'POST', '/api/auth/oauth/register', { redirect_uris: ['https://a.example'] });
    expect(await statusesOf(2, register)).toEqual([201, 201]);
    const { status, headers, json: body } = await register();
    expect([status, body.error, headers.has('retry-after')]).toEqual([429, 'temporarily_unavailable', true]);
    const signUp = await from('192.0.2.2', 'POST', '/api/auth/accounts', { username: 'cy', password: 'long enough' });
    expect(refusalOf(signUp)).toEqual([429, 'rate_limited', true]);
  });

  it('is declared for every operation', async () => {
    const { paths } = (await request(dogear, 'GET', '/api/openapi.json')).json;
    for (const [path, methods] of Object.entries(paths)) {
      for (const { responses } of Object.values(methods)) {
        expect.soft(Object.keys(responses), path).toEqual(expect.arrayContaining(['429', '503']));
      }
    }
  });
});

describe('what may be open at once', () => {
  const [port] = metricsPorts;
  const limits = { DOGEAR_LIMIT_STREAMS: '2', DOGEAR_LIMIT_IMPORTS: '2', DOGEAR_LIMIT_EXPORTS: '2' };
  const dogear = useDogear({ env: { ...limits, DOGEAR_LIMIT_REQUESTS: '8', DOGEAR_METRICS_PORT: String(port) } });
  const untilOpen = (kind, count) =>
    eventually(async () => (await metric(port, `dogear_open{service="bookmarks",kind="${kind}"}`)) === count);
  const threeUsers = async () => [await newUser(dogear), await newUser(dogear), await newUser(dogear)];

  it('limits event streams for a user and for all, and frees the place of one that is dropped', async () => {
    const [ada, ben, cy] = await threeUsers();
    const listen = (user) => answerTo(begin(dogear, user, 'GET', '/api/bookmarks/events').end());
    const first = await listen(ada);
    expect(refusalOf(await ada.request('GET', '/api/bookmarks/events'))).toEqual([429, 'too_many_at_once', true]);
    expect((await listen(ben)).statusCode).toBe(200);
    expect(refusalOf(await cy.request('GET', '/api/bookmarks/events'))).toEqual([503, 'server_busy', true]);
    expect(await ada.client.bookmarks.count()).toBe(0);
    expect(await metric(port, 'dogear_refusals_total{code="server_busy",limit="streams"}')).toBe(1);

    first.destroy();
    await untilOpen('streams', 1);
    expect((await listen(ada)).statusCode).toBe(200);
  });

  it('limits imports, and a refused one leaves nothing behind', async () => {
    const [ada, ben, cy] = await threeUsers();
    const upload = (user) => user.request('POST', '/api/bookmarks/imports', 'https://example.org/refused\n');
    const held = [ada, ben].map((user) => begin(dogear, user, 'POST', '/api/bookmarks/imports'));
    held[0].write('https://example.org/a\n');
    await untilOpen('imports', 1);
    await ada.client.bookmarks.count();
    expect(refusalOf(await upload(ada))).toEqual([429, 'too_many_at_once', true]);
    held[1].write('https://example.org/b\n');
    await untilOpen('imports', 2);
    expect(refusalOf(await upload(cy))).toEqual([503, 'server_busy', true]);
    expect(await cy.client.imports.list()).toEqual([]);

    expect((await answerTo(held[0].end())).statusCode).toBe(202);
    await untilOpen('imports', 1);
    expect((await upload(cy)).status).toBe(202);
  });

  it('limits exports', async () => {
    const ada = await newUser(dogear);
    await fillLibrary(ada);
    const unread = await answerTo(begin(dogear, ada, 'GET', '/api/bookmarks/export.html').end());
    expect(refusalOf(await ada.request('GET', '/api/bookmarks/export.csv'))).toEqual([429, 'too_many_at_once', true]);
    expect((await text(unread)).match(/example\.org/g)).toHaveLength(60);
    await untilOpen('exports', 0);
    expect((await ada.request('GET', '/api/bookmarks/export.csv?q=nothing')).status).toBe(200);
  });

  it('refuses part of a burst, and does nothing for what it refused', async () => {
    const ada = await newUser(dogear);
    const ids = [];
    // More than her share, and than all places.
    while (ids.length < 10) ids.push((await ada.client.apiTokens.create({ name: 'a', scope: 'bookmarks:read' })).id);
    // Revoking waits out a lease, so these are in flight together however fast the machine is.
    const answers = await Promise.all(ids.map((id) => ada.request('DELETE', `/api/auth/api-tokens/${id}`)));
    const refusals = answers.filter(({ status }) => status !== 204).map((each) => refusalOf(each).join());
    expect(new Set(refusals)).toEqual(new Set(['429,too_many_at_once,true']));
    expect(await ada.client.apiTokens.list()).toHaveLength(refusals.length);
  });
});

// Only web's sockets are at work here.
describe.runIf(engine === 'sqlite')('a slow client', () => {
  const [, port] = metricsPorts;
  const dogear = useDogear({ env: { DOGEAR_CLIENT_TIMEOUT: '2', DOGEAR_METRICS_PORT: String(port) } });

  it.each(['', 'GET /health HTTP/1.1\r\nHost: dogear\r\n'])('is cut off after sending only %j', async (head) => {
    const socket = connect(dogear.ports.web, '127.0.0.1');
    socket.write(head);
    expect(await text(socket)).toMatch(/^HTTP\/1.1 408/);
  });

  it.each(['/api/bookmarks', '/api/bookmarks/imports'])('gets 408 for a trickle to %s', async (path) => {
    const outgoing = begin(dogear, await newUser(dogear), 'POST', path);
    const trickle = setInterval(() => outgoing.write(' '), 50);
    const answer = await answerTo(outgoing).finally(() => clearInterval(trickle));
    expect([answer.statusCode, (await json(answer)).code]).toEqual([408, 'client_too_slow']);
    await eventually(async () => (await metric(port, 'dogear_open{service="bookmarks",kind="imports"}')) === 0);
  });

  it('loses an answer that it does not read, while a quiet stream and a steady upload go on', async () => {
    const ada = await newUser(dogear);
    await fillLibrary(ada);
    const events = await answerTo(begin(dogear, ada, 'GET', '/api/bookmarks/events').end());
    const upload = begin(dogear, ada, 'POST', '/api/bookmarks/imports');
    const uploaded = answerTo(upload);
    const steady = setInterval(() => upload.write('https://example.org/steady\n'.repeat(20)), 20);
    await eventually(async () => (await metric(port, 'dogear_open{service="bookmarks",kind="imports"}')) === 1);
    const unread = await answerTo(begin(dogear, ada, 'GET', '/api/bookmarks/export.html').end());

    await eventually(async () => (await metric(port, 'dogear_open{service="bookmarks",kind="exports"}')) === 0);
    clearInterval(steady);
    upload.end();
    expect((await uploaded).statusCode).toBe(202);
    await expect(finished(unread.resume())).rejects.toThrow('aborted');
    let heard = '';
    events.on('data', (chunk) => (heard += chunk));
    await eventually(() => heard.includes('data: '));
  });
});
