import { once } from 'node:events';
import zlib from 'node:zlib';
import { eventually, selfSignedCertificate, startMockSite, useMockSite } from '@dogear/shared/testing';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { FETCH_LIMITS, GuardedClient } from './guarded-client.ts';

// No name is really looked up: each leads to the mock site, or nowhere.
vi.mock('node:dns', () => ({
  lookup: (host, _options, done) =>
    host === 'gone.test'
      ? process.nextTick(done, Object.assign(new Error('not found'), { code: 'ENOTFOUND' }))
      : process.nextTick(done, null, [{ address: '127.0.0.1', family: 4 }]),
}));

const site = useMockSite({ '/': 'home' });
const allowing = (...fetchAllow) => new GuardedClient({ fetch: true, fetchAllow });
const client = allowing('127.0.0.1');
const at = (host, path = '/') => site.url(path).replace('127.0.0.1', host);
const redirect = (location, headers = {}) => ({ status: 302, headers: { location, ...headers } });
const packed = (encoding, body) => ({ headers: { 'content-encoding': encoding }, body });
const failure = (reason) => ({ kind: 'failed', reason: expect.stringContaining(reason) });

function get(route, options?) {
  site.routes['/page'] = route;
  return client.get(site.url('/page'), options);
}

/** A body that ends only when the client hangs up. */
function endless(status, type) {
  const state = { isClosed: false };
  const route = (_request, response) => {
    const more = () => response.write(Buffer.alloc(256 * 1024, 'a'));
    response.writeHead(status, { 'content-type': type, location: '/' });
    response.on('drain', more).on('close', () => (state.isClosed = true));
    more();
  };
  return { route, hungUp: () => eventually(() => expect(state.isClosed).toBe(true)) };
}

beforeEach(() => void site.requests.splice(0));
afterEach(() => void vi.useRealTimers().unstubAllEnvs());

describe('the guard', () => {
  it.each(['127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]', 'site.test'])('skips %s', async (host) => {
    const reason = expect.stringContaining('DOGEAR_FETCH_ALLOW');
    expect(await allowing().get(at(host))).toEqual({ kind: 'skipped', reason });
    expect(site.requests).toEqual([]);
  });

  it.each(['site.test', '127.0.0.0/8'])('lets a name through when %s is allowed', async (entry) => {
    expect(await allowing(entry).get(at('site.test'))).toMatchObject({ status: 200 });
  });

  it.each(['127.0.0.1', 'other.test'])('checks a redirect to %s', async (host) => {
    site.routes['/away'] = redirect(at(host));
    expect(await allowing('site.test').get(at('site.test', '/away'))).toMatchObject({ kind: 'skipped' });
    expect(site.requests.map(({ path }) => path)).toEqual(['/away']);
  });

  it('sends nothing when fetching is off', async () => {
    const off = new GuardedClient({ fetch: false, fetchAllow: ['127.0.0.1'] });
    expect(await off.get(site.url('/'))).toMatchObject({ kind: 'skipped' });
    expect(site.requests).toEqual([]);
  });

  it.each(['data:text/html,hi', 'javascript:void(0)', 'mailto:ada@site.test', 'http://['])('skips %s', async (url) => {
    expect(await client.get(url)).toMatchObject({ kind: 'skipped' });
    expect(await get(redirect(url))).toMatchObject({ kind: 'skipped' });
  });

  it('verifies certificates, whatever the environment says', async () => {
    const secure = await startMockSite({ '/': 'secret' }, selfSignedCertificate());
    onTestFinished(() => secure.dispose());
    vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
    expect(await client.get(secure.url('/'))).toEqual(failure('certificate'));
    expect(secure.requests).toEqual([]);
  });
});

describe('redirects', () => {
  it('are followed under our own name, without cookies', async () => {
    site.routes['/caf%C3%A9'] = 'there';
    const outcome = await get(redirect(Buffer.from('café').toString('latin1'), { 'set-cookie': 'a=1' }));
    expect(outcome).toMatchObject({ url: site.url('/caf%C3%A9'), body: Buffer.from('there'), truncated: false });
    expect(site.requests[1].headers['user-agent']).toContain('Dogear/');
    expect(site.requests[1].headers).not.toHaveProperty('cookie');
  });

  it("do not take a link's password to another site", async () => {
    site.routes['/away'] = redirect(at('other.test'));
    await client.get(at('ada:secret@site.test', '/away'));
    expect(site.requests.map(({ headers }) => headers.authorization)).toEqual([
      `Basic ${btoa('ada:secret')}`,
      undefined,
    ]);
  });

  it('end after ten', async () => {
    expect(await get(redirect('/page'))).toEqual(failure('more than 10 times'));
    expect(site.requests).toHaveLength(11);
  });
});

