import { type BookmarkData, bookmarkEtag, type PublicProfile } from '../contracts/index.ts';

/** How a bookmark reaches the server that it came from. */
export interface BookmarkSource {
  bookmark(id: string): Promise<BookmarkData>;
  profile(profileId: string): Promise<PublicProfile>;
}

// A base whose instances have the contract's fields, so that they are not listed a second time.
const WithData = class {} as new () => BookmarkData;

/** Its own properties are exactly the API's fields, so it prints and compares as they do. */
export class Bookmark extends WithData {
  readonly #source: BookmarkSource;

  constructor(data: BookmarkData, source: BookmarkSource) {
    super();
    Object.assign(this, data);
    this.#source = source;
  }

  get etag(): string {
    return bookmarkEtag(this);
  }

  /** Reads this bookmark again, in place. */
  async refresh(): Promise<this> {
    return Object.assign(this, await this.#source.bookmark(this.id));
  }

  owner(): Promise<PublicProfile> {
    return this.#source.profile(this.profile_id);
  }

  /** A copy with other values. Nothing is sent. */
  with(changes: Partial<BookmarkData>): Bookmark {
    return Object.assign(new Bookmark(this, this.#source), changes);
  }
}
