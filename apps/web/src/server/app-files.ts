import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { Problem } from '@dogear/shared/service';
import sirv from 'sirv';
import { notFound, send } from './answers.ts';
import type { Forwarding } from './forwarding.ts';
import { pathOf } from './routes.ts';
import { appHeaders } from './security-headers.ts';

type Handler = (request: IncomingMessage, response: ServerResponse, forwarding: Forwarding) => Promise<void>;

/** The names in this folder hold a hash of the content. */
const HASHED = '/assets/';

/** A missing script or picture must be a 404, not the app's page under its name. */
const isPage = (path: string, accept = ''): boolean =>
  !path.startsWith(HASHED) &&
  !path.startsWith('/.well-known/') &&
  (path === '/index.html' || !/\.\w+$/.test(path) || accept.includes('text/html'));

/** Serves the built app's files, and its one page for every address that the app routes itself. */
export function serveApp(staticDir: string): Handler {
  const files = sirv(staticDir, {
    // Looks on the disk each time. Its list from the start would crash on a file that an upgrade has since removed.
    dev: true,
    etag: true,
    brotli: true,
    gzip: true,
    extensions: [],
    setHeaders: (response, path) => {
      if (path.startsWith(HASHED)) response.setHeader('cache-control', 'public, max-age=31536000, immutable');
    },
  });

  function sendFile(request: IncomingMessage, response: ServerResponse, forwarding: Forwarding): boolean {
    // Nothing here is large enough for ranges, and sirv throws on a backward one.
    delete request.headers.range;
    for (const [name, value] of Object.entries(appHeaders(forwarding))) response.setHeader(name, value);
    let found = true;
    files(request, response, () => void (found = false));
    return found;
  }

  return async (request, response, forwarding) => {
    const path = pathOf(request.url ?? '/');
    if (path !== '/index.html' && sendFile(request, response, forwarding)) return;
    if (!isPage(path, request.headers.accept)) throw notFound();

    const template = await readFile(join(staticDir, 'index.html'), 'utf8').catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ENOENT' ? new Problem(404, 'app_not_built', 'The web app has not been built.') : error;
    });
    const nonce = randomBytes(16).toString('base64');
    const page = template
      .replaceAll('__CSP_NONCE__', nonce)
      .replace('<base href="/"', `<base href="${forwarding.basePath}/"`);
    const headers = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' };
    send(response, 200, { ...appHeaders(forwarding, nonce), ...headers }, page);
  };
}
