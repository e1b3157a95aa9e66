import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { LibraryStore } from '../library/library.store.ts';
import { SearchService } from '../search/search.service.ts';
import { writeNetscape } from './netscape-writer.ts';

const BATCH = 500;

@Injectable()
export class ExportsService {
  constructor(
    private readonly search: SearchService,
    private readonly store: LibraryStore,
  ) {}

  /** Rejects if the search cannot be run, while there is still time for a proper error. */
  async html(profileId: string, q: string): Promise<AsyncIterable<string>> {
    await this.search.list(profileId, { q, sort: 'oldest', limit: 1 });
    return writeNetscape(this.byFolder(profileId, q));
  }

  private async *byFolder(profileId: string, q: string): AsyncGenerator<BookmarkRecord[]> {
    const ids = await this.idsByFolder(profileId, q);
    for (let start = 0; start < ids.length; start += BATCH) {
      const wanted = ids.slice(start, start + BATCH);
      const found = new Map((await this.store.byIds(profileId, wanted)).map((record) => [record.id, record]));
      yield wanted.flatMap((id) => found.get(id) ?? []);
      await letOthersRun();
    }
  }

  /**
   * No index is in folder order, so a first pass sorts the ids: all that is held in memory, at some megabytes for a
   * million. It also means that a bookmark which is moved during the export is neither missed nor doubled.
   */
  private async idsByFolder(profileId: string, q: string): Promise<number[]> {
    const folders = new Map<string, number[]>();
    for await (const records of this.search.all(profileId, q)) {
      for (const { id, folder } of records) {
        // A folder's key begins with its parent's, so sorting keeps each tree together.
        const key = folder.map((name) => JSON.stringify(name)).join('');
        const ids = folders.get(key) ?? [];
        ids.push(id);
        folders.set(key, ids);
      }
      await letOthersRun();
    }
    return [...folders].toSorted(([a], [b]) => (a < b ? -1 : 1)).flatMap(([, ids]) => ids);
  }
}
