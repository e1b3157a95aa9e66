import type { ChangesPage, ChangesQuery } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Database, restoredAt } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import { toBookmarkData } from '../library/bookmark-record.ts';
import { LibraryStore } from '../library/library.store.ts';
import { decodePosition, encodePosition, type Position } from './position.ts';

const startAgain = (reason: string): Problem =>
  new Problem(410, 'position_gone', `${reason} Discard the copy, and start again without "since".`);

const lastCommitSeen = ({ seq, id, began }: Position): number => Math.max(id === 0 ? seq - 1 : seq, began);

const membersOf = (list: readonly object[]): string => JSON.stringify(list).slice(1, -1);

@Injectable()
export class ChangesService {
  constructor(
    private readonly store: LibraryStore,
    private readonly database: Database,
  ) {}

  /**
   * A page as JSON, in pieces that are each read when they are asked for. It holds as many changes as were asked for,
   * however large. Rejects if the position is gone, while there is still time for a proper error.
   */
  async page(profileId: string, query: ChangesQuery): Promise<string | AsyncIterable<string>> {
    const first = await this.list(profileId, query);
    const isWhole = !first.more || first.changes.length === query.limit;
    return isWhole ? JSON.stringify(first) : this.pieces(profileId, first, query.limit);
  }

  /** One batch, which may end short of the limit. */
  async list(profileId: string, { since, limit }: ChangesQuery): Promise<ChangesPage> {
    // A commit beyond the head may be half applied, and a position inside it would skip the other half.
    const head = await this.store.head(profileId);
    const restored = await restoredAt(this.database);
    const from = since ? decodePosition(since) : { profileId, seq: 1, id: 0, began: head, restored };
    if (from.profileId !== profileId || from.restored !== restored || lastCommitSeen(from) > head) {
      throw startAgain('This position is from another library, or this one was restored from a backup.');
    }

    const { changes: rows, more } = await this.store.changeBatch(profileId, [from.seq, from.id], head, limit);
    // Asked after reading, since tombstones may be dropped meanwhile.
    const horizon = await this.store.horizon(profileId);
    if (horizon >= from.seq && horizon > from.began) {
      throw startAgain('This position is too old: deletions since then are no longer on record.');
    }

    const { seq, id } = (more && rows.at(-1)) || { seq: head + 1, id: 0 };
    return {
      changes: rows.map((row) =>
        row.record
          ? toBookmarkData(profileId, row.record)
          : { id: String(row.id), deleted_at: row.purged_at, purged: true },
      ),
      next: encodePosition({ ...from, seq, id }),
      more,
    };
  }

  private async *pieces(profileId: string, batch: ChangesPage, limit: number): AsyncGenerator<string> {
    yield `{"changes":[${membersOf(batch.changes)}`;
    for (let left = limit - batch.changes.length; batch.more && left > 0; left -= batch.changes.length) {
      batch = await this.list(profileId, { since: batch.next, limit: left });
      if (batch.changes.length > 0) yield `,${membersOf(batch.changes)}`;
    }
    yield `],"next":${JSON.stringify(batch.next)},"more":${batch.more}}`;
  }
}
