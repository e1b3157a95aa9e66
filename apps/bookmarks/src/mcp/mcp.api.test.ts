import { eventually, newUser, request, useDogear } from '@dogear/shared/testing';
import * as secondSdk from '@modelcontextprotocol/client';
import { UnauthorizedError } from '@modelcontextprotocol/sdk/client/auth.js';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { expect, it, onTestFinished } from 'vitest';

const dogear = useDogear();
const ACCEPT = { accept: 'application/json, text/event-stream' };

const SDKS = { 1: { Client, StreamableHTTPClientTransport, UnauthorizedError }, 2: secondSdk };

async function connect(options, home = dogear.url, sdk = SDKS[1]) {
  const client = new sdk.Client({ name: 'test', version: '1' }, { versionNegotiation: { mode: 'auto' } });
  onTestFinished(() => client.close());
  await client.connect(new sdk.StreamableHTTPClientTransport(new URL(`${home}/api/mcp`), options));
  async function call(name, input = {}) {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return isError ? { error: content[0].text } : JSON.parse(content[0].text);
  }
  return { client, call };
}
const withToken = ({ token }) => connect({ requestInit: { headers: { authorization: `Bearer ${token}` } } });

it('describes its tools', async () => {
  const { tools } = await (await withToken(await newUser(dogear))).client.listTools();
  expect(
    tools.map(({ name, annotations, inputSchema }) => [name, annotations.readOnlyHint, inputSchema.required]),
  ).toEqual([
    ['search_bookmarks', true, undefined],
    ['read_bookmark', true, ['id']],
    ['list_tags', true, undefined],
    ['save_bookmark', false, ['url']],
    ['edit_bookmark', false, ['id']],
  ]);
});

it('saves, edits, searches and lists tags by the rules of the API', async () => {
  const user = await newUser(dogear);
  const { call } = await withToken(user);
  const { id } = await call('save_bookmark', { url: 'example.org/wren', tags: ['#Birds', 'old'], notes: 'Mine' });
  expect((await call('save_bookmark', { url: 'example.org/wren/' })).error).toContain(`Its id is ${id};`);
  await call('edit_bookmark', {
    id: Number(id),
    title: 'Crème',
    rating: 7,
    add_tags: ['to read'],
    remove_tags: ['OLD'],
  });

  const saved = {
    id,
    url: 'https://example.org/wren',
    title: 'Crème',
    notes: 'Mine',
    rating: 7,
    tags: ['Birds', 'to read'],
  };
  expect((await user.request('GET', `/api/bookmarks/${id}`)).json).toMatchObject(saved);
  expect(await call('search_bookmarks', { query: 'creme #birds' })).toMatchObject({ total: 1, bookmarks: [saved] });
  expect(await call('list_tags', { prefix: 'b' })).toEqual({ total: 1, tags: [{ name: 'Birds', count: 1 }] });

  expect((await call('save_bookmark', { url: 'javascript:1' })).error).toContain('must not be a javascript: address');
  expect((await call('edit_bookmark', { id, rating: 11 })).error).toContain('0 to 10');
  expect((await call('edit_bookmark', { id, tags: [] })).error).toContain('tags');
  expect((await call('read_bookmark', { id })).error).toContain('no saved copy');
  const stranger = await withToken(await newUser(dogear));
  for (const name of ['read_bookmark', 'edit_bookmark']) {
    expect(await stranger.call(name, { id })).toEqual({ error: 'There is no such bookmark.' });
  }
});

it('names the shares that an edit pauses', async () => {
  const user = await newUser(dogear);
  const { bookmarks, searches } = user.client;
  const { id } = await bookmarks.create({ url: 'example.org', tags: ['private'] });
  await searches.share((await searches.create({ name: 'Open', q: '-#private' })).id);
  const { call } = await withToken(user);
  expect(await call('edit_bookmark', { id, remove_tags: ['private'] })).toMatchObject({ paused_shares: ['Open'] });
});

it('saves a trashed link again without losing its notes', async () => {
  const user = await newUser(dogear);
  const { id } = await user.client.bookmarks.create({ url: 'example.org', notes: 'Mine' });
  await user.request('DELETE', `/api/bookmarks/${id}`);
  const { call } = await withToken(user);
  const saved = await call('save_bookmark', { url: 'example.org', notes: 'Theirs' });
  expect(saved).toMatchObject({ id, notes: expect.stringMatching(/^Mine\s+Theirs$/) });
});

it('finds a page by its text, and reads it in pieces', async () => {
  const user = await newUser(dogear);
  const { call } = await withToken(user);
  const article = { url: 'https://example.org', is_archived: 0, content: `${'🐦'.repeat(15_000)} a nightjar` };
  await user.request(
    'POST',
    '/api/bookmarks/imports',
    JSON.stringify([{ ...article, content: `a${article.content}` }]),
  );
  await eventually(async () => (await call('search_bookmarks', { query: 'nightjar' })).total === 1);
  const [{ id, passage }] = (await call('search_bookmarks', { query: 'nightjar' })).bookmarks;
  expect(passage).toContain('nightjar');

  const first = await call('read_bookmark', { id });
  const second = await call('read_bookmark', { id, offset: first.next_offset });
  expect(first.text.isWellFormed()).toBe(true);
  expect(second.next_offset).toBeUndefined();
  expect(first.text + second.text).toBe((await user.request('GET', `/api/bookmarks/${id}/content`)).json.text);
});

