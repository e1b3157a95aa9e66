import { additionsTo, type BookmarkChanges, fillings, fitsIn, LIMITS } from '@dogear/shared/contracts';
import type { BookmarkRecord, RecordChanges } from '../library/bookmark-record.ts';
import type { Draft } from '../library/draft.ts';
import type { ImportRecord } from './imports.store.ts';
import type { Link } from './portion.ts';

export interface Saved {
  id: number;
  /** `alsoImported` is merged into a bookmark that another import created. */
  outcome: 'created' | 'merged' | 'alsoImported' | 'inTrash';
  faults?: string[];
}

/** Whether the entry is this very bookmark, from before its owner rewrote it. */
function isOlderVersion({ origin, created_at, updated_at }: BookmarkRecord, { entry, isDated }: Link): boolean {
  const isOwnersWork = !origin || origin.since === 'edited';
  return isOwnersWork && isDated && entry.record.created_at === created_at && entry.record.updated_at < updated_at;
}

/** `unread` and `archived` are left out, since an old file must not undo what its owner has done since. */
function additionsOf(saved: BookmarkRecord, link: Link, append: boolean): BookmarkChanges {
  const { title, description, notes, tags, folder, rating } = link.entry.record;
  const given = { description, notes, tags, folder, rating };
  // Most titles in a file are the pages' own, which would only clutter the notes.
  if (append && !isOlderVersion(saved, link)) return additionsTo(saved, { ...given, default_title: title });
  return fillings(saved, { ...given, title });
}

/** Leaves out what the bookmark has no room for. */
function withinLimits(additions: BookmarkChanges): { changes: RecordChanges; faults: string[] } {
  const changes = { ...additions };
  const faults = [];
  if (changes.tags && changes.tags.length > LIMITS.tags) {
    changes.tags = changes.tags.slice(0, LIMITS.tags);
    faults.push(`Only the first ${LIMITS.tags} tags were kept.`);
  }
  for (const field of ['description', 'notes'] as const) {
    if (fitsIn(changes[field] ?? '', LIMITS.text)) continue;
    changes[field] = undefined;
    faults.push(`The bookmark has no room for the file's ${field} below its own.`);
  }
  return { changes, faults };
}

/** Adds an imported link to the draft, or merges it into the bookmark that has its URL. Safe to repeat. */
export async function saveLink(
  draft: Draft,
  link: Link,
  { revive = true, append = false }: Pick<ImportRecord, 'revive' | 'append'>,
): Promise<Saved> {
  const saved = await draft.byUrlHash(link.entry.url_hash);
  if (!saved) return { id: (await draft.addIndexed(link.entry)).id, outcome: 'created' };

  const { id } = saved;
  const { origin, created_at } = link.entry.record;
  const { changes, faults } = withinLimits(additionsOf(saved, link, append));
  // What an undo trashed, its owner never threw away.
  const comesBack = saved.deleted_at !== null && (revive || saved.origin?.since === 'undone');
  if (link.isDated && created_at < saved.created_at) changes.created_at = created_at;
  if (comesBack) draft.update(saved, { ...changes, deleted_at: null, origin });
  // Most links of a file that is imported again bring nothing, which the draft takes longer to find out.
  else if (Object.keys(changes).length > 0) draft.update(saved, { ...changes, origin: saved.origin });

  const isOfThisImport = saved.origin?.import_id === origin?.import_id;
  // This very entry created it, in a batch that was saved but not yet counted when the import was interrupted.
  const isOwn = isOfThisImport && saved.origin?.entry === origin?.entry;
  if (comesBack || isOwn) return { id, outcome: 'created', faults };
  if (saved.deleted_at) return { id, outcome: 'inTrash', faults };
  return { id, outcome: saved.origin && !isOfThisImport ? 'alsoImported' : 'merged', faults };
}
