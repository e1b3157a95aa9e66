import { distinctTags, LIMITS, type Page } from '@dogear/shared/contracts';
import type { BookmarkRecord, RecordChanges } from '../library/bookmark-record.ts';
import type { Draft } from '../library/draft.ts';
import type { ImportedFields } from './check-entry.ts';

type Origin = NonNullable<BookmarkRecord['origin']>;

const UNFETCHED: Page = { status: 'skipped', reason: 'It was imported without fetching pages.' };

export interface Saved {
  outcome: 'created' | 'merged';
  fault?: string;
}

/**
 * Tags are joined, empty fields are filled and the earliest date wins. `unread` and `archived` stay as they are,
 * since an old file must not undo what its owner has done since.
 */
const merged = (saved: BookmarkRecord, imported: ImportedFields, tags: string[]): RecordChanges => ({
  title: saved.title || imported.title,
  description: saved.description || imported.description,
  notes: saved.notes || imported.notes,
  tags,
  folder: saved.folder.length > 0 ? saved.folder : imported.folder,
  rating: saved.rating ?? imported.rating,
  created_at: imported.created_at && imported.created_at < saved.created_at ? imported.created_at : saved.created_at,
});

/** Adds an imported link to the draft, or merges it into the bookmark that has its URL. Safe to repeat. */
export async function saveLink(draft: Draft, imported: ImportedFields, origin: Origin, fetch: boolean): Promise<Saved> {
  const saved = await draft.byUrl(imported.url);
  if (!saved) {
    const { created_at = draft.now, updated_at = created_at } = imported;
    const page = fetch ? undefined : UNFETCHED;
    await draft.add({
      ...imported,
      page,
      created_at,
      updated_at: updated_at > created_at ? updated_at : created_at,
      origin,
    });
    return { outcome: 'created' };
  }

  const tags = distinctTags([...saved.tags, ...imported.tags]);
  const wasTrashed = saved.deleted_at !== null;
  const changes = merged(saved, imported, tags.slice(0, LIMITS.tags));
  draft.update(saved, wasTrashed ? { ...changes, deleted_at: null, origin } : changes);
  // This very entry created it, in a batch that was saved but not yet counted when the import was interrupted.
  const isOwn = saved.origin?.import_id === origin.import_id && saved.origin.entry === origin.entry;
  return {
    outcome: wasTrashed || isOwn ? 'created' : 'merged',
    ...(tags.length > LIMITS.tags && { fault: `Only the first ${LIMITS.tags} tags were kept.` }),
  };
}
