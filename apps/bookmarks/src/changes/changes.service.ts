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

@Injectable()
export class ChangesService {
  constructor(
    private readonly store: LibraryStore,
    private readonly database: Database,
  ) {}

  async list(profileId: string, { since, limit }: ChangesQuery): Promise<ChangesPage> {
    // A commit beyond the head may be half applied, and a position inside it would skip the other half.
    const head = await this.store.head(profileId);
    const restored = await restoredAt(this.database);
    const from = since ? decodePosition(since) : { profileId, seq: 1, id: 0, began: head, restored };
    if (from.profileId !== profileId || from.restored !== restored || lastCommitSeen(from) > head) {
      throw startAgain('This position is from another library, or this one was restored from a backup.');
    }

    const found = await this.store.changesAfter(profileId, [from.seq, from.id], head, limit + 1);
    // Asked after reading, since tombstones may be dropped meanwhile.
    const horizon = await this.store.horizon(profileId);
    if (horizon >= from.seq && horizon > from.began) {
      throw startAgain('This position is too old: deletions since then are no longer on record.');
    }

    const rows = found.slice(0, limit);
    const more = found.length > limit;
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
}
