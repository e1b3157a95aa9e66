import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import http from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, gunzipSync } from 'node:zlib';
import { listen, loadSettings } from '@dogear/shared/service';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { startWeb } from './start-web.ts';

const echo = (request, response) => response.end(JSON.stringify({ url: request.url, headers: request.headers }));

let staticDir;
beforeAll(async () => {
  staticDir = await mkdtemp(join(tmpdir(), 'dogear-web-'));
  await mkdir(join(staticDir, 'assets'));
  await writeFile(join(staticDir, 'index.html'), '<base href="/" /><meta nonce="__CSP_NONCE__">');
  await writeFile(join(staticDir, 'icon.svg'), '<svg/>');
  await writeFile(join(staticDir, 'assets/app-1.js'), 'run()');
  await writeFile(join(staticDir, 'assets/app-1.js.br'), brotliCompressSync('run()'));
});
afterAll(() => rm(staticDir, { recursive: true }));

/** Web in front of one stand-in for all three services. Not `fetch`, which would tidy the paths under test. */
async function givenWeb(service = echo, env = {}, dir = staticDir) {
  const upstream = http.createServer(service);
  const url = await listen(upstream, '127.0.0.1', 0, '');
  const urls = { DOGEAR_AUTH_URL: url, DOGEAR_PROFILES_URL: url, DOGEAR_BOOKMARKS_URL: url };
  const settings = loadSettings({ DOGEAR_PORT: '0', DOGEAR_LOG_LEVEL: 'silent', ...urls, ...env });
  const web = await startWeb(settings, { staticDir: dir });
  const agent = new http.Agent({ keepAlive: true });
  const stopService = () => upstream.close().closeAllConnections();
  onTestFinished(() => {
    agent.destroy();
    stopService();
    return web.close();
  });
  const open = (path, headers = {}, method = 'GET') => http.request(web.url, { path, headers, method, agent });
  const begin = async (...request) => (await once(open(...request).end(), 'response'))[0];
  const get = async (...request) => {
    const answer = await begin(...request);
    const body = await buffer(answer);
    return {
      status: answer.statusCode,
      headers: answer.headers,
      body,
      json: () => JSON.parse(body.toString()),
    };
  };
  return { url: web.url, open, begin, get, stopService, close: () => web.close() };
}

