import type { IncomingHttpHeaders } from 'node:http';
import { PLAIN_PATH } from '../addresses.ts';

// Web replaces the X-Forwarded-* headers of every request that it passes on, so services can take them as they come.
interface Forwarded {
  headers: IncomingHttpHeaders;
}

/** False for a call from one service to another. */
export const cameThroughWeb = ({ headers }: Forwarded): boolean => headers['x-forwarded-for'] !== undefined;

/** One of this service's paths as the caller must spell it: `/bookmarks/12` may be `/sub/api/bookmarks/12`. */
export function publicPath({ headers }: Forwarded, path: string): string {
  const prefix = headers['x-forwarded-prefix'];
  return typeof prefix === 'string' && PLAIN_PATH.test(prefix) ? prefix + path : path;
}

/** The scheme, host and port that the caller addressed. */
export function publicOrigin({ headers }: Forwarded): string {
  const scheme = headers['x-forwarded-proto'] === 'https' ? 'https' : 'http';
  return `${scheme}://${String(headers['x-forwarded-host'] ?? headers.host)}`;
}

/** Dogear's own address as the caller spells it, sub-path included, with no final slash. */
export const publicHome = (request: Forwarded): string =>
  publicOrigin(request) + publicPath(request, '').replace(/\/api$/, '');
