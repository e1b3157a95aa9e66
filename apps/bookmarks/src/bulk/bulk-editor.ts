import { isDeepStrictEqual } from 'node:util';
import { type FieldError, tagKey, type Undoable } from '@dogear/shared/contracts';
import { invalidFields } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { Library } from '../library/library.ts';
import { SearchService } from '../search/search.service.ts';
import { idsWhere, writeInBatches } from './batches.ts';
import { type Fields, patchBetween } from './patch.ts';
import { type UndoRecord, UndoStore } from './undo.store.ts';

export interface Edit extends Pick<UndoRecord, 'action' | 'renamed'> {
  /** What to change in one bookmark. */
  changes: (record: BookmarkRecord, now: string) => Fields;
  /** Names the limit that the changes would break, if any. */
  check?: (changes: Fields) => FieldError | undefined;
}

/** The patches of one commit have to fit one MongoDB document. */
const MAX_PATCH_CHARACTERS = 1_000_000;

export const onlyRespells = ({ from, to }: { from: string; to: string }): boolean => tagKey(from) === tagKey(to);

/** Applies one edit to any number of bookmarks, in a way that can be undone. */
@Injectable()
export class BulkEditor {
  constructor(
    private readonly library: Library,
    private readonly search: SearchService,
    private readonly undos: UndoStore,
  ) {}

  /** The matches of a search that has no `or` of its own, in the trash or not. */
  everywhere(profileId: string, q: string): AsyncIterable<BookmarkRecord[]> {
    return this.search.all(profileId, `(is:trashed or -is:trashed) ${q}`);
  }

  /**
   * Reads all the targets before it writes. So an edit cannot disturb the search that selects for it, and one that
   * would break a limit is refused whole.
   */
  async apply(profileId: string, targets: AsyncIterable<BookmarkRecord[]>, edit: Edit): Promise<Undoable> {
    const { action, renamed } = edit;
    const now = new Date().toISOString();
    const ids = await idsWhere(targets, (record) => {
      const changes = edit.changes(record, now);
      const error = edit.check?.(changes);
      if (error) throw invalidFields([error]);
      return !isDeepStrictEqual({ ...record, ...changes }, record);
    });

    const undo = await this.undos.start({ profile_id: profileId, action, ...(renamed && { renamed }) });
    const count = await writeInBatches(this.library, profileId, ids, async (draft, records, batch) => {
      if (renamed && onlyRespells(renamed)) draft.respell(renamed.to);
      const patches: string[] = [];
      let characters = 0;
      for (const record of records) {
        const changes = edit.changes(record, now);
        // It has been edited since it was read, and no longer has room.
        if (edit.check?.(changes)) continue;
        const changed = draft.update(record, changes);
        if (changed === record) continue;
        const patch = JSON.stringify(patchBetween(record, changed));
        patches.push(patch);
        characters += patch.length;
        if (characters >= MAX_PATCH_CHARACTERS) break;
      }
      // Before the commit: after a crash, a patch that was never applied does no harm, but a missing one would.
      await this.undos.putBatch(undo, batch, `[${patches.join(',')}]`);
      return patches.length;
    });
    await this.undos.finish(undo);
    return { count, undo_id: undo.id };
  }
}
