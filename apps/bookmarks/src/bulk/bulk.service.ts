import {
  type BulkEdit,
  chosenIds,
  distinctTags,
  LIMITS,
  packSelection,
  type SearchQuery,
  type Selection,
  tagKey,
  type Undoable,
} from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { LibraryStore } from '../library/library.store.ts';
import { SearchService } from '../search/search.service.ts';
import { bulkDetails } from './action-details.ts';
import { idsWhere } from './batches.ts';
import { BulkEditor, type Edit } from './bulk-editor.ts';
import type { KeyedRequest } from './idempotency-key.ts';

/** `set` comes first, then `remove_tags`, then `add_tags`. */
function toEdit(edit: BulkEdit, targets: Edit['targets']): Edit {
  const { set = {}, add_tags = [], remove_tags = [], trash } = edit;
  const removed = new Set(remove_tags.map(tagKey));
  return {
    action: 'bulk_edit',
    details: bulkDetails(edit),
    targets,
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

  async select(profileId: string, query: SearchQuery): Promise<Selection> {
    const ids = await idsWhere(this.search.all(profileId, query), () => true);
    return { count: ids.length, selection: packSelection(ids) };
  }

  edit(profileId: string, edit: BulkEdit & Pick<SearchQuery, 'tz'>, request?: KeyedRequest): Promise<Undoable> {
    return this.editor.apply(profileId, () => toEdit(edit, this.targetsOf(profileId, edit)), request);
  }

  private targetsOf(
    profileId: string,
    { q, tz, ...chosen }: BulkEdit & Pick<SearchQuery, 'tz'>,
  ): AsyncIterable<BookmarkRecord[]> {
    if (q !== undefined) return this.search.all(profileId, { q, tz });
    return this.store.walkIds(profileId, chosenIds(chosen));
  }
}
