import type { Bookmark } from '@dogear/shared/client';
import { type ActionDetails, type BulkEdit, distinctTags, tagKey } from '@dogear/shared/contracts';
import { api } from '../../../lib/api.ts';
import { describeAction } from '../../../lib/describe-action.ts';
import { countOf } from '../../../lib/format.ts';
import { refreshLibrary } from '../../../lib/library-keys.ts';
import type { Report } from '../../../lib/toasts.ts';
import { announce, showFailedChange } from '../../../lib/undo.ts';
import { keyForAnotherTry, newKey, untilAnswered } from '../../../lib/until-answered.ts';
import { type Selected, targetOf } from '../selection.ts';
import { replaceRows } from './cache.ts';
import { optimistically } from './optimistic.ts';

export interface Change extends Pick<BulkEdit, 'add_tags' | 'remove_tags' | 'trash'> {
  set?: Partial<Pick<Bookmark, 'rating' | 'archived' | 'unread' | 'folder'>>;
}

interface Changing {
  /** Names the bookmark, for the action of a single row. */
  title?: string;
  /** Reads again what the change, or its undo, has made stale. */
  refresh: () => unknown;
  onFailure?: () => void;
}

function changed(bookmark: Bookmark, { set, add_tags = [], remove_tags = [], trash }: Change): Bookmark {
  const removed = new Set(remove_tags.map(tagKey));
  return bookmark.with({
    ...set,
    tags: distinctTags([...bookmark.tags.filter((tag) => !removed.has(tagKey(tag))), ...add_tags]),
    ...(trash !== undefined && { deleted_at: trash ? new Date().toISOString() : null }),
  });
}

function detailsOf({ set: { folder, ...set } = {}, ...rest }: Change, title: string | undefined): ActionDetails {
  return { ...rest, title, set: folder ? { ...set, folder: folder.join(' / ') } : set };
}

/** Shows a change at once, and sends it as a bulk edit even for one row: the server keeps those, to be undone. */
export function changeBookmarks(selected: Selected, change: Change, changing: Changing, key = newKey()): void {
  const { title, refresh, onFailure } = changing;
  const expected = selected.bookmarks.map((bookmark) => changed(bookmark, change));
  const edit = { ...targetOf(selected), ...change };
  const describe = (count: number): Report =>
    describeAction({ action: 'bulk_edit', count, details: detailsOf(change, title) });

  const answer = optimistically(expected, async () => {
    const result = await untilAnswered(() => api.bookmarks.bulk(edit, { key }));
    replaceRows(expected);
    await refresh();
    return result;
  });
  const meanwhile = title ? describe(1) : { message: `Changing ${countOf(selected.count, 'bookmark')}…` };
  announce(answer, { meanwhile, describe, onUndone: refresh });
  answer.catch((error: unknown) => {
    onFailure?.();
    refreshLibrary();
    const tryAgain = (): void => changeBookmarks(selected, change, changing, keyForAnotherTry(error, key));
    const done = change.trash === undefined ? 'changed' : change.trash ? 'deleted' : 'restored';
    showFailedChange(title ? 'The bookmark' : 'The bookmarks', done, error, tryAgain);
  });
}
