import { isIPv6 } from 'node:net';

/** '' or '/a/b', made of characters that need no escaping in a header, a cookie or a page. */
export const PLAIN_PATH = /^(?:\/[\w.~%@+-]+)*$/;

/** The address at which this machine reaches a server that listens on `host`. */
export function httpUrl(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}
