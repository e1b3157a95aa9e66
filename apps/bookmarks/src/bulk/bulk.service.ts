import { type BulkEdit, distinctTags, LIMITS, tagKey, type Undoable } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { LibraryStore } from '../library/library.store.ts';
import { SearchService } from '../search/search.service.ts';
import { readInBatches } from './batches.ts';
import { BulkEditor, type Edit } from './bulk-editor.ts';

/** `set` comes first, then `remove_tags`, then `add_tags`. */
function toEdit({ set = {}, add_tags = [], remove_tags = [], trash }: BulkEdit): Edit {
  const removed = new Set(remove_tags.map(tagKey));
  return {
    action: 'bulk_edit',
    changes: (record, now) => ({
      ...set,
      tags: distinctTags([...(set.tags ?? record.tags).filter((tag) => !removed.has(tagKey(tag))), ...add_tags]),
      ...(trash !== undefined && { deleted_at: trash ? (record.deleted_at ?? now) : null }),
    }),
    check: ({ tags = [] }) =>
      tags.length > LIMITS.tags
        ? { field: 'add_tags', message: `would give a bookmark more than ${LIMITS.tags} tags` }
        : undefined,
  };
}

@Injectable()
export class BulkService {
  constructor(
    private readonly editor: BulkEditor,
    private readonly search: SearchService,
    private readonly store: LibraryStore,
  ) {}

  edit(profileId: string, edit: BulkEdit): Promise<Undoable> {
    return this.editor.apply(profileId, this.targetsOf(profileId, edit), toEdit(edit));
  }

  private targetsOf(profileId: string, { q, ids = [] }: BulkEdit): AsyncIterable<BookmarkRecord[]> {
    if (q !== undefined) return this.search.all(profileId, q);
    return readInBatches((some) => this.store.byIds(profileId, some), [...new Set(ids.map(Number))]);
  }
}
