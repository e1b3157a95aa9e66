import { ApiError } from '@dogear/shared/client';
import { api } from '../../../lib/api.ts';
import { countOf } from '../../../lib/format.ts';
import { STANDING } from '../../../lib/library-view.ts';
import { showToast } from '../../../lib/toasts.ts';
import { clearSelection, type Selected } from '../selection.ts';
import { refreshLibrary } from './cache.ts';

async function purgeEach({ bookmarks, results }: Selected): Promise<number> {
  let count = 0;
  for await (const { id } of results ? api.bookmarks.all({ q: results.q }) : bookmarks) {
    count += await api.bookmarks.purge(id).catch((error: unknown) => {
      // It has left the trash since, perhaps in an attempt that failed half way.
      if (error instanceof ApiError && error.status === 404) return 0;
      throw error;
    });
  }
  return count;
}

export async function purge(selected: Selected): Promise<void> {
  try {
    const count = await (selected.results?.q === STANDING.trash ? api.bookmarks.emptyTrash() : purgeEach(selected));
    clearSelection();
    showToast({ message: `Deleted ${countOf(count, 'bookmark')} for good` });
  } finally {
    refreshLibrary();
  }
}
