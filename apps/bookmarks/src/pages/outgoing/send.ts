import { lookup } from 'node:dns';
import http, { type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import type { AddressRule } from './address-rules.ts';

export class AddressRefused extends Error {
  constructor(host: string) {
    super(`${host} is not a public address. An administrator can allow it with DOGEAR_FETCH_ALLOW.`);
  }
}

// Agents of our own take no proxy from the environment. A proxy would connect to an address that we never saw.
// Node gives each of a host's addresses 250 ms by default, which is too little for a distant site.
const CONNECTING = { autoSelectFamily: true, autoSelectFamilyAttemptTimeout: 2_000 };
const PLAIN = new http.Agent(CONNECTING);
const SECURE = new https.Agent({ ...CONNECTING, rejectUnauthorized: true, maxCachedSessions: 16 });

// Sites with long security policies or many cookies pass Node's 16 KB.
const MAX_HEADER_BYTES = 128 * 1024;

/** The socket connects to what this returns, so a name cannot point elsewhere between the check and the connection. */
const guardedLookup =
  (mayConnect: AddressRule): LookupFunction =>
  (host, options, done) =>
    lookup(host, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const allowed = found.filter(({ address }) => mayConnect(host, address));
      done(allowed.length > 0 ? null : new AddressRefused(host), allowed);
    });

/** One GET, to an address that the rule allows. Resolves when the headers have come. */
export function send(
  url: URL,
  headers: OutgoingHttpHeaders,
  mayConnect: AddressRule,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    // An address is not looked up. `URL` has already put forms such as 0x7f.1 the usual way.
    const host = url.hostname.replace(/^\[|\]$/g, '');
    if (isIP(host) && !mayConnect(host, host)) throw new AddressRefused(host);
    const options = { headers, signal, lookup: guardedLookup(mayConnect), maxHeaderSize: MAX_HEADER_BYTES };
    const request =
      url.protocol === 'https:'
        ? https.get(url, { ...options, agent: SECURE })
        : http.get(url, { ...options, agent: PLAIN });
    request.on('response', resolve).on('error', reject);
    // An answer that switches protocols gives neither of those.
    request.on('close', () => reject(new Error('Closed without an answer.')));
  });
}
