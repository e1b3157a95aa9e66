import { extname } from 'node:path';
import { NetworkError } from '@dogear/shared/client';
import { EXPORT_TYPES, type ExportFormat, holdsCopies } from '@dogear/shared/contracts';
import { say, write } from '../../terminal/output.ts';
import { EXIT, Refusal } from '../../terminal/refusal.ts';
import { safeJson, safeLines } from '../../terminal/safe-text.ts';
import { chooseAddress, withDogear } from '../connection/connect.ts';
import { notDogear } from '../connection/explain.ts';
import { explainFileError } from '../files/file-errors.ts';
import { replaceFile } from '../files/replace-file.ts';

export interface ExportFlags {
  json?: boolean;
  output?: string;
  format?: string;
  query?: string;
  copies?: boolean;
}

const isFormat = (name: string): name is ExportFormat => Object.hasOwn(EXPORT_TYPES, name);

function formatOf({ json, format, output = '', copies }: ExportFlags): ExportFormat {
  const suffix = extname(output).slice(1).toLowerCase();
  const chosen = format ?? (!json && isFormat(suffix) ? suffix : 'json');
  if (!isFormat(chosen))
    throw new Refusal(`--format must be one of ${Object.keys(EXPORT_TYPES).join(', ')}.`, EXIT.usage);
  if (copies && !holdsCopies(chosen))
    throw new Refusal(`${chosen} cannot hold copies: use json or ndjson.`, EXIT.usage);
  return chosen;
}

async function* bytesOf({ body, url }: Response): AsyncGenerator<Uint8Array> {
  try {
    if (body) yield* body;
  } catch (cause) {
    throw new NetworkError(url, { cause });
  }
}

async function print(bytes: AsyncIterable<Uint8Array>, format: ExportFormat): Promise<void> {
  // JSON can be made safe without loss. The others cannot, so only a terminal gets them changed.
  const isJson = format === 'json' || format === 'ndjson';
  const makeSafe = isJson ? safeJson : process.stdout.isTTY ? safeLines : undefined;
  const decoder = new TextDecoder();
  for await (const chunk of bytes) await write(makeSafe ? makeSafe(decoder.decode(chunk, { stream: true })) : chunk);
}

export async function exportLibrary(flags: ExportFlags): Promise<void> {
  const { output = '-', query: q = '', copies } = flags;
  const format = formatOf(flags);
  await withDogear(async ({ bookmarks }) => {
    const response = await bookmarks.export(format, { q }, { copies });
    // Another site's page, or a proxy's sign-in form, must not take the place of a backup.
    if (!response.headers.get('content-disposition')?.startsWith('attachment')) throw notDogear(await chooseAddress());
    if (output === '-' || output === '/dev/stdout') return print(bytesOf(response), format);
    await replaceFile(output, bytesOf(response)).catch((error: unknown) => {
      throw explainFileError(error, 'write', output);
    });
    say(`Exported to ${output}.`);
  });
}
