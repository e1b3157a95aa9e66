import type { Spared, UndoneImport } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { writeInBatches } from '../bulk/batches.ts';
import { JobRunner } from '../jobs/job-runner.ts';
import { LibraryStore } from '../library/library.store.ts';
import { Library } from '../library/library.ts';
import { type ImportRecord, ImportsStore } from './imports.store.ts';
import { MetBookmarks } from './met-bookmarks.store.ts';
import { type Judge, undoJudge } from './undo-judge.ts';

const UNDO_JOB = 'import-undo';
/** How long an undo may be silent before its job takes over. */
const QUIET_MS = 10_000;
const PAGE = 500;

/** Moves to the trash what is in the library only because of an import. */
@Injectable()
export class ImportUndo {
  constructor(
    private readonly imports: ImportsStore,
    private readonly met: MetBookmarks,
    private readonly library: Library,
    private readonly store: LibraryStore,
    private readonly jobs: JobRunner,
  ) {
    jobs.handle(UNDO_JOB, { run: (id, signal) => this.finish(id, signal), giveUp: () => Promise.resolve() });
  }

  /** A running import stops at its next batch. */
  async undo(record: ImportRecord, spare: boolean): Promise<UndoneImport> {
    await this.checkLater(record.id);
    await this.imports.markUndone(record.id);
    // Waits for a batch that this instance is saving.
    await this.library.write(record.profile_id, () => Promise.resolve());
    const { count, spared } = await this.sweep(record, spare, () => this.checkLater(record.id));
    await this.imports.setSpared(record.id, spared);
    return { count, ...(spared.edited + spared.also_imported > 0 && { spared }) };
  }

  /** For what a crash leaves behind, or another instance was saving at the time. */
  checkLater(id: string): Promise<void> {
    return this.jobs.schedule(UNDO_JOB, id, QUIET_MS);
  }

  private async finish(id: string, signal: AbortSignal): Promise<void> {
    const record = await this.imports.findForJob(id);
    if (!record?.undone_at) return;
    const { spared } = await this.sweep(record, true, async () => signal.throwIfAborted());
    if (!record.spared) await this.imports.setSpared(id, spared);
  }

  private async sweep(
    record: ImportRecord,
    spare: boolean,
    afterPage: () => Promise<void>,
  ): Promise<Required<UndoneImport>> {
    const { profile_id } = record;
    const judge = await undoJudge(record, this.imports, this.met);
    const spared: Spared = { edited: 0, also_imported: 0 };
    let count = 0;
    for await (const ids of this.candidates(record, judge)) {
      // By id, since a batch may be decided more than once.
      const reasons = new Map<number, keyof Spared>();
      count += await writeInBatches(this.library, profile_id, ids, (draft, bookmarks) => {
        for (const bookmark of bookmarks) {
          const { id, origin } = bookmark;
          if (!origin || !judge.covers(bookmark)) continue;
          const reason = spare && judge.reasonToSpare(bookmark);
          if (reason) reasons.set(id, reason);
          else draft.update(bookmark, { deleted_at: draft.now, origin: { ...origin, since: 'undone' } });
        }
        return draft.after.size;
      });
      for (const reason of reasons.values()) spared[reason]++;
      await afterPage();
    }
    return { count, spared };
  }

  /** Walks the changes since the earliest import concerned began, and yields the ids that the undo covers, a page at a time. */
  private async *candidates({ profile_id }: ImportRecord, { librarySeq, covers }: Judge): AsyncGenerator<number[]> {
    for (let after: [number, number] = [librarySeq, 0]; ;) {
      const { changes } = await this.store.changeBatch(profile_id, after, await this.store.head(profile_id), PAGE);
      const last = changes.at(-1);
      if (!last) return;
      yield changes.filter(({ record }) => record && covers(record)).map(({ id }) => id);
      after = [last.seq, last.id];
      await this.library.giveWay(profile_id);
    }
  }
}
