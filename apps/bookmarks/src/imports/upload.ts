import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { LIMITS } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { tooLarge } from './refusals.ts';

export interface Upload {
  name: string | undefined;
  bytes: AsyncIterable<Buffer>;
}

/** Room for a form's boundaries and headers around a file at the limit. */
const FORM_OVERHEAD_BYTES = 64 * 1024;

const unreadable = (cause: unknown): Problem =>
  cause instanceof Problem
    ? cause
    : new Problem(400, 'incomplete_body', 'The upload was cut off, or is not the form that it claims to be.', {
        cause,
      });

async function* withinLimit(stream: Readable): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    // Destroying the request would take its answer with it.
    for await (const chunk of stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > LIMITS.importBytes) throw tooLarge();
      yield chunk;
    }
  } catch (error) {
    throw unreadable(error);
  }
}

async function fileInForm(request: IncomingMessage, type: string): Promise<Upload> {
  const { Busboy } = await import('@fastify/busboy');
  return new Promise<Upload>((resolve, reject) => {
    const form = new Busboy({ headers: { 'content-type': type }, isPartAFile: (field) => field === 'file' });
    let file: Readable | undefined;
    const fail = (error: unknown): void => {
      file?.destroy(unreadable(error));
      reject(error);
    };
    form.on('file', (_field, stream, name) => {
      // An error may come before the file is being read; reading it then throws.
      stream.on('error', reject);
      if (file) stream.resume();
      else resolve({ name, bytes: withinLimit((file = stream)) });
    });
    form.on('finish', () => reject(new Problem(422, 'no_file', 'The form has no field named "file".')));
    form.on('error', fail);
    request.on('error', fail).pipe(form);
  }).catch((error: unknown) => {
    throw unreadable(error);
  });
}

/** The file that a request carries: its whole body, or the field `file` of a multipart form. */
export async function uploadOf(request: IncomingMessage): Promise<Upload> {
  const { 'content-type': type = '', 'content-length': length } = request.headers;
  const isForm = /^multipart\/form-data\s*;/i.test(type);
  if (Number(length) > LIMITS.importBytes + (isForm ? FORM_OVERHEAD_BYTES : 0)) throw tooLarge();
  return isForm ? fileInForm(request, type) : { name: undefined, bytes: withinLimit(request) };
}
