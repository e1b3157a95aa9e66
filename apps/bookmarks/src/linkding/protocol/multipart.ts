import { Problem } from '@dogear/shared/service';

type Fields = Partial<Record<string, string | string[]>>;

/** A multipart form's text fields, shaped as those of a URL-encoded one. No field takes a file, so files are passed over. */
export async function readMultipart(bytes: Buffer, contentType: string): Promise<Fields> {
  const { Busboy } = await import('@fastify/busboy');
  const fields = new Map<string, string[]>();
  try {
    await new Promise((resolve, reject) => {
      // The body has a limit already, and a longer field would be cut without a word.
      new Busboy({ headers: { 'content-type': contentType }, limits: { fieldSize: Infinity } })
        .on('field', (name, value) => {
          const values = fields.get(name);
          if (values) values.push(value);
          else fields.set(name, [value]);
        })
        .on('finish', resolve)
        .on('error', reject)
        .end(bytes);
    });
  } catch (cause) {
    throw new Problem(400, 'malformed_form', 'The body is not the multipart form that it claims to be.', { cause });
  }
  return Object.fromEntries([...fields].map(([name, values]) => [name, values.length === 1 ? values[0] : values]));
}
