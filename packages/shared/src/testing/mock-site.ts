import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';

export interface MockAnswer {
  status?: number;
  /** The content type is HTML unless these name another. */
  headers?: Record<string, string>;
  body?: string | Uint8Array;
}

/** A page's HTML, a fixed answer, or a handler that writes (or withholds) the answer itself. */
export type MockRoute = string | MockAnswer | ((request: IncomingMessage, response: ServerResponse) => unknown);

export interface MockSite {
  /** `http://127.0.0.1:PORT`. Dogear fetches from it with `FETCH_LOOPBACK` among its settings. */
  origin: string;
  url(path: string): string;
  /** By path, without the query; `*` answers for every other path, which is otherwise a 404. Change them at any time. */
  routes: Record<string, MockRoute>;
  /** `path` has the query too. */
  requests: { method: string; path: string; headers: IncomingHttpHeaders }[];
  dispose(): Promise<void>;
}

export const FETCH_LOOPBACK = { DOGEAR_FETCH: 'on', DOGEAR_FETCH_ALLOW: '127.0.0.1' };

/** A web site on a free loopback port. With a certificate, it speaks https. */
export async function startMockSite(
  routes: Record<string, MockRoute> = {},
  certificate?: { cert: string; key: string },
): Promise<MockSite> {
  const requests: MockSite['requests'] = [];
  const answer = (request: IncomingMessage, response: ServerResponse): unknown => {
    const { method = 'GET', url: path = '/', headers } = request;
    requests.push({ method, path, headers });
    const route = routes[path.replace(/\?.*/, '')] ?? routes['*'] ?? { status: 404 };
    if (typeof route === 'function') return route(request, response);
    const fixed: MockAnswer = typeof route === 'string' ? { body: route } : route;
    response.setHeader('content-type', 'text/html; charset=utf-8');
    return response.writeHead(fixed.status ?? 200, fixed.headers).end(fixed.body);
  };
  const server = certificate ? https.createServer(certificate, answer) : http.createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `${certificate ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    url: (path) => origin + path,
    routes,
    requests,
    async dispose() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}

/** A page as sites make them: an article of these paragraphs (HTML), between a menu and a footer. */
export const articlePage = (title: string, paragraphs: string[], head = ''): string =>
  `<!doctype html><html><head><title>${title}</title>${head}</head><body>
<nav><a href="/">Home</a> <a href="/archive">Archive</a></nav>
<article><h1>${title}</h1>${paragraphs.map((paragraph) => `<p>${paragraph}</p>`).join('\n')}</article>
<footer>Imprint</footer></body></html>`;