describe('the proxy', () => {
  it("passes a service's paths on as they were written", async () => {
    const { get } = await givenWeb();
    for (const path of [
      '/auth',
      '/profiles/me/',
      "/bookmarks?q=a//b'../..",
      '/bookmarks/tags/a%2Fb',
      '/bookmarks/tags/..',
    ]) {
      expect((await get(`/api${path}`)).json().url).toBe(path);
    }
  });

  it('passes on nothing outside those paths', async () => {
    const { get } = await givenWeb();
    const spellings = [
      '/internal',
      '/authx',
      '//auth',
      '/auth/../internal',
      '/auth/%2E%2e/internal',
      '/auth//..\\internal',
    ];
    for (const path of [...spellings, '/auth/a/./../../internal', '/auth%2F..%2Finternal', '']) {
      expect([path, (await get(`/api${path}`)).status]).toEqual([path, 404]);
    }
  });

  it('lets no spelling of /internal through', async () => {
    const { get } = await givenWeb();
    const starts = [
      '',
      '/api',
      '/api/',
      '/api/auth/..',
      '/api/profiles/%2e%2E',
      '/api/auth/x/..%2f..',
      '/api/auth/..;',
    ];
    const ends = ['/internal', '//internal', '/INTERNAL', '/%69nternal', '/./internal', '/%2Finternal', '/\\internal'];
    const paths = [
      ...starts,
      '/api/auth/%252e%252e',
      '/api/auth/x%5C..%5C..',
      'http://127.0.0.1',
      'http://127.0.0.1/api/auth/..',
    ].flatMap((start) => ends.map((end) => `${start}${end}/deletions`));
    for (const path of paths) expect([path, (await get(path)).status]).toEqual([path, 404]);
    expect((await get('/api/bookmarks/tags/internal')).status).toBe(200);
  });

  it('answers a request that announces a trailer and has no chunks', async () => {
    // Node's own client refuses to send it.
    const socket = connect(new URL((await givenWeb()).url).port, '127.0.0.1');
    socket.write('GET /api/auth HTTP/1.1\r\nHost: nas\r\nConnection: close\r\nTrailer: expires\r\n\r\n');
    expect((await buffer(socket)).toString()).toMatch(/^HTTP\/1.1 200 /);
  });

  const claims = {
    host: 'nas:81',
    'x-forwarded-for': '192.0.2.1, 192.0.2.2',
    'x-forwarded-proto': 'https',
    'x-forwarded-host': 'claimed.test:8443',
    'x-forwarded-prefix': '/claimed',
  };
  const trusting = { DOGEAR_TRUST_PROXY: '127.0.0.0/8' };

  it.each([
    [{}, '127.0.0.1 http nas:81 /api'],
    [{ DOGEAR_TRUST_PROXY: '192.0.2.9' }, '127.0.0.1 http nas:81 /api'],
    [trusting, '192.0.2.2 https claimed.test:8443 /claimed/api'],
    [{ ...trusting, DOGEAR_PUBLIC_URL: 'http://set.test/sub' }, '192.0.2.2 http set.test /sub/api'],
  ])('with %j tells services %j', async (env, expected) => {
    const answer = await (await givenWeb(echo, env)).get('/api/auth', claims);
    const told = ['for', 'proto', 'host', 'prefix'].map((name) => answer.json().headers[`x-forwarded-${name}`]);
    expect(told.join(' ')).toBe(expected);
    expect('strict-transport-security' in answer.headers).toBe(expected.includes('https'));
  });

  it('answers 503 while a service is down, and reports it in its health', async () => {
    const { get, stopService } = await givenWeb();
    expect((await get('/health')).json()).toEqual({
      status: 'ok',
      checks: { auth: 'ok', profiles: 'ok', bookmarks: 'ok' },
    });
    stopService();
    const answer = await get('/api/bookmarks', { 'x-request-id': 'abc' });
    expect(answer).toMatchObject({
      status: 503,
      headers: { 'retry-after': '2', 'x-request-id': 'abc' },
    });
    expect(answer.json().code).toBe('upstream_unavailable');
    expect((await get('/health')).status).toBe(503);
    expect((await get('/version')).json().name).toBe('web');
  });

  it.each(['identity', 'gzip'])('breaks off an answer (%s) whose service dies', async (encoding) => {
    const { begin, stopService } = await givenWeb((_request, response) => {
      response.writeHead(200, { 'content-type': 'text/html' }).write('begun');
    });
    const answer = await begin('/api/bookmarks/export.html', { 'accept-encoding': encoding });
    stopService();
    await expect(buffer(answer)).rejects.toThrow('aborted');
  });

  it('delivers an early refusal, also to a client that reads only when it has sent everything', async () => {
    const { open } = await givenWeb((_request, response) => response.writeHead(413).end('too large'));
    const body = Buffer.alloc(32 * 2 ** 20);
    const upload = open('/api/bookmarks/imports', { 'content-length': body.length }, 'POST');
    upload.flushHeaders();
    const [answer] = await once(upload, 'response');
    await new Promise((resolve, reject) => upload.on('error', reject).end(body, resolve));
    expect([answer.statusCode, String(await buffer(answer))]).toEqual([413, 'too large']);
  });

  it.each([2000, 500_000])('compresses an answer of %i bytes for those who accept it', async (size) => {
    const text = 'x'.repeat(size);
    const { get } = await givenWeb((_request, response) =>
      response.setHeader('content-type', 'application/json').end(text),
    );
    const packed = await get('/api/bookmarks', { 'accept-encoding': 'br, gzip' });
    expect(packed.headers).toMatchObject({ 'content-encoding': 'gzip', vary: 'Accept-Encoding' });
    expect(String(gunzipSync(packed.body))).toBe(text);
    expect(String((await get('/api/bookmarks', { 'accept-encoding': 'gzip;q=0' })).body)).toBe(text);
  });

  it('passes events on at once, and hangs up on the service when the client leaves', async () => {
    let stream;
    const { begin } = await givenWeb((_request, response) => {
      (stream = response).writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    });
    const answer = await begin('/api/bookmarks/events', { 'accept-encoding': 'gzip' });
    stream.write('data: 1\n\n');
    expect(String(await once(answer, 'data'))).toBe('data: 1\n\n');
    answer.destroy();
    await once(stream, 'close');
  });

  it('ends an event stream cleanly when it closes', async () => {
    const { begin, close } = await givenWeb((_request, response) => {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n');
    });
    const answer = await begin('/api/bookmarks/events');
    await once(answer, 'readable');
    const [body] = await Promise.all([buffer(answer), close()]);
    expect(String(body)).toBe('data: 1\n\n');
  });

  it('finishes a request in flight before it closes', async () => {
    const closing = [];
    const { get, close } = await givenWeb((_request, response) => {
      closing.push(close());
      setImmediate(() => response.end('done'));
    });
    expect(String((await get('/api/bookmarks')).body)).toBe('done');
    await Promise.all(closing);
  });
});

