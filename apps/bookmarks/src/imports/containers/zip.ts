import { posix } from 'node:path';
import { crc32 } from 'node:zlib';
import type { OnFault } from './bytes.ts';
import { inflate } from './inflate.ts';
import type { Spool } from './spool.ts';
import { localHeader, type ZipEntry } from './zip-directory.ts';

const [STORED, DEFLATED] = [0, 8];
/** Folders, and what operating systems leave in them. */
const CLUTTER = /\/$|(?:^|\/)(?:__MACOSX\/|\.[^/]*$|Thumbs\.db$|desktop\.ini$)/i;
const OMNIVORE_LIST = /(?:^|\/)metadata_[^/]*\.json$/i;
const OMNIVORE_PAGE = /(?:^|\/)(?:content\/[^/]+\.(?:html|pdf)|highlights\/[^/]+\.md)$/i;

/** Sorts out a zip: the files that may hold bookmarks, in the order of their names, and Omnivore's saved pages. */
export function sortEntries(entries: readonly ZipEntry[]): { files: ZipEntry[]; pages: ZipEntry[] } {
  const omnivoreFolders = new Set(
    entries.filter(({ name }) => OMNIVORE_LIST.test(name)).map(({ name }) => posix.dirname(name)),
  );
  const isPage = ({ name }: ZipEntry): boolean =>
    OMNIVORE_PAGE.test(name) && omnivoreFolders.has(posix.dirname(posix.dirname(name)));
  const wanted = entries.filter(({ name }) => !CLUTTER.test(name));
  const byName = new Intl.Collator('en', { numeric: true });
  return {
    files: wanted.filter((entry) => !isPage(entry)).sort((a, b) => byName.compare(a.name, b.name)),
    pages: wanted.filter(isPage),
  };
}

/** What the entry is, if that keeps it from being read. */
export function obstacleOf({ isEncrypted, method }: ZipEntry): string | undefined {
  if (isEncrypted) return 'encrypted (unpack it with its password first)';
  return method === STORED || method === DEFLATED ? undefined : 'packed in an unusual way (unpack it first)';
}

export async function* readEntry(spool: Spool, entry: ZipEntry, onFault: OnFault): AsyncGenerator<Buffer> {
  const header = await localHeader(spool, entry.headerAt);
  if (!header) return onFault('damaged');
  const end = header.dataAt + entry.packedSize;
  const packed = spool.read(header.dataAt, end);
  let crc = 0;
  // The checksum tells of any fault in unpacking.
  for await (const piece of entry.method === STORED ? packed : inflate(packed, 'raw', () => undefined)) {
    crc = crc32(piece, crc);
    yield piece;
  }
  if (crc !== entry.crc) onFault(end > spool.size ? 'cut short' : 'damaged');
}
