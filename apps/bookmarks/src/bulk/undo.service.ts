import { queryFor, tagKey, type UndoableAction } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { JobRunner } from '../jobs/job-runner.ts';
import { Library } from '../library/library.ts';
import { letOthersIn } from '../library/turns.ts';
import { idsWhere, writeInBatches } from './batches.ts';
import { BulkEditor, onlyRespells } from './bulk-editor.ts';
import { reversal } from './patch.ts';
import { type UndoRecord, UndoStore } from './undo.store.ts';

const HOUR_MS = 60 * 60_000;

@Injectable()
export class UndoService {
  constructor(
    private readonly library: Library,
    private readonly editor: BulkEditor,
    private readonly undos: UndoStore,
    jobs: JobRunner,
  ) {
    jobs.repeat('undo-expiry', HOUR_MS, () => undos.deleteExpired());
  }

  async list(profileId: string): Promise<UndoableAction[]> {
    return (await this.undos.list(profileId)).map(({ id, action, created_at, state }) => ({
      undo_id: id,
      action,
      created_at,
      finished: state !== 'started',
    }));
  }

  /** Gives how many bookmarks it put back. Safe to repeat, also after it was cut short. */
  async undo(profileId: string, id: string): Promise<number> {
    const undo = await this.undos.find(profileId, id);
    if (!undo) throw new Problem(404, 'undo_not_found', 'There is no such action, or it is too old to undo.');
    if (undo.state === 'undone') return 0;
    const { renamed } = undo;
    const count = await (renamed && onlyRespells(renamed) ? this.spellBack(profileId, renamed) : this.revert(undo));
    // An unfinished action may still be running elsewhere, and what it writes next must stay undoable.
    if (undo.state === 'finished') await this.undos.markUndone(undo);
    return count;
  }

  private async revert(undo: UndoRecord): Promise<number> {
    const newKey = undo.renamed && tagKey(undo.renamed.to);
    let total = 0;
    for await (const patches of this.undos.patchesOf(undo)) {
      const byId = new Map(patches.map((patch) => [patch.id, patch]));
      total += await writeInBatches(this.library, undo.profile_id, [...byId.keys()], (draft, records) => {
        for (const record of records) {
          const patch = byId.get(record.id);
          // Whoever took a renamed tag off does not want it back under its old name.
          const wasTakenOff = newKey !== undefined && !record.tags.some((tag) => tagKey(tag) === newKey);
          if (patch && !wasTakenOff) draft.update(record, reversal(record, patch));
        }
        return draft.after.size;
      });
      await letOthersIn();
    }
    return total;
  }

  /** A tag has one spelling, so this also covers the bookmarks that got the tag since. */
  private async spellBack(profileId: string, { from, to }: { from: string; to: string }): Promise<number> {
    const tagged = this.editor.everywhere(profileId, queryFor.tag(to));
    const ids = await idsWhere(tagged, ({ tags }) => tags.includes(to));
    return writeInBatches(this.library, profileId, ids, (draft, records) => {
      draft.respell(from);
      for (const record of records) draft.update(record, {});
      return draft.after.size;
    });
  }
}
