import { fold, type PageCopy } from '@dogear/shared/contracts';
import { type Collection, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../../library/bookmark-record.ts';
import { LibraryStore } from '../../library/library.store.ts';
import { pageTokens } from '../../library/page-index.ts';
import { COPIES, pack, type StoredCopy, unpack, unpackText } from './stored-copy.ts';

/** Indexing runs on the thread that answers requests, so only this much of a text is searched. */
export const SEARCHED_CHARACTERS = 300_000;

/** The readable copies of pages. A copy is shown and searched only while its bookmark says `page.has_copy`. */
@Injectable()
export class Copies {
  private readonly copies: Collection<StoredCopy>;

  constructor(
    database: Database,
    private readonly library: LibraryStore,
  ) {
    this.copies = database.collection(COPIES);
  }

  /** Replaces any earlier copy, and may be repeated. `copy.html` must have been sanitised. */
  async save(profileId: string, bookmarkId: number, copy: PageCopy): Promise<void> {
    const stored = await pack(profileId, bookmarkId, copy);
    if (!(await this.exists(profileId, bookmarkId))) return;
    await this.write(stored, copy.text);
    // A purge takes the copy with it, but not one that was written just after.
    if (!(await this.exists(profileId, bookmarkId))) await this.remove(profileId, bookmarkId);
  }

  /** From a backup, which may hold the copy of a bookmark that it lacks. */
  async putBack(stored: StoredCopy): Promise<void> {
    if (await this.exists(stored.profile_id, Number(stored.id))) await this.write(stored, await unpackText(stored));
  }

  async get(profileId: string, bookmarkId: number): Promise<PageCopy | undefined> {
    const stored = await this.copies.findOne({ id: String(bookmarkId), profile_id: profileId });
    return stored && unpack(stored);
  }

  /** The copy to show for a bookmark. */
  async of(profileId: string, { id, page }: BookmarkRecord): Promise<PageCopy | undefined> {
    return page.has_copy && this.get(profileId, id);
  }

  /** The searched part of each copy's text, by bookmark. */
  async texts(profileId: string, bookmarkIds: readonly number[]): Promise<Map<number, string>> {
    // The owner is checked here, or SQLite would choose that index and read all of the user's copies.
    const found = await this.copies.find({ id: { in: bookmarkIds.map(String) } });
    const texts = found
      .filter(({ profile_id }) => profile_id === profileId)
      .map(async (stored) => [Number(stored.id), (await unpackText(stored)).slice(0, SEARCHED_CHARACTERS)] as const);
    return new Map(await Promise.all(texts));
  }

  async remove(profileId: string, bookmarkId: number): Promise<void> {
    await this.library.pages.remove(profileId, [bookmarkId]);
    await this.copies.delete({ id: String(bookmarkId), profile_id: profileId });
  }

  private async write(stored: StoredCopy, text: string): Promise<void> {
    await this.copies.put(stored);
    const tokens = pageTokens(fold(text.slice(0, SEARCHED_CHARACTERS)));
    await this.library.pages.put(stored.profile_id, Number(stored.id), tokens);
  }

  private async exists(profileId: string, bookmarkId: number): Promise<boolean> {
    return (await this.library.byIds(profileId, [bookmarkId])).length > 0;
  }
}