it('keeps results small, and pages past none', async () => {
  const user = await newUser(dogear);
  const long = 'word '.repeat(800);
  for (let n = 0; n < 30; n++) {
    await user.client.bookmarks.create({ url: `example.org/${n}`, title: long, description: long, notes: long });
  }
  const { call } = await withToken(user);
  const first = await call('search_bookmarks', { limit: 50 });
  expect(JSON.stringify(first).length).toBeLessThan(20_200);
  const rest = await call('search_bookmarks', { limit: 50, cursor: first.next_cursor });
  expect(new Set([...first.bookmarks, ...rest.bookmarks].map(({ id }) => id)).size).toBe(30);
  expect((await call('read_bookmark', { id: first.bookmarks[0].id, part: 'notes' })).text).toBe(long);
});

it.each([
  ['bookmarks:read', 'bookmarks:write', ['save_bookmark', 'edit_bookmark']],
  ['bookmarks:write', 'bookmarks:read', ['search_bookmarks', 'read_bookmark', 'list_tags']],
])('holds a token with only %s to its tools', async (scope, lacking, refused) => {
  const user = await newUser(dogear);
  const { id } = await user.client.bookmarks.create({ url: 'example.org' });
  const { call, client } = await withToken(await user.client.apiTokens.create({ name: 'a', scope }));
  const inputs = {
    read_bookmark: { id, part: 'notes' },
    save_bookmark: { url: 'example.org/2' },
    edit_bookmark: { id },
  };
  for (const { name } of (await client.listTools()).tools) {
    const expected = refused.includes(name) ? `This needs a token with the scope ${lacking}.` : undefined;
    expect((await call(name, inputs[name])).error, name).toEqual(expected);
  }
});

it("answers errors in JSON-RPC's form", async () => {
  const user = await newUser(dogear);
  const json = { ...ACCEPT, 'content-type': 'application/json' };
  for (const [answer, status, code] of [
    [await request(dogear, 'POST', '/api/mcp', {}, json), 401, -32000],
    [await user.request('POST', '/api/mcp', '{', json), 400, -32700],
    [await user.request('POST', '/api/mcp', undefined, json), 400, -32700],
    [await user.request('POST', '/api/mcp', { jsonrpc: '2.0', id: 1, method: 'no' }, json), 200, -32601],
    [await user.request('GET', '/api/mcp', undefined, ACCEPT), 405, -32000],
  ]) {
    expect(answer).toMatchObject({ status, json: { jsonrpc: '2.0', error: { code } } });
  }
});

it.each([
  [1, ''],
  [2, ''],
  [1, '/links'],
  [2, '/links'],
])('lets a client of SDK %i sign in from just the address, under "%s"', async (major, path) => {
  const sdk = SDKS[major];
  const home = dogear.url + path;
  if (path) await dogear.restart({ DOGEAR_PUBLIC_URL: home });
  const user = await newUser({ url: home });
  const kept = {};
  // Never visited: the code is read from the address.
  const redirectUrl = 'https://assistant.example/done';
  const authProvider = {
    redirectUrl,
    clientMetadata: {
      client_name: 'Assistant',
      redirect_uris: [redirectUrl],
      grant_types: ['authorization_code', 'refresh_token'],
      token_endpoint_auth_method: 'none',
    },
    clientInformation: () => kept.client,
    saveClientInformation: (client) => (kept.client = client),
    tokens: () => kept.tokens,
    saveTokens: (tokens) => (kept.tokens = tokens),
    codeVerifier: () => kept.verifier,
    saveCodeVerifier: (verifier) => (kept.verifier = verifier),
    discoveryState: () => kept.discovery,
    saveDiscoveryState: (discovery) => (kept.discovery = discovery),
    redirectToAuthorization: (url) => (kept.url = url),
  };
  await expect(connect({ authProvider }, home, sdk)).rejects.toThrow(sdk.UnauthorizedError);
  expect(kept.url.searchParams.get('resource')).toBe(`${home}/api/mcp`);

  const consent = new URL((await fetch(kept.url, { redirect: 'manual' })).headers.get('location'), home);
  const { redirect_to } = await user.client.apps.decide({ request: consent.search.slice(1), allow: true });
  const transport = new sdk.StreamableHTTPClientTransport(new URL(`${home}/api/mcp`), { authProvider });
  const { searchParams } = new URL(redirect_to);
  await transport.finishAuth(searchParams.get('code'), searchParams.get('iss'));
  expect(kept.tokens.scope).toBe('bookmarks:read bookmarks:write');

  // A token that no longer works is refreshed.
  kept.tokens.access_token = 'expired';
  const { call } = await connect({ authProvider }, home, sdk);
  const { id } = await call('save_bookmark', { url: 'example.org' });
  expect((await user.request('GET', `/api/bookmarks/${id}`)).status).toBe(200);

  const challenge = (await request({ url: home }, 'GET', '/api/mcp')).headers.get('www-authenticate');
  const metadata = await request({ url: /resource_metadata="([^"]+)"/.exec(challenge)[1] }, 'GET', '');
  expect(metadata.json).toMatchObject({ resource: `${home}/api/mcp`, authorization_servers: [home] });
});
