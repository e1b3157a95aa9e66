import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
import type { Carrier } from '@dogear/shared/client';
import manifest from '../../../../../package.json' with { type: 'json' };

const CONNECT_MS = 15_000;
const READ_MS = 60_000;
/** A bulk edit answers only when it is done. */
const WRITE_MS = 600_000;

export class Redirected extends Error {
  readonly location: string;

  constructor(location: string) {
    super(`Redirected to ${location}`);
    this.location = location;
  }
}

function toResponse(message: IncomingMessage, url: URL): Response {
  const {
    statusCode: status = 0,
    headersDistinct,
    headers: { location },
  } = message;
  if (status >= 300 && status < 400 && location) throw new Redirected(new URL(location, url).href);
  const headers = Object.entries(headersDistinct).map(([name, values = []]): [string, string] => [
    name,
    values.join(', '),
  ]);
  const body = status === 204 ? null : (ReadableStream.from(message) as globalThis.ReadableStream);
  if (!body) message.resume();
  return Object.defineProperty(new Response(body, { status, headers }), 'url', { value: url.href });
}

/**
 * Unlike `fetch`, this follows no redirect, which could take a token or password elsewhere, and keeps no copy of an
 * upload. `upload` is sent in place of the call's own body.
 */
export async function carry(
  url: URL,
  { method, headers, body, signal }: Parameters<Carrier>[1],
  upload?: AsyncIterable<Uint8Array>,
): Promise<Response> {
  const { request } = await (url.protocol === 'https:' ? import('node:https') : import('node:http'));
  const bytes = Buffer.from(await new Response(body).arrayBuffer());
  headers.set('user-agent', `dogear/${manifest.version}`);

  const message = await new Promise<IncomingMessage>((resolve, reject) => {
    const outgoing = request(url, { method, headers: Object.fromEntries(headers), signal, timeout: CONNECT_MS });
    const giveUp = (): void => void outgoing.destroy(Object.assign(new Error('No answer'), { code: 'ETIMEDOUT' }));
    // This limit takes over once there is a connection.
    outgoing.setTimeout(method === 'GET' ? READ_MS : WRITE_MS, giveUp);
    outgoing.on('error', reject).on('response', (answer) => {
      // From here on, a pause may be the reader's own, as with a pager.
      outgoing.off('timeout', giveUp);
      resolve(answer);
    });
    if (upload)
      Readable.from(upload)
        .on('error', (error) => outgoing.destroy(error))
        .pipe(outgoing);
    else outgoing.end(bytes);
  });
  return toResponse(message, url);
}
