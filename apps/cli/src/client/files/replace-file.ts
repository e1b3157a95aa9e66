import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { open, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Refusal } from '../../terminal/refusal.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The file is either as it was, or whole and on the disk. It keeps its rights unless `mode` is given. */
export async function replaceFile(
  path: string,
  content: string | AsyncIterable<Uint8Array>,
  mode?: number,
): Promise<void> {
  // Through a symbolic link, not over it.
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  if (old && !old.isFile()) throw new Refusal(`Cannot write ${path}: it is a folder or a device, so name a file.`);

  const draft = join(dirname(target), `.dogear-${randomBytes(6).toString('hex')}.part`);
  const discard = (): void => rmSync(draft, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  const rights = mode ?? (old && old.mode & 0o777);
  const file = await open(draft, 'wx', rights);
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    // The umask may have taken some away. Not every file system keeps rights.
    if (rights !== undefined) await file.chmod(rights).catch(() => {});
    await writeFile(file, content);
    await file.sync();
    await file.close();
    await rename(draft, target);
  } catch (error) {
    await file.close();
    discard();
    throw error;
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
