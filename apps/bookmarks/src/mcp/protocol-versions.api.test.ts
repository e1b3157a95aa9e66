import { newUser, useDogear } from '@dogear/shared/testing';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { expect, it, onTestFinished } from 'vitest';

const dogear = useDogear();
const LATEST = '2026-07-28';
const ACCEPT = { accept: 'application/json, text/event-stream' };

/** A request as the latest protocol has it: no handshake, and the version in both a header and the body. */
function ask(user, method, params = {}, headers = {}, version = LATEST) {
  const _meta = {
    'io.modelcontextprotocol/protocolVersion': version,
    'io.modelcontextprotocol/clientCapabilities': {},
  };
  const message = { jsonrpc: '2.0', id: 7, method, params: { ...params, _meta } };
  const standard = { ...ACCEPT, 'mcp-protocol-version': version, 'mcp-method': method };
  return user.request('POST', '/api/mcp', message, { ...standard, ...headers });
}

it.each([
  [{ pin: LATEST }, LATEST],
  ['auto', LATEST],
  ['legacy', '2025-11-25'],
])('serves a client that negotiates by %j with %s, within its scope', async (mode, version) => {
  const user = await newUser(dogear);
  await user.client.bookmarks.create({ url: 'https://example.org', title: 'Wren' });
  const { token } = await user.client.apiTokens.create({ name: 'assistant', scope: 'bookmarks:read' });
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
  onTestFinished(() => client.close());
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(new StreamableHTTPClientTransport(new URL(`${dogear.url}/api/mcp`), { requestInit }));

  expect(client.getNegotiatedProtocolVersion()).toBe(version);
  expect(client.getInstructions()).toContain('library of bookmarks');
  expect((await client.listTools()).tools).toHaveLength(5);
  const found = await client.callTool({ name: 'search_bookmarks', arguments: { query: 'wren' } });
  expect(JSON.parse(found.content[0].text).total).toBe(1);
  expect(await client.callTool({ name: 'save_bookmark', arguments: { url: 'example.org/2' } })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('bookmarks:write') }],
  });
});

it.each(['2024-11-05', '2025-03-26', '2025-06-18', '2025-11-25'])('shakes hands on %s, in JSON', async (version) => {
  const user = await newUser(dogear);
  const params = { protocolVersion: version, capabilities: {}, clientInfo: { name: 'test', version: '1' } };
  const post = (message, headers?) =>
    user.request('POST', '/api/mcp', { jsonrpc: '2.0', ...message }, { ...ACCEPT, ...headers });
  expect((await post({ id: 1, method: 'initialize', params })).json.result.protocolVersion).toBe(version);
  const agreed = { 'mcp-protocol-version': version };
  expect((await post({ method: 'notifications/initialized' }, agreed)).status).toBe(202);
  expect((await post({ id: 2, method: 'tools/list' }, agreed)).json.result.tools).toHaveLength(5);
});

it('refuses as the latest protocol says, and saves nothing under a header that names another tool', async () => {
  const user = await newUser(dogear);
  const saving = { name: 'save_bookmark', arguments: { url: 'example.org' } };
  for (const [answer, status, error] of [
    [await ask(user, 'tools/call', saving, { 'mcp-name': 'list_tags' }), 400, { code: -32020 }],
    [await ask(user, 'tools/list', {}, {}, '2099-01-01'), 400, { code: -32022, data: { supported: [LATEST] } }],
    [await ask(user, 'no/such'), 404, { code: -32601 }],
  ]) {
    expect(answer).toMatchObject({ status, json: { id: 7, error } });
  }
  expect(await user.client.bookmarks.count()).toBe(0);
  const saved = await ask(user, 'tools/call', saving, { 'mcp-name': 'save_bookmark' });
  expect(saved.json.result.resultType).toBe('complete');
  expect(await user.client.bookmarks.count()).toBe(1);
});

it('ends a subscription at once, since the tools never change', async () => {
  const user = await newUser(dogear);
  const { text } = await ask(user, 'subscriptions/listen', { notifications: { toolsListChanged: true } });
  expect(text).toContain('"notifications":{}');
  expect(text).toContain('"resultType":"complete"');
});
