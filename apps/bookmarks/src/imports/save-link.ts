import { distinctTags, LIMITS } from '@dogear/shared/contracts';
import type { BookmarkRecord, RecordChanges } from '../library/bookmark-record.ts';
import type { Draft } from '../library/draft.ts';
import type { Link } from './portion.ts';

export interface Saved {
  outcome: 'created' | 'merged';
  fault?: string;
}

/**
 * Tags are joined, empty fields are filled and the earliest date wins. `unread` and `archived` stay as they are,
 * since an old file must not undo what its owner has done since.
 */
const merged = (saved: BookmarkRecord, imported: BookmarkRecord, isDated: boolean, tags: string[]): RecordChanges => ({
  title: saved.title || imported.title,
  description: saved.description || imported.description,
  notes: saved.notes || imported.notes,
  tags,
  folder: saved.folder.length > 0 ? saved.folder : imported.folder,
  rating: saved.rating ?? imported.rating,
  created_at: isDated && imported.created_at < saved.created_at ? imported.created_at : saved.created_at,
});

/** Adds an imported link to the draft, or merges it into the bookmark that has its URL. Safe to repeat. */
export async function saveLink(draft: Draft, { entry, isDated }: Link): Promise<Saved> {
  const saved = await draft.byUrlHash(entry.url_hash);
  if (!saved) {
    await draft.addIndexed(entry);
    return { outcome: 'created' };
  }

  const { record: imported } = entry;
  const { origin } = imported;
  const tags = distinctTags([...saved.tags, ...imported.tags]);
  const wasTrashed = saved.deleted_at !== null;
  const changes = merged(saved, imported, isDated, tags.slice(0, LIMITS.tags));
  draft.update(saved, wasTrashed ? { ...changes, deleted_at: null, origin } : changes);
  // This very entry created it, in a batch that was saved but not yet counted when the import was interrupted.
  const isOwn = saved.origin?.import_id === origin?.import_id && saved.origin?.entry === origin?.entry;
  return {
    outcome: wasTrashed || isOwn ? 'created' : 'merged',
    ...(tags.length > LIMITS.tags && { fault: `Only the first ${LIMITS.tags} tags were kept.` }),
  };
}
