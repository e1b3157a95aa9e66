import { isDeepStrictEqual } from 'node:util';
import { type ActionDetails, type FieldError, type Outcome, tagKey, type Undoable } from '@dogear/shared/contracts';
import { invalidFields, Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { KeyedQueue } from '../library/keyed-queue.ts';
import { Library } from '../library/library.ts';
import type { Rename } from '../searches/renames.ts';
import type { SearchRecord } from '../searches/searches.service.ts';
import { ShareGuard } from '../shares/share-guard.ts';
import { titleOf } from './action-details.ts';
import { idsWhere, writeInBatches } from './batches.ts';
import { followedSearches } from './following-searches.ts';
import type { KeyedRequest } from './idempotency-key.ts';
import { type Fields, patchBetween } from './patch.ts';
import { newUndoId, type UndoRecord, UndoStore } from './undo.store.ts';

export interface Edit {
  action: UndoRecord['action'];
  details: ActionDetails;
  /** Saved searches follow it. */
  rename?: Rename;
  targets: AsyncIterable<BookmarkRecord[]>;
  /** What to change in one bookmark. */
  changes: (record: BookmarkRecord, now: string) => Fields;
  /** Names the limit that the changes would break, if any. */
  check?: (changes: Fields) => FieldError | undefined;
}

/** The patches of one commit have to fit one MongoDB document. */
const MAX_PATCH_CHARACTERS = 1_000_000;

export const onlyRespells = ({ from, to }: { from: string; to: string }): boolean => tagKey(from) === tagKey(to);

export const outcomeOf = (count: number, pausedShares: string[]): Outcome =>
  pausedShares.length > 0 ? { count, paused_shares: pausedShares } : { count };

function firstAnswer({ id, fingerprint, outcome }: UndoRecord, repeat: KeyedRequest | undefined): Undoable {
  if (fingerprint !== repeat?.fingerprint) {
    throw new Problem(422, 'key_reused', 'This Idempotency-Key came with another request.');
  }
  if (outcome) return { ...outcome, undo_id: id };
  throw new Problem(409, 'action_unfinished', 'This action is still running, or was cut short with a part done.', {
    extensions: { undo_id: id },
  });
}

/** Applies one edit to any number of bookmarks, in a way that can be undone. */
@Injectable()
export class BulkEditor {
  private readonly repeats = new KeyedQueue();

  constructor(
    private readonly library: Library,
    private readonly undos: UndoStore,
    private readonly shares: ShareGuard,
  ) {}

  /** `prepare` is not asked for a repeated request, whose tag or folder may be gone by then. */
  apply(profileId: string, prepare: () => Edit | Promise<Edit>, request?: KeyedRequest): Promise<Undoable> {
    const id = newUndoId(profileId, request?.key);
    return this.repeats.run(id, async () => {
      const earlier = request && (await this.undos.find(profileId, id));
      return earlier ? firstAnswer(earlier, request) : this.run(profileId, id, await prepare(), request);
    });
  }

  /**
   * Reads all the targets before it writes. So an edit cannot disturb the search that selects for it, and one that
   * would break a limit is refused whole.
   */
  private async run(profileId: string, id: string, edit: Edit, request?: KeyedRequest): Promise<Undoable> {
    const { action, details, rename } = edit;
    const now = new Date().toISOString();
    let title = '';
    const ids = await idsWhere(edit.targets, (record) => {
      const changes = edit.changes(record, now);
      const error = edit.check?.(changes);
      if (error) throw invalidFields([error]);
      if (isDeepStrictEqual({ ...record, ...changes }, record)) return false;
      title ||= titleOf(record);
      return true;
    });

    const { undo, isNew } = await this.undos.start({
      id,
      profile_id: profileId,
      action,
      details: ids.length === 1 ? { ...details, title } : details,
      ...(rename?.kind === 'tag' && { renamed: { from: rename.from, to: rename.to } }),
      ...(request && { fingerprint: request.fingerprint }),
    });
    if (!isNew) return firstAnswer(undo, request);
    const outcome = await this.write(undo, ids, edit, now);
    await this.undos.finish(undo, outcome);
    return { ...outcome, undo_id: id };
  }

  private async write(undo: UndoRecord, ids: number[], edit: Edit, now: string): Promise<Outcome> {
    const { profile_id, renamed } = undo;
    const { action, rename } = edit;
    const respelled = renamed && onlyRespells(renamed) ? renamed.to : undefined;
    const shares = this.shares.watch(profile_id, {
      addsOnPurpose: action === 'bulk_edit',
      follow: rename && !respelled ? (searches) => this.follow(undo, searches, rename) : undefined,
    });
    const count = await writeInBatches(this.library, profile_id, ids, async (draft, records, batch) => {
      if (respelled) draft.respell(respelled);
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
      await shares.beforeCommit(draft);
      return patches.length;
    });
    return outcomeOf(count, await shares.end());
  }

  private async follow(undo: UndoRecord, searches: SearchRecord[], rename: Rename): Promise<Map<string, string>> {
    const followed = followedSearches(searches, rename);
    await this.undos.putSearches(undo, followed);
    return new Map(followed.searches.map(({ id, after }) => [id, after]));
  }
}
