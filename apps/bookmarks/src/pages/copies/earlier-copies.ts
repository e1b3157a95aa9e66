import { hash } from 'node:crypto';
import type { Collection, CollectionSpec, Database } from '@dogear/shared/storage';
import { urlHash } from '../../library/index-entry.ts';
import { EARLIER_COPIES_NAME } from '../../library/page-index.ts';
import type { StoredCopy } from './stored-copy.ts';

/** How many copies that gave way to a mere revision are kept, besides the first. */
export const LATEST_REVISIONS = 10;

export interface EarlierCopy extends StoredCopy {
  bookmark_id: string;
  /** Of `url`, or null if that is not known. */
  url_hash: string | null;
  replaced_at: number;
  /** The copy that took its place has most of its text. */
  was_revised: boolean;
}

export const EARLIER_COPIES: CollectionSpec<EarlierCopy> = {
  name: EARLIER_COPIES_NAME,
  indexes: [{ fields: ['profile_id'] }, { fields: ['bookmark_id'] }],
};

/** The copies that others have replaced. They are neither shown nor searched. */
export class EarlierCopies {
  private readonly copies: Collection<EarlierCopy>;

  constructor(database: Database) {
    this.copies = database.collection(EARLIER_COPIES);
  }

  /** May be repeated: a copy is named by what it holds. */
  async add(replaced: StoredCopy, wasRevised: boolean): Promise<void> {
    const { id: bookmark_id, url, bytes } = replaced;
    const url_hash = url ? urlHash(url) : null;
    const id = `${bookmark_id}:${url_hash ?? ''}:${hash('sha256', bytes, 'base64url').slice(0, 22)}`;
    await this.put({ ...replaced, id, bookmark_id, url_hash, replaced_at: Date.now(), was_revised: wasRevised });

    const revised = { bookmark_id, was_revised: true };
    if ((await this.copies.count(revised)) <= 1 + LATEST_REVISIONS) return;
    const [, second] = await this.copies.find(revised, { sort: { replaced_at: 'asc' }, limit: 2 });
    if (second) await this.copies.delete({ id: second.id });
  }

  put(copy: EarlierCopy): Promise<void> {
    return this.copies.put(copy);
  }

  /** The last copy that a bookmark had while this was its address. */
  async lastOf(bookmarkId: number, url: string): Promise<StoredCopy | undefined> {
    const filter = { bookmark_id: String(bookmarkId), url_hash: urlHash(url) };
    const [found] = await this.copies.find(filter, { sort: { replaced_at: 'desc' }, limit: 1 });
    if (!found) return undefined;
    const { bookmark_id, url_hash: _hash, replaced_at: _time, was_revised: _wasRevised, ...copy } = found;
    return { ...copy, id: bookmark_id };
  }

  async removeAll(bookmarkId: number): Promise<void> {
    await this.copies.delete({ bookmark_id: String(bookmarkId) });
  }
}
