import { setImmediate as nextRound } from 'node:timers/promises';
import { chosenIds, type ExportFormat, type ExportScope, holdsCopies } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { KeyedQueue } from '../library/keyed-queue.ts';
import { LibraryStore } from '../library/library.store.ts';
import { Copies } from '../pages/copies/copies.ts';
import { SearchService } from '../search/search.service.ts';
import { writeCsv } from './csv-writer.ts';
import { FiledIds } from './filed-ids.ts';
import { type Exported, writeJson, writeNdjson } from './json-writer.ts';
import { writeNetscape } from './netscape-writer.ts';

type Batches = AsyncIterable<BookmarkRecord[]>;

const BATCH = 500;
/** Another's request takes a dozen turns of the event loop on its way down the chain, and waits at each. */
const WRITTEN_PER_TURN = 100;

const WRITERS: Record<ExportFormat, (batches: Batches, profileId: string) => AsyncIterable<string>> = {
  json: writeJson,
  ndjson: writeNdjson,
  csv: writeCsv,
  html: writeNetscape,
};

const steps = new KeyedQueue();

/** A user gets one step in each round of the event loop, however many exports they run. */
async function* givingWay(profileId: string, batches: Batches): Batches {
  const letOthersRun = (): Promise<void> => steps.run(profileId, () => nextRound());
  for await (const batch of batches) {
    await letOthersRun();
    for (let start = 0; start < batch.length; start += WRITTEN_PER_TURN) {
      yield batch.slice(start, start + WRITTEN_PER_TURN);
      await letOthersRun();
    }
  }
}

@Injectable()
export class ExportsService {
  constructor(
    private readonly search: SearchService,
    private readonly store: LibraryStore,
    private readonly copies: Copies,
  ) {}

  /**
   * The file in pieces, each read from the library only when it is asked for.
   * Rejects if the search cannot be run, while there is still time for a proper error.
   */
  async file(
    profileId: string,
    format: ExportFormat,
    scope: ExportScope,
    withCopies = false,
  ): Promise<AsyncIterable<string>> {
    if (withCopies && !holdsCopies(format)) {
      throw new Problem(400, 'copies_not_supported', 'Only the JSON and NDJSON exports can include saved copies.');
    }
    if ('q' in scope) await this.search.list(profileId, { q: scope.q, sort: 'oldest', limit: 1 });
    const found = 'q' in scope ? this.search.all(profileId, scope) : this.store.walkIds(profileId, chosenIds(scope));
    const batches = format === 'html' ? this.byFolder(profileId, found) : found;
    return WRITERS[format](givingWay(profileId, withCopies ? this.addCopies(profileId, batches) : batches), profileId);
  }

  /** A batch ends at each copy, so that only one is held at a time. */
  private async *addCopies(profileId: string, batches: Batches): AsyncGenerator<Exported[]> {
    for await (const records of batches) {
      const batch: Exported[] = [];
      for (const record of records) {
        const copy = record.page.has_copy && (await this.copies.get(profileId, record.id));
        batch.push({ ...record, copy });
        if (copy) yield batch.splice(0);
      }
      if (batch.length > 0) yield batch;
    }
  }

  /**
   * Bookmarks in no folder pass straight through. The others are read again, in folder order. Asking the index for one
   * folder after another would miss a bookmark that is moved during the export.
   */
  private async *byFolder(profileId: string, batches: Batches): Batches {
    const filed = new FiledIds();
    try {
      for await (const records of batches) {
        for (const { id, folder } of records) if (folder.length > 0) await filed.add(folder, id);
        yield records.filter(({ folder }) => folder.length === 0);
      }
      for await (const ids of filed.inOrder(BATCH)) yield* this.store.walkIds(profileId, ids);
    } finally {
      await filed.close();
    }
  }
}
