import http from 'node:http';
import https from 'node:https';
import { expect, it, onTestFinished } from 'vitest';
import * as z from 'zod';
import { selfSignedCertificate } from '../testing/certificate.ts';
import { invalidToken } from './access/authenticator.ts';
import { listen } from './server.ts';
import { Upstream } from './upstream.ts';

const schema = z.object({ name: z.string() });
const greet = (_request, response) => response.end('{"name":"ada"}');
const outage = { status: 503, code: 'upstream_unavailable', headers: { 'retry-after': expect.any(String) } };

function serve(server) {
  onTestFinished(() => server.close().closeAllConnections());
  return listen(server, '127.0.0.1', 0, 'PORT');
}

const upstreamOf = async (handler, options?) => new Upstream('auth', await serve(http.createServer(handler)), options);

it('passes on the token and the request id, below the base path, over one connection', async () => {
  const seen = [];
  const url = await serve(
    http.createServer((request, response) => {
      seen.push([
        request.url,
        request.headers.authorization,
        request.headers['x-request-id'],
        request.socket.remotePort,
      ]);
      greet(request, response);
    }),
  );
  const upstream = new Upstream('auth', `${url}/base`);
  const call = () => upstream.get('/who', schema, { authorization: 'Bearer t', requestId: 'r1' });
  expect([await call(), await call()]).toEqual([{ name: 'ada' }, { name: 'ada' }]);
  expect(seen).toEqual([['/base/who', 'Bearer t', 'r1', expect.any(Number)], seen[0]]);
});

it('speaks https, and only to a certificate that it trusts', async () => {
  const { cert, key } = selfSignedCertificate();
  const url = (await serve(https.createServer({ cert, key }, greet))).replace('http:', 'https:');
  expect(await new Upstream('auth', url, { ca: cert }).get('/', schema)).toEqual({ name: 'ada' });
  await expect(new Upstream('auth', url).get('/', schema)).rejects.toMatchObject(outage);
});

it('hands a 401 back unchanged', async () => {
  const refusal = invalidToken();
  const upstream = await upstreamOf((_request, response) =>
    response.writeHead(401, refusal.headers).end(JSON.stringify(refusal.toDocument())),
  );
  const problem = await upstream.get('/', schema).catch((error) => error);
  expect([problem.toDocument(), problem.headers]).toEqual([refusal.toDocument(), refusal.headers]);
});

it('tries again when a kept connection turns out to be closed', async () => {
  const used = new Set();
  const upstream = await upstreamOf((request, response) => {
    if (used.has(request.socket)) request.socket.destroy();
    else greet(request, response);
    used.add(request.socket);
  });
  await upstream.get('/', schema);
  expect(await upstream.get('/', schema)).toEqual({ name: 'ada' });
  expect(used.size).toBe(2);
});

it.each([
  ['fails', (response) => response.writeHead(500).end()],
  ['hangs up', (response) => response.destroy()],
  ['never answers', () => {}],
  ['stalls in the body', (response) => response.write('{')],
  ['answers something else', (response) => response.end('{}')],
  ["is hidden by a proxy's own 401", (response) => response.writeHead(401).end('<h1>Sign in</h1>')],
])('gives a 503 when the service %s', async (_case, answer) => {
  const upstream = await upstreamOf((_request, response) => answer(response), { timeoutMs: 100 });
  await expect(upstream.get('/', schema)).rejects.toMatchObject(outage);
});
