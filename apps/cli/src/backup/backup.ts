import { realpath } from 'node:fs/promises';
import { VERSION } from '@dogear/shared/service';
import type { ServiceData } from '@dogear/shared/storage';
import { explainFileError } from '../client/files/file-errors.ts';
import { replaceFile } from '../client/files/replace-file.ts';
import { OutputClosed, say, write } from '../terminal/output.ts';
import { EXIT, Refusal } from '../terminal/refusal.ts';
import { FILE_VERSION, type Header, type Line } from './format.ts';
import { anyOf, withServices } from './services.ts';
import { writeArchive } from './write-archive.ts';

async function* linesOf(services: ServiceData[]): AsyncGenerator<Line> {
  for (const service of services) for await (const entry of service.entries()) yield [service.schema.owner, ...entry];
}

async function toStandardOutput(bytes: AsyncIterable<Uint8Array>): Promise<void> {
  try {
    for await (const chunk of bytes) await write(chunk);
  } catch (error) {
    throw error instanceof OutputClosed ? new Refusal('The output was closed, so the backup is not whole.') : error;
  }
}

async function toFile(path: string, bytes: AsyncIterable<Uint8Array>): Promise<void> {
  try {
    await replaceFile(path, bytes, 0o600);
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}

export async function backup(path: string): Promise<void> {
  if (path === '-' && process.stdout.isTTY) {
    throw new Refusal('A backup is not text: name a file, or pipe it to a command.', EXIT.usage);
  }
  if (/\.sqlite(-wal|-shm)?$/.test(await realpath(path).catch(() => ''))) {
    throw new Refusal(`${path} is a database, which the backup would overwrite: choose another name.`);
  }
  await withServices('use', async (services, place) => {
    // Or a scheduled job that lacks its settings would put an empty backup in place of a good one.
    if (!(await anyOf(services, (service) => service.holdsData()))) {
      throw new Refusal(`There is nothing to back up in ${place}: check DOGEAR_DATA_DIR and MONGODB_URI.`);
    }
    const header: Header = {
      dogear_backup: FILE_VERSION,
      created_at: new Date().toISOString(),
      dogear: VERSION,
      formats: Object.fromEntries(services.map(({ schema }) => [schema.owner, schema.format])),
    };
    const bytes = writeArchive(header, linesOf(services));
    if (path === '-') return toStandardOutput(bytes);
    await toFile(path, bytes);
    say(`Backed up ${place} to ${path}.`);
  });
}
