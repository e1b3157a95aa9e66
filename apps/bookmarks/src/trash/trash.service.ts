import { type ChosenBookmarks, chosenIds } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { bookmarkNotFound } from '../bookmarks/errors.ts';
import { idsWhere, writeInBatches } from '../bulk/batches.ts';
import { JobRunner } from '../jobs/job-runner.ts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { LibraryStore, wholeShelf } from '../library/library.store.ts';
import { Library } from '../library/library.ts';
import { OLDEST_FIRST } from '../library/sort-keys.ts';

const HOUR_MS = 60 * 60_000;
const KEPT_MS = 30 * 24 * HOUR_MS;
const PAGE = 500;

const isTrashed = ({ deleted_at }: BookmarkRecord): boolean => deleted_at !== null;

@Injectable()
export class TrashService {
  constructor(
    private readonly library: Library,
    private readonly store: LibraryStore,
    jobs: JobRunner,
  ) {
    jobs.repeat('trash-expiry', 6 * HOUR_MS, (signal) => this.purgeExpired(signal));
  }

  purge(profileId: string, id: number): Promise<void> {
    return this.library.write(profileId, async (draft) => {
      const [record] = await draft.byIds([id]);
      if (!record?.deleted_at) throw bookmarkNotFound();
      draft.purge(record);
    });
  }

  empty(profileId: string): Promise<number> {
    return this.purgeWhere(profileId, isTrashed);
  }

  purgeChosen(profileId: string, chosen: ChosenBookmarks): Promise<number> {
    return this.purgeAmong(profileId, chosenIds(chosen), isTrashed);
  }

  async purgeExpired(signal: AbortSignal): Promise<void> {
    const isExpired = ({ deleted_at }: BookmarkRecord): boolean => {
      signal.throwIfAborted();
      return deleted_at !== null && Date.parse(deleted_at) <= Date.now() - KEPT_MS;
    };
    for (const profileId of await this.store.owners()) {
      signal.throwIfAborted();
      await this.purgeWhere(profileId, isExpired);
    }
  }

  private async purgeWhere(profileId: string, isDue: (record: BookmarkRecord) => boolean): Promise<number> {
    return this.purgeAmong(profileId, await idsWhere(this.contents(profileId), isDue), isDue);
  }

  private purgeAmong(profileId: string, ids: number[], isDue: (record: BookmarkRecord) => boolean): Promise<number> {
    return writeInBatches(this.library, profileId, ids, (draft, records) => {
      // Asked again, since one may have been restored meanwhile.
      for (const record of records) if (isDue(record)) draft.purge(record);
      return draft.purged.size;
    });
  }

  /** Not by a search, which would load the summary of every library, idle or not. */
  private contents(profileId: string): AsyncGenerator<BookmarkRecord[]> {
    return this.store.walk(profileId, wholeShelf('trashed'), { order: OLDEST_FIRST, limit: PAGE });
  }
}
