import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { explainFileError } from '../client/files/file-errors.ts';
import { EXIT, Refusal } from '../terminal/refusal.ts';

/** The file loses its name at once, so that nothing stays behind however the process ends. */
async function spool(bytes: AsyncIterable<Uint8Array>): Promise<FileHandle> {
  const path = join(tmpdir(), `dogear-${randomUUID()}`);
  try {
    const file = await open(path, 'wx+', 0o600);
    await rm(path);
    await writeFile(file, bytes);
    return file;
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}

/** A backup is read twice, so one that comes through a pipe is kept in a temporary file. */
export async function openInput(path: string): Promise<FileHandle> {
  if (path === '-') {
    if (process.stdin.isTTY) throw new Refusal('Name a backup file, or pipe one in.', EXIT.usage);
    return spool(process.stdin);
  }
  const file = await open(path);
  return (await file.stat()).isFIFO() ? spool(file.createReadStream()) : file;
}
