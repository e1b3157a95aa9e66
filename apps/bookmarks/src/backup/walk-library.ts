import type { BookmarkRecord } from '../library/bookmark-record.ts';
import type { Change, LibraryStore } from '../library/library.store.ts';

/** A bookmark as it was when it was read. Without `record`, it has been purged. A later one for the same id wins. */
export interface LibraryEntry {
  profile_id: string;
  id: number;
  record?: BookmarkRecord | undefined;
}

const PAGE = 250;
const NO_END = Number.MAX_SAFE_INTEGER - 1;

/**
 * Walks a library in the order of its changes, while others write to it. A bookmark that changes moves to the end of
 * that order, so the walk catches up until one read reaches the end. Its entries then add up to the library as it was
 * at that read.
 */
export async function* walkLibrary(store: LibraryStore, profileId: string): AsyncGenerator<LibraryEntry> {
  const began = await store.head(profileId);
  const toEntries = (changes: Change[]): LibraryEntry[] =>
    changes
      .filter(({ record, seq }) => record || seq > began)
      .map(({ id, record }) => ({ profile_id: profileId, id, record }));

  let after: [seq: number, id: number] = [0, 0];
  for (;;) {
    // A commit beyond the head may be half applied, and going on from inside it would skip the other half.
    const head = await store.head(profileId);
    const { changes, more } = await store.changeBatch(profileId, after, NO_END, PAGE);
    if (!more) return yield* toEntries(changes);
    const settled = changes.filter(({ seq }) => seq <= head);
    yield* toEntries(settled);
    const last = settled.at(-1);
    if (last) after = [last.seq, last.id];
    // The head is gone if the account is being purged.
    else if ((await store.head(profileId)) === 0) return;
  }
}
