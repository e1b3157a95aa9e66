import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Settings } from '../settings.ts';

const OWN_SECRET = randomBytes(32).toString('base64url');

/** The file appears whole or not at all, and of several processes that start at once, one wins. */
function create(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const draft = `${file}.${randomUUID()}`;
  const write = (path: string): void =>
    writeFileSync(path, `${OWN_SECRET}\n`, { mode: 0o600, flag: 'wx', flush: true });
  try {
    write(draft);
    linkSync(draft, file);
  } catch {
    // Either another process won, or the file system has no hard links.
    if (!existsSync(file)) write(file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** What profiles and bookmarks prove themselves to auth with: DOGEAR_SERVICE_SECRET, or one kept in the data folder. */
export function serviceSecret(settings: Pick<Settings, 'serviceSecret' | 'dataDir'>): string {
  if (settings.serviceSecret) return settings.serviceSecret;
  const file = join(settings.dataDir, 'service-secret');
  try {
    if (!existsSync(file)) create(file);
    return readFileSync(file, 'utf8').trim() || OWN_SECRET;
  } catch {
    // On MongoDB there may be no folder to write in. Services in one process still agree; others log that they don't.
    return OWN_SECRET;
  }
}
