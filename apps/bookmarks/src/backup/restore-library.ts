import type { Draft } from '../library/draft.ts';
import { indexEntry, urlHash } from '../library/index-entry.ts';
import type { Library } from '../library/library.ts';
import type { LibraryEntry } from './walk-library.ts';

/** Takes as many of the entries as one commit can hold, and returns how many those are. */
async function putSome(draft: Draft, entries: readonly LibraryEntry[]): Promise<number> {
  const stored = await draft.someByIds(entries.map(({ id }) => id));
  const read = entries.slice(0, stored.ids.length);
  await draft.preloadHashes(read.flatMap(({ record }) => (record ? urlHash(record.url) : [])));

  let taken = 0;
  for (const { id, record } of read) {
    if (draft.isFull || draft.after.has(id) || draft.purged.has(id)) break;
    const entry = record && indexEntry(record);
    const holder = entry && (await draft.byUrlHash(entry.url_hash));
    if (holder && holder.id !== id) {
      // It gave up this URL during the backup, and a later entry says how. Until then it steps aside, in its own commit.
      if (taken === 0) draft.putBack(indexEntry({ ...holder, url: `${holder.url}#${holder.id}` }), holder);
      break;
    }
    const current = stored.records.get(id);
    if (entry) draft.putBack(entry, current);
    else if (current) draft.purge(current);
    taken++;
  }
  return taken;
}

/** As ordinary commits, which build the term index and the summary anew. */
export async function restoreLibraries(library: Library, entries: readonly LibraryEntry[]): Promise<void> {
  for (let rest = entries; rest[0];) {
    const { profile_id } = rest[0];
    const next = rest.slice(0, library.batchSize(profile_id)).filter((entry) => entry.profile_id === profile_id);
    rest = rest.slice(await library.write(profile_id, (draft) => putSome(draft, next)));
  }
}
