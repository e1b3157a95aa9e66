import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';
import { constants, createGzip, gzipSync } from 'node:zlib';
import { DATA_HEADERS, transportHeaders } from './security-headers.ts';

const COMPRESSIBLE = /^(?:text\/(?!event-stream)|application\/[\w.+-]*(?:json|xml)\b)/;
const ACCEPTS_GZIP = /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/i;
const GZIP = { level: constants.Z_BEST_SPEED };
/** Less than this fits in one packet anyway. */
const MIN_COMPRESSED_BYTES = 1400;
/** Up to here, compressing on the spot costs less than a stream and its trips to the thread pool. */
const MAX_BUFFERED_BYTES = 128 * 1024;

function sendCompressed(answer: IncomingMessage, response: ServerResponse, headers: OutgoingHttpHeaders): void {
  const chunks: Buffer[] = [];
  answer.on('data', (chunk: Buffer) => chunks.push(chunk));
  answer.on('end', () => {
    if (response.headersSent) return;
    const body = gzipSync(Buffer.concat(chunks), GZIP);
    headers['content-length'] = body.length;
    response.writeHead(answer.statusCode ?? 502, headers).end(body);
  });
}

/** Passes a service's answer to the client, compressed where that pays. */
export function relayAnswer(answer: IncomingMessage, request: IncomingMessage, response: ServerResponse): void {
  const { connection: _connection, 'keep-alive': _keepAlive, 'transfer-encoding': _framing, ...own } = answer.headers;
  const protocol = request.headers['x-forwarded-proto'] === 'https' ? 'https' : 'http';
  const headers: OutgoingHttpHeaders = { ...DATA_HEADERS, ...transportHeaders(protocol), ...own };
  const length = Number(own['content-length'] ?? Infinity);
  const status = answer.statusCode ?? 502;

  // Only a broken connection tells the client that an answer which has begun is incomplete.
  answer.on('error', () => {
    if (!response.writableEnded) response.destroy();
  });

  const compressible =
    length >= MIN_COMPRESSED_BYTES && !own['content-encoding'] && COMPRESSIBLE.test(own['content-type'] ?? '');
  if (compressible) headers.vary = own.vary ? `${own.vary}, Accept-Encoding` : 'Accept-Encoding';

  if (!compressible || request.method === 'HEAD' || !ACCEPTS_GZIP.test(String(request.headers['accept-encoding']))) {
    response.writeHead(status, headers);
    // An event stream may have nothing to say for a long time.
    if (length === Infinity) response.flushHeaders();
    answer.pipe(response);
    return;
  }

  headers['content-encoding'] = 'gzip';
  if (length <= MAX_BUFFERED_BYTES) return sendCompressed(answer, response, headers);
  delete headers['content-length'];
  // On any failure, `pipeline` destroys all three.
  pipeline(answer, createGzip(GZIP), response.writeHead(status, headers), () => undefined);
}