describe('bodies', () => {
  const ENCODINGS = [
    ['gzip', zlib.gzipSync],
    ['deflate', zlib.deflateSync],
    ['deflate', zlib.deflateRawSync],
    ['br', (body) => zlib.brotliCompressSync(body, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 2 } })],
  ];

  it.each(ENCODINGS)('are unpacked from %s, and a bomb is cut at the limit', async (encoding, pack) => {
    expect(await get(packed(encoding, pack('hello')))).toMatchObject({ body: Buffer.from('hello'), truncated: false });
    expect(await get(packed(encoding, ''))).toMatchObject({ body: Buffer.alloc(0) });
    const bomb = await get(packed(encoding, pack(Buffer.alloc(3 * FETCH_LIMITS.bytes))));
    expect([bomb.body.length, bomb.truncated]).toEqual([FETCH_LIMITS.bytes, true]);
    expect(await get(packed(encoding, Buffer.alloc(99, 0x1f)))).not.toMatchObject({ body: Buffer.alloc(99, 0x1f) });
  });

  it('are cut at the limit when they never end', async () => {
    const { route, hungUp } = endless(200, 'text/html');
    const { body, truncated } = await get(route);
    expect([body.length, truncated]).toEqual([FETCH_LIMITS.bytes, true]);
    await hungUp();
  });

  it.each([
    [200, 'application/pdf'],
    [200, 'video/mp4'],
    [404, 'text/html'],
  ])('are not downloaded with %i and %s', async (status, type) => {
    const { route, hungUp } = endless(status, type);
    expect(await get(route)).toMatchObject({ kind: 'answered', status, body: Buffer.alloc(0) });
    await hungUp();
  });

  it('of any type are read up to the size asked for', async () => {
    const icon = { headers: { 'content-type': 'image/png' }, body: '12345' };
    expect(await get(icon, { maxBytes: 5 })).toMatchObject({ body: Buffer.from('12345'), truncated: false });
    expect(await get(icon, { maxBytes: 4 })).toMatchObject({ body: Buffer.from('1234'), truncated: true });
  });
});

describe('failures', () => {
  const raw = (text) => (request) => request.socket.end(text);

  it.each([
    ['closed the connection', raw('')],
    ['closed the connection', raw('HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\n<title>Half')],
    ['damaged', raw('not http at all\r\n\r\n')],
    ['damaged', packed('gzip', 'not gzip at all')],
    ['could not be fetched', raw('HTTP/1.1 101 Switching\r\nconnection: upgrade\r\nupgrade: other\r\n\r\n')],
  ])('say "%s"', async (reason, route) => expect(await get(route)).toEqual(failure(reason)));

  it('say that a name was not found', async () => {
    expect(await client.get(at('gone.test'))).toEqual(failure('name was not found'));
  });

  it.each([
    ['sends nothing', ''],
    ['stops in the body', 'HTTP/1.1 200 OK\r\n\r\n<title>Slow</title>'],
    ['stops in a packed body', 'HTTP/1.1 200 OK\r\ncontent-encoding: gzip\r\n\r\n\x1f'],
  ])('end at the time limit when a site %s', async (_case, sent) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const events = new EventTarget();
    const outcome = get((request) => request.socket.write(sent, () => events.dispatchEvent(new Event('sent'))));
    await once(events, 'sent');
    // Another request goes through meanwhile.
    expect(await client.get(site.url('/'))).toMatchObject({ status: 200 });
    vi.advanceTimersByTime(FETCH_LIMITS.seconds * 1000);
    expect(await outcome).toEqual(failure('within 20 seconds'));
  });

  it('do not include the caller giving up', async () => {
    const stop = new AbortController();
    await expect(get(() => stop.abort(new Error('stopping')), { signal: stop.signal })).rejects.toThrow('stopping');
  });
});