describe('the app', () => {
  it('is served at any of its addresses, with a fresh nonce that the policy names', async () => {
    const { get } = await givenWeb();
    const nonces = new Set();
    for (const path of ['/', '/index.html', '/settings/profile?x=a.b']) {
      const { body, headers } = await get(path);
      const [, nonce] = /nonce="(.+?)"/.exec(String(body));
      nonces.add(nonce);
      expect(headers['content-security-policy']).toContain(`script-src 'self'; style-src 'self' 'nonce-${nonce}';`);
      expect(headers).toMatchObject({
        'cache-control': 'no-cache',
        'x-content-type-options': 'nosniff',
      });
    }
    expect(nonces.size).toBe(3);
  });

  it('works under a sub-path, whether or not the proxy strips it', async () => {
    const { get } = await givenWeb(echo, { DOGEAR_PUBLIC_URL: 'https://home.test/links/' });
    for (const prefix of ['/links', '']) {
      expect(String((await get(`${prefix}/`)).body)).toContain('<base href="/links/"');
      expect(String((await get(`${prefix}/assets/app-1.js`)).body)).toBe('run()');
      expect((await get(`${prefix}/api/auth/token`)).json().url).toBe('/auth/token');
    }
  });

  it('lets hashed files be kept for good, and others be checked', async () => {
    const { get } = await givenWeb();
    const { headers } = await get('/assets/app-1.js', {
      'accept-encoding': 'gzip, br',
      range: 'bytes=4-2',
    });
    expect(headers).toMatchObject({
      'content-encoding': 'br',
      'cache-control': expect.stringContaining('immutable'),
    });
    const icon = await get('/icon.svg');
    expect(icon.headers['cache-control']).toBe('no-cache');
    expect((await get('/icon.svg', { 'if-none-match': icon.headers.etag })).status).toBe(304);
  });

  it('refuses what it does not have', async () => {
    const { get } = await givenWeb(echo, {}, join(staticDir, 'assets'));
    for (const path of ['/assets/old.js', '/favicon.ico', '/../icon.svg', '/%2e%2e/icon.svg', '/%00%.js', '/']) {
      expect([path, (await get(path)).status]).toEqual([path, 404]);
    }
    expect(await get('/', {}, 'POST')).toMatchObject({
      status: 405,
      headers: { allow: 'GET, HEAD' },
    });
  });
});
