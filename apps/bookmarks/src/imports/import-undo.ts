import { Injectable } from '@nestjs/common';
import { writeInBatches } from '../bulk/batches.ts';
import { letOthersIn } from '../library/turns.ts';
import { JobRunner } from '../jobs/job-runner.ts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { LibraryStore } from '../library/library.store.ts';
import { Library } from '../library/library.ts';
import { type ImportRecord, ImportsStore } from './imports.store.ts';

const UNDO_JOB = 'import-undo';
/** How long an undo may be silent before its job takes over. */
const QUIET_MS = 10_000;
const PAGE = 500;

/** Moves what an import created to the trash. */
@Injectable()
export class ImportUndo {
  constructor(
    private readonly imports: ImportsStore,
    private readonly library: Library,
    private readonly store: LibraryStore,
    private readonly jobs: JobRunner,
  ) {
    jobs.handle(UNDO_JOB, { run: (id, signal) => this.finish(id, signal), giveUp: () => Promise.resolve() });
  }

  /** Returns how many bookmarks were moved. A running import stops at its next batch. */
  async undo(record: ImportRecord): Promise<number> {
    await this.checkLater(record.id);
    await this.imports.markUndone(record.id);
    // Waits for a batch that this instance is saving.
    await this.library.write(record.profile_id, () => Promise.resolve());
    let count = 0;
    for await (const moved of this.sweep(record, () => true)) {
      count += moved;
      await this.checkLater(record.id);
    }
    return count;
  }

  /** For what a crash leaves behind, or another instance was saving at the time. */
  checkLater(id: string): Promise<void> {
    return this.jobs.schedule(UNDO_JOB, id, QUIET_MS);
  }

  private async finish(id: string, signal: AbortSignal): Promise<void> {
    const record = await this.imports.findForJob(id);
    const undoneAt = record?.undone_at;
    if (!undoneAt) return;
    // One that has changed since then was restored by its owner.
    const pages = this.sweep(record, ({ updated_at }) => updated_at <= undoneAt);
    while (!(await pages.next()).done) signal.throwIfAborted();
  }

  /** Walks the library's changes since the import began, a page at a time, and yields how many of each it moved. */
  private async *sweep(
    { id, profile_id, library_seq }: ImportRecord,
    isDue: (record: BookmarkRecord) => boolean,
  ): AsyncGenerator<number> {
    const isToMove = (record?: BookmarkRecord): boolean =>
      record?.origin?.import_id === id && record.deleted_at === null && isDue(record);
    for (let after: [number, number] = [library_seq, 0]; ;) {
      const changes = await this.store.changesAfter(profile_id, after, await this.store.head(profile_id), PAGE);
      const last = changes.at(-1);
      const ids = changes.filter(({ record }) => isToMove(record)).map((change) => change.id);
      yield await writeInBatches(this.library, profile_id, ids, (draft, records) => {
        for (const record of records) if (isToMove(record)) draft.update(record, { deleted_at: draft.now });
        return draft.after.size;
      });
      if (!last || changes.length < PAGE) return;
      after = [last.seq, last.id];
      await letOthersIn();
    }
  }
}
