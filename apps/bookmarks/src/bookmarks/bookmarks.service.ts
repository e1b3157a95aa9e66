import { type BookmarkChanges, distinctTags, LIMITS, type NewBookmark } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { AT_ONCE, type BookmarkRecord, type RecordChanges } from '../library/bookmark-record.ts';
import type { Draft } from '../library/draft.ts';
import { Library } from '../library/library.ts';
import { alreadySaved, bookmarkNotFound, changedMeanwhile } from './errors.ts';
import { namesLastEdit } from './etags.ts';

/** A form sends its blank fields too, and those must not wipe what the trashed bookmark held. */
function revival(trashed: BookmarkRecord, given: NewBookmark): RecordChanges {
  return {
    ...given,
    title: given.title || trashed.title,
    description: given.description || trashed.description,
    notes: given.notes || trashed.notes,
    rating: given.rating ?? trashed.rating,
    folder: given.folder?.length ? given.folder : trashed.folder,
    tags: distinctTags([...(given.tags ?? []), ...trashed.tags]).slice(0, LIMITS.tags),
    deleted_at: null,
  };
}

async function liveVersion(draft: Draft, id: number, ifMatch: string | undefined): Promise<BookmarkRecord> {
  const [record] = await draft.byIds([id]);
  if (!record || record.deleted_at) throw bookmarkNotFound();
  if (ifMatch !== undefined && !namesLastEdit(ifMatch, record)) throw changedMeanwhile();
  return record;
}

@Injectable()
export class BookmarksService {
  constructor(private readonly library: Library) {}

  create(profileId: string, given: NewBookmark): Promise<BookmarkRecord> {
    return this.library.write(profileId, async (draft) => {
      const existing = await draft.byUrl(given.url);
      if (!existing) return draft.add(given);
      if (!existing.deleted_at) throw alreadySaved(existing);
      return draft.update(existing, revival(existing, given));
    });
  }

  async get(profileId: string, id: number): Promise<BookmarkRecord> {
    const record = await this.library.byId(profileId, id);
    if (!record || record.deleted_at) throw bookmarkNotFound();
    return record;
  }

  /** The bookmark that saving this URL would duplicate. */
  async lookup(profileId: string, url: string): Promise<BookmarkRecord | undefined> {
    const record = await this.library.byUrl(profileId, url);
    return record?.deleted_at ? undefined : record;
  }

  update(profileId: string, id: number, changes: BookmarkChanges, ifMatch?: string): Promise<BookmarkRecord> {
    return this.library.write(profileId, async (draft) => {
      const record = await liveVersion(draft, id, ifMatch);
      const holder = changes.url === undefined ? record : await draft.byUrl(changes.url);
      if (holder && holder.id !== id) throw alreadySaved(holder);
      // What was known of the old page says nothing about a new one.
      return draft.update(
        record,
        holder ? changes : { ...changes, page: { status: 'pending' }, check: { due: AT_ONCE } },
      );
    });
  }

  trash(profileId: string, id: number, ifMatch?: string): Promise<BookmarkRecord> {
    return this.library.write(profileId, async (draft) =>
      draft.update(await liveVersion(draft, id, ifMatch), { deleted_at: draft.now }),
    );
  }

  restore(profileId: string, id: number): Promise<BookmarkRecord> {
    return this.library.write(profileId, async (draft) => {
      const [record] = await draft.byIds([id]);
      if (!record) throw bookmarkNotFound();
      return draft.update(record, { deleted_at: null });
    });
  }
}
