import { type Outcome, queryFor, tagKey, type UndoableAction } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { JobRunner } from '../jobs/job-runner.ts';
import { KeyedQueue } from '../library/keyed-queue.ts';
import { Library } from '../library/library.ts';
import { letOthersIn } from '../library/turns.ts';
import { SearchService } from '../search/search.service.ts';
import { ShareGuard } from '../shares/share-guard.ts';
import { idsWhere, writeInBatches } from './batches.ts';
import { onlyRespells, outcomeOf } from './bulk-editor.ts';
import { queriesAfterUndo } from './following-searches.ts';
import { reversal } from './patch.ts';
import { type UndoRecord, UndoStore } from './undo.store.ts';

const HOUR_MS = 60 * 60_000;

@Injectable()
export class UndoService {
  private readonly repeats = new KeyedQueue();

  constructor(
    private readonly library: Library,
    private readonly search: SearchService,
    private readonly shares: ShareGuard,
    private readonly undos: UndoStore,
    jobs: JobRunner,
  ) {
    jobs.repeat('undo-expiry', HOUR_MS, () => undos.deleteExpired());
  }

  async list(profileId: string): Promise<UndoableAction[]> {
    return (await this.undos.list(profileId)).map(({ id, action, created_at, state, outcome, details }) => ({
      undo_id: id,
      action,
      created_at,
      finished: state !== 'started',
      count: outcome?.count,
      details,
    }));
  }

  /** Counts the bookmarks that it put back. Safe to repeat, also after it was cut short. */
  undo(profileId: string, id: string, key?: string): Promise<Outcome> {
    return this.repeats.run(`${profileId} ${id}`, () => this.undoNow(profileId, id, key));
  }

  private async undoNow(profileId: string, id: string, key: string | undefined): Promise<Outcome> {
    const undo = await this.undos.find(profileId, id);
    if (!undo) throw new Problem(404, 'undo_not_found', 'There is no such action, or it is too old to undo.');
    if (undo.state === 'undone') return undo.undone && undo.undone.key === key ? undo.undone.outcome : { count: 0 };
    const { renamed } = undo;
    const outcome =
      renamed && onlyRespells(renamed) ? { count: await this.spellBack(profileId, renamed) } : await this.revert(undo);
    // An unfinished action may still be running elsewhere, and what it writes next must stay undoable.
    if (undo.state === 'finished') await this.undos.markUndone(undo, key === undefined ? undefined : { key, outcome });
    return outcome;
  }

  private async revert(undo: UndoRecord): Promise<Outcome> {
    const newKey = undo.renamed && tagKey(undo.renamed.to);
    const followed = await this.undos.searchesOf(undo);
    const shares = this.shares.watch(undo.profile_id, {
      follow: followed && ((searches) => Promise.resolve(queriesAfterUndo(searches, followed))),
    });
    let total = 0;
    for await (const patches of this.undos.patchesOf(undo)) {
      const byId = new Map(patches.map((patch) => [patch.id, patch]));
      total += await writeInBatches(this.library, undo.profile_id, [...byId.keys()], async (draft, records) => {
        for (const record of records) {
          const patch = byId.get(record.id);
          // Whoever took a renamed tag off does not want it back under its old name.
          const wasTakenOff = newKey !== undefined && !record.tags.some((tag) => tagKey(tag) === newKey);
          if (patch && !wasTakenOff) draft.update(record, reversal(record, patch));
        }
        await shares.beforeCommit(draft);
        return draft.after.size;
      });
      await letOthersIn();
    }
    return outcomeOf(total, await shares.end());
  }

  /** A tag has one spelling, so this also covers the bookmarks that got the tag since. */
  private async spellBack(profileId: string, { from, to }: { from: string; to: string }): Promise<number> {
    const tagged = this.search.everywhere(profileId, queryFor.tag(to));
    const ids = await idsWhere(tagged, ({ tags }) => tags.includes(to));
    return writeInBatches(this.library, profileId, ids, (draft, records) => {
      draft.respell(from);
      for (const record of records) draft.update(record, {});
      return draft.after.size;
    });
  }
}
