import { fold, type PageCopy, urlKey } from '@dogear/shared/contracts';
import { type Collection, Database, DuplicateError } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../../library/bookmark-record.ts';
import { KeyedQueue } from '../../library/keyed-queue.ts';
import { LibraryStore } from '../../library/library.store.ts';
import { pageTokens } from '../../library/page-index.ts';
import { EarlierCopies, type EarlierCopy } from './earlier-copies.ts';
import { COPIES, type KeptCopy, pack, type Provenance, type StoredCopy, unpack, unpackText } from './stored-copy.ts';

/** Indexing runs on the thread that answers requests, so only this much of a text is searched. */
export const SEARCHED_CHARACTERS = 300_000;

/** What a new copy is to the one that is kept, if it may take its place. */
export type Succession = 'revision' | 'successor';

/** A copy of format 1 does not say which address it is of. Its bookmark does, unless it has yet to learn of the copy. */
function withUrl(stored: StoredCopy, { url, page: { has_copy, copy_url = url } }: BookmarkRecord): StoredCopy {
  return stored.url === undefined && has_copy && copy_url !== null ? { ...stored, url: copy_url } : stored;
}

/** The readable copies of pages. A copy is shown and searched only while its bookmark says `page.has_copy`. */
@Injectable()
export class Copies {
  private readonly copies: Collection<StoredCopy>;
  private readonly earlier: EarlierCopies;
  private readonly writers = new KeyedQueue();

  constructor(
    database: Database,
    private readonly library: LibraryStore,
  ) {
    this.copies = database.collection(COPIES);
    this.earlier = new EarlierCopies(database);
  }

  /**
   * Makes this the bookmark's copy, unless it has one and `judge` gives nothing, or its address is no longer `copy.url`.
   * A text that it replaces is kept among the earlier copies. It may be repeated, and says whether it saved the copy.
   * `copy.html` must have been sanitised.
   */
  async save(
    profileId: string,
    bookmarkId: number,
    copy: PageCopy & Provenance,
    judge: (kept: KeptCopy) => Succession | undefined = () => 'successor',
  ): Promise<boolean> {
    return this.offer(await pack(profileId, bookmarkId, copy), copy.text, judge);
  }

  /** For a bookmark that is back at an address it had before: brings back its copy from then, if there is one. */
  async returnTo(profileId: string, { id, url }: BookmarkRecord): Promise<boolean> {
    const earlier = await this.earlier.lastOf(id, url);
    if (!earlier) return false;
    const text = await unpackText(earlier);
    return this.offer({ ...earlier, url }, text, (kept) =>
      kept.isOfEarlierUrl || kept.text === text ? 'successor' : undefined,
    );
  }

  /** From a backup, which may hold the copy of a bookmark that it lacks. */
  async putBack(stored: StoredCopy): Promise<void> {
    if (await this.exists(stored.profile_id, Number(stored.id))) {
      await this.copies.put(stored);
      await this.index(stored, await unpackText(stored));
    }
  }

  async putBackEarlier(earlier: EarlierCopy): Promise<void> {
    if (await this.exists(earlier.profile_id, Number(earlier.bookmark_id))) await this.earlier.put(earlier);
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

  /** For those of these bookmarks that have a copy in storage: the address that it is of, or null if it does not say. */
  async urlsOf(bookmarkIds: readonly number[]): Promise<Map<number, string | null>> {
    const urls = new Map<number, string | null>();
    const ids = bookmarkIds.map(String);
    if ((await this.copies.count({ id: { in: ids } })) === 0) return urls;
    // One at a time, since each may hold megabytes.
    for (const id of ids) {
      const stored = await this.copies.findOne({ id });
      if (stored) urls.set(Number(id), stored.url ?? null);
    }
    return urls;
  }

  private offer(
    offered: StoredCopy,
    text: string,
    judge: (kept: KeptCopy) => Succession | undefined,
  ): Promise<boolean> {
    const [profileId, bookmarkId] = [offered.profile_id, Number(offered.id)];
    return this.writers.run(offered.id, async () => {
      const [record] = await this.library.byIds(profileId, [bookmarkId]);
      if (!record || (offered.url ?? record.url) !== record.url) return false;
      // Whatever the bookmark says, since an import or a fetch may have yet to mark the copy that it wrote.
      const stored = await this.insertOrFind(offered);
      if (stored) {
        const kept = withUrl(stored, record);
        const keptText = await unpackText(kept);
        const isOfEarlierUrl = kept.url === undefined || urlKey(kept.url) !== urlKey(record.url);
        const succession = judge({ ...kept, text: keptText, isOfEarlierUrl });
        if (!succession) return false;
        if (keptText !== text) await this.earlier.add(kept, succession === 'revision');
        await this.copies.put(offered);
      }
      await this.index(offered, text);
      // A purge takes the copies with it, but not those that were written just after.
      if (!(await this.exists(profileId, bookmarkId))) await this.remove(profileId, bookmarkId);
      return true;
    });
  }

  /** Gives the copy that is there already. Of two instances that both find none, only one can insert. */
  private async insertOrFind(offered: StoredCopy): Promise<StoredCopy | undefined> {
    const find = (): Promise<StoredCopy | undefined> => this.copies.findOne({ id: offered.id });
    const stored = await find();
    try {
      if (!stored) await this.copies.insert(offered);
      return stored;
    } catch (error) {
      if (error instanceof DuplicateError) return find();
      throw error;
    }
  }

  private async remove(profileId: string, bookmarkId: number): Promise<void> {
    await this.library.pages.remove(profileId, [bookmarkId]);
    await this.copies.delete({ id: String(bookmarkId), profile_id: profileId });
    await this.earlier.removeAll(bookmarkId);
  }

  private async index(stored: StoredCopy, text: string): Promise<void> {
    const tokens = pageTokens(fold(text.slice(0, SEARCHED_CHARACTERS)));
    await this.library.pages.put(stored.profile_id, Number(stored.id), tokens);
  }

  private async exists(profileId: string, bookmarkId: number): Promise<boolean> {
    return (await this.library.byIds(profileId, [bookmarkId])).length > 0;
  }
}
