import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { constants, createGzip, gzipSync } from 'node:zlib';
import { DATA_HEADERS, transportHeaders } from './security-headers.ts';

const CONNECTION_HEADERS = new Set(['connection', 'keep-alive', 'transfer-encoding']);
const COMPRESSIBLE = /^(?:text\/(?!event-stream)|application\/[\w.+-]*(?:json|xml)\b)/;
const ACCEPTS_GZIP = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;
const GZIP = { level: constants.Z_BEST_SPEED };
/** Less than this fits in one packet anyway. */
const MIN_COMPRESSED_BYTES = 1400;
/** Up to here, one write, and compressing on the spot, cost less than a stream and its trips to the thread pool. */
const MAX_BUFFERED_BYTES = 128 * 1024;

function sendWhole(
  answer: IncomingMessage,
  response: ServerResponse,
  headers: OutgoingHttpHeaders,
  gzip: boolean,
): void {
  const chunks: Buffer[] = [];
  answer.on('data', (chunk: Buffer) => chunks.push(chunk));
  answer.on('end', () => {
    if (response.headersSent) return;
    let body = (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
    if (gzip) {
      body = gzipSync(body, GZIP);
      headers['content-length'] = body.length;
    }
    response.writeHead(answer.statusCode ?? 502, headers).end(body);
  });
}

/** Passes a service's answer to the client, compressed where that pays. */
export function relayAnswer(answer: IncomingMessage, request: IncomingMessage, response: ServerResponse): void {
  const own = answer.headers;
  const protocol = request.headers['x-forwarded-proto'] === 'https' ? 'https' : 'http';
  const headers: OutgoingHttpHeaders = Object.assign({}, DATA_HEADERS, transportHeaders(protocol));
  for (const name in own) if (!CONNECTION_HEADERS.has(name)) headers[name] = own[name];
  const length = Number(own['content-length'] ?? Infinity);

  // Only a broken connection tells the client that an answer which has begun is incomplete.
  answer.on('error', () => {
    if (!response.writableEnded) response.destroy();
  });

  const compressible =
    length >= MIN_COMPRESSED_BYTES && !own['content-encoding'] && COMPRESSIBLE.test(own['content-type'] ?? '');
  if (compressible) headers.vary = own.vary ? `${own.vary}, Accept-Encoding` : 'Accept-Encoding';
  const gzip =
    compressible && request.method !== 'HEAD' && ACCEPTS_GZIP.test(String(request.headers['accept-encoding']));
  if (gzip) headers['content-encoding'] = 'gzip';
  if (length <= MAX_BUFFERED_BYTES) return sendWhole(answer, response, headers, gzip);

  if (gzip) delete headers['content-length'];
  response.writeHead(answer.statusCode ?? 502, headers);
  // On any failure, `pipeline` destroys all three.
  if (gzip) return void pipeline(answer, createGzip(GZIP), response, () => undefined);
  // An event stream may have nothing to say for a long time.
  if (length === Infinity) response.flushHeaders();
  answer.pipe(response);
}
