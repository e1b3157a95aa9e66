import { parse as parseForm } from 'node:querystring';
import type { Readable } from 'node:stream';
import type { FastifyRequest } from 'fastify';
import { formatCount, LIMITS } from '../../contracts/limits.ts';
import { Problem } from '../problem.ts';
import { marksOf } from './route-markers.ts';

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;
const FORM_TYPE = /^application\/x-www-form-urlencoded\s*(?:;|$)/i;
const MULTIPART_TYPE = /^multipart\/form-data\s*(?:;|$)/i;

// Also drops the byte order mark that some Windows tools write.
const utf8 = new TextDecoder('utf-8', { fatal: true });

const tooLarge = (): Problem =>
  new Problem(
    413,
    'body_too_large',
    `The body is over the limit of ${LIMITS.jsonBytes / 2 ** 20} MB (${formatCount(LIMITS.jsonBytes)} bytes).`,
  );

export const unsupportedType = (): Problem =>
  new Problem(415, 'unsupported_media_type', 'Send the body uncompressed, with "Content-Type: application/json".');

function readLimited(stream: Readable): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    stream.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= LIMITS.jsonBytes) chunks.push(chunk);
      else reject(tooLarge());
    });
    stream.on('end', () => resolve(Buffer.concat(chunks)));
    stream.on('error', (cause) => reject(new Problem(400, 'incomplete_body', 'The body was cut off.', { cause })));
  });
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw new Problem(400, 'malformed_json', 'The body is not valid JSON in UTF-8.');
  }
}

/** An empty body is `undefined` whatever its stated type: many clients name JSON on every request. */
export async function parseBody(request: FastifyRequest, stream: Readable): Promise<unknown> {
  const { rawBody, acceptsForm, readMultipart } = marksOf(request);
  if (rawBody) return stream;

  const { 'content-length': length, 'content-type': type = '', 'content-encoding': encoding } = request.headers;
  if (Number(length) > LIMITS.jsonBytes) throw tooLarge();
  const bytes = await readLimited(stream);
  if (bytes.length === 0) return undefined;
  if (encoding && encoding !== 'identity') throw unsupportedType();
  if (JSON_TYPE.test(type)) return parseJson(bytes);
  if (acceptsForm && FORM_TYPE.test(type)) return parseForm(bytes.toString());
  if (readMultipart && MULTIPART_TYPE.test(type)) return readMultipart(bytes, type);
  throw unsupportedType();
}
