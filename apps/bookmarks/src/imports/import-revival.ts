import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { writeInBatches } from '../bulk/batches.ts';
import { Library } from '../library/library.ts';
import { type ImportRecord, ImportsStore } from './imports.store.ts';
import { MetBookmarks } from './met-bookmarks.store.ts';

/** Brings back the links that an import left in the trash. They are then the import's own, which its undo takes again. */
@Injectable()
export class ImportRevival {
  constructor(
    private readonly imports: ImportsStore,
    private readonly met: MetBookmarks,
    private readonly library: Library,
  ) {}

  /** Returns how many were still in the trash. */
  async revive(record: ImportRecord): Promise<number> {
    if (record.undone_at) throw new Problem(409, 'import_undone', 'This import has been undone.');
    if (record.status === 'running') throw new Problem(409, 'import_running', 'Wait until this import has ended.');
    if (!record.in_trash) return 0;
    const ids = [...(await this.met.read(record, 'inTrash'))];
    const origin = { import_id: record.id, entry: record.position };
    const count = await writeInBatches(this.library, record.profile_id, ids, (draft, bookmarks) => {
      for (const bookmark of bookmarks) if (bookmark.deleted_at) draft.update(bookmark, { deleted_at: null, origin });
      return draft.after.size;
    });
    await this.imports.markRevived(record.id, count);
    return count;
  }
}
