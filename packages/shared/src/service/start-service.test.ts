import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openDatabase } from '../storage/index.ts';
import { request, reservePort, throwawayStorage } from '../testing/index.ts';
import { loadSettings, StartupError, startService, VERSION } from './index.ts';
import { SampleModule, slowRoute } from './sample-service.fixture.ts';

const JSON_TYPE = { 'content-type': 'application/json' };
const cleanUps = [];
let service;

async function startSample({ port, checks = {} } = {}) {
  const storage = await throwawayStorage('sqlite');
  cleanUps.unshift(() => storage.dispose());
  const portSetting = String(port ?? (await reservePort()));
  const settings = loadSettings({ ...storage.env, DOGEAR_AUTH_PORT: portSetting, DOGEAR_LOG_LEVEL: 'silent' });
  const database = await openDatabase(settings, { owner: 'auth', format: 1, collections: [] });
  const started = await startService({ name: 'auth', settings, database, module: SampleModule, checks });
  cleanUps.unshift(() => started.close());
  return started;
}

beforeAll(async () => {
  service = await startSample();
});
afterAll(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
});

describe('refusals', () => {
  it.each([
    ['an unknown path', 404, 'not_found', 'POST', '/nothing', '{', JSON_TYPE],
    ['a bad percent-escape', 400, 'malformed_url', 'POST', '/tags/%e2%28', undefined, {}],
    ['malformed JSON', 400, 'malformed_json', 'POST', '/echo', '{"list":', JSON_TYPE],
    ['JSON that is not UTF-8', 400, 'malformed_json', 'POST', '/echo', Uint8Array.of(34, 0xe9, 34), JSON_TYPE],
    ['no body where one is needed', 400, 'invalid_request', 'POST', '/echo', '', JSON_TYPE],
    ['a form', 415, 'unsupported_media_type', 'POST', '/echo', new URLSearchParams('list=1'), {}],
    ['a malformed content type', 415, 'unsupported_media_type', 'POST', '/echo', '{}', { 'content-type': 'json' }],
    ['a compressed body', 415, 'unsupported_media_type', 'POST', '/echo', {}, { 'content-encoding': 'gzip' }],
    ['an Accept without JSON', 406, 'not_acceptable', 'GET', '/version', undefined, { accept: 'text/xml' }],
    ['JSON from a route that has none', 406, 'not_acceptable', 'POST', '/upload', '', { accept: 'application/json' }],
    ['no token', 401, 'unauthenticated', 'GET', '/scoped', undefined, {}],
    ['another scope', 403, 'insufficient_scope', 'GET', '/scoped', undefined, { authorization: 'bookmarks:reader' }],
    ['a route with no access rule', 403, 'forbidden', 'GET', '/unmarked', undefined, { authorization: 'any' }],
    ['a storage outage', 503, 'storage_unavailable', 'GET', '/fail/storage', undefined, {}],
    ['a bug', 500, 'internal_error', 'GET', '/fail/bug', undefined, {}],
  ])('answers %s with a %i problem', async (_case, status, code, method, path, body, headers) => {
    const answer = await request(service, method, path, body, { ...headers, 'x-request-id': 'r1' });
    expect(answer).toMatchObject({ status, json: { status, code } });
    expect(answer.text).not.toContain('inner detail');
    expect(Object.fromEntries(answer.headers)).toMatchObject({
      'content-type': 'application/problem+json; charset=utf-8',
      'x-request-id': 'r1',
    });
    expect(answer.headers.has('www-authenticate')).toBe(status === 401 || code === 'insufficient_scope');
    expect(answer.headers.has('retry-after')).toBe(status === 503);
  });

  it('lists the methods that a path does take', async () => {
    const { status, headers } = await request(service, 'PUT', '/tags/a/?limit=1');
    expect([status, headers.get('allow')]).toEqual([405, 'POST']);
  });

  it('names each wrong field', async () => {
    expect((await request(service, 'POST', '/echo', { list: [{ name: 'a' }, { name: {} }] })).json).toMatchObject({
      detail: 'list.1.name must be a string.',
      errors: [{ field: 'list.1.name', message: 'must be a string' }],
    });
    expect((await request(service, 'POST', '/tags/a?limit=x')).json.errors).toMatchObject([{ field: 'limit' }]);
  });

  it('names the size limit, whether or not the length is announced', async () => {
    const large = new Blob([' '.repeat(8 * 2 ** 20)]);
    for (const body of [large, large.stream()]) {
      const response = await fetch(`${service.url}/echo`, { method: 'POST', headers: JSON_TYPE, body, duplex: 'half' });
      expect(await response.json()).toMatchObject({ status: 413, detail: expect.stringContaining('1 MB') });
    }
  });
});

describe('what is allowed', () => {
  it('reads JSON with a byte order mark, for a client that names the charset', async () => {
    const type = 'application/json; charset=UTF-8';
    const answer = await request(service, 'POST', '/echo', '\uFEFF{"list":[]}', { 'content-type': type, accept: type });
    expect(answer.json).toEqual({ list: [] });
    expect(answer.headers.get('cache-control')).toBe('no-store');
  });

  it('takes a long parameter, a final slash and an empty JSON body', async () => {
    const name = '天/%'.repeat(200);
    const headers = { ...JSON_TYPE, 'x-forwarded-prefix': '/sub/api' };
    const answer = await request(service, 'POST', `/tags/${encodeURIComponent(name)}/?limit=3`, '', headers);
    expect(answer.json).toEqual({ name, limit: 3, path: '/sub/api/tags' });
  });

  it.each(['application/json', 'multipart/form-data; boundary=x', 'html'])(
    'streams an upload sent as %s',
    async (type) => {
      const answer = await request(service, 'POST', '/upload', '{'.repeat(2_000_000), { 'content-type': type });
      expect(answer.text).toBe('2000000');
    },
  );

  it('gives a route its caller', async () => {
    const scope = 'profile:read bookmarks:read';
    expect((await request(service, 'GET', '/scoped', undefined, { authorization: scope })).json).toEqual({ scope });
  });
});

describe('life cycle', () => {
  it.each(['', '/auth'])('reports at %s/health and /version', async (prefix) => {
    expect((await request(service, 'GET', `${prefix}/health`)).json).toEqual({
      status: 'ok',
      checks: { database: 'ok' },
    });
    expect((await request(service, 'GET', `${prefix}/version`)).json).toEqual({ name: 'auth', version: VERSION });
  });

  it('names the checks that fail', async () => {
    const ailing = await startSample({ checks: { no: () => false, throws: () => Promise.reject(new Error('down')) } });
    expect(await request(ailing, 'GET', '/health')).toMatchObject({
      status: 503,
      json: { status: 'failing', checks: { database: 'ok', no: 'failing', throws: 'failing' } },
    });
  });

  it('names the setting to change when its port is taken', async () => {
    const start = startSample({ port: new URL(service.url).port });
    await expect(start).rejects.toThrow(StartupError);
    await expect(start).rejects.toThrow(/already in use.*DOGEAR_AUTH_PORT/);
  });

  it('finishes a request in flight before it closes the database', async () => {
    const closing = await startSample();
    const answer = request(closing, 'GET', '/slow');
    await once(slowRoute, 'waiting');
    const closed = closing.close();
    await expect(request(closing, 'GET', '/version')).rejects.toThrow('fetch failed');
    slowRoute.emit('release');
    expect((await answer).json).toEqual({ id: 1 });
    await closed;
  });
});
