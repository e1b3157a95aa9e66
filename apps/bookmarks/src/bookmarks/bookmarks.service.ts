import { type BookmarkChanges, type MergeReport, type SaveFields } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import type { Draft } from '../library/draft.ts';
import { Library } from '../library/library.ts';
import { pageAfterAddressEdit } from '../pages/address-edit.ts';
import { alreadySaved, bookmarkNotFound, changedMeanwhile } from './errors.ts';
import { namesLastEdit } from './etags.ts';
import { asNew, mergeInto, revival } from './second-save.ts';

async function liveVersion(draft: Draft, id: number, ifMatch: string | undefined): Promise<BookmarkRecord> {
  const [record] = await draft.byIds([id]);
  if (!record || record.deleted_at) throw bookmarkNotFound();
  if (ifMatch !== undefined && !namesLastEdit(ifMatch, record)) throw changedMeanwhile();
  return record;
}

@Injectable()
export class BookmarksService {
  constructor(private readonly library: Library) {}

  create(profileId: string, given: SaveFields): Promise<BookmarkRecord> {
    return this.library.write(profileId, async (draft) => {
      const existing = await draft.byUrl(given.url);
      if (!existing) return draft.add(asNew(given));
      if (!existing.deleted_at) throw alreadySaved(existing);
      return draft.update(existing, revival(existing, given));
    });
  }

  /** Creates the bookmark, or adds to the one that has this URL, in the trash or not. Safe to repeat. */
  save(profileId: string, given: SaveFields): Promise<MergeReport & { record: BookmarkRecord }> {
    return this.library.write(profileId, async (draft) => {
      const existing = await draft.byUrl(given.url);
      if (existing) return mergeInto(draft, existing, given);
      return { record: await draft.add(asNew(given)), outcome: 'created', kept: [] };
    });
  }

  async get(profileId: string, id: number): Promise<BookmarkRecord> {
    const record = await this.library.byId(profileId, id);
    if (!record || record.deleted_at) throw bookmarkNotFound();
    return record;
  }

  /** The bookmark that saving this URL would duplicate. */
  async lookup(profileId: string, url: string, { trashed = false } = {}): Promise<BookmarkRecord | undefined> {
    const record = await this.library.byUrl(profileId, url);
    return record?.deleted_at && !trashed ? undefined : record;
  }

  update(profileId: string, id: number, changes: BookmarkChanges, ifMatch?: string): Promise<BookmarkRecord> {
    return this.library.write(profileId, async (draft) => {
      const record = await liveVersion(draft, id, ifMatch);
      const holder = changes.url === undefined ? record : await draft.byUrl(changes.url);
      if (holder && holder.id !== id) throw alreadySaved(holder);
      if (holder || changes.url === undefined) return draft.update(record, changes);
      return draft.update(record, { ...changes, ...pageAfterAddressEdit(record, changes.url) });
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
