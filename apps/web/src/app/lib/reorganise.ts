import { api } from './api.ts';
import { libraryKeys } from './library-keys.ts';
import { queryClient } from './query-client.ts';
import { offerUndo } from './undo.ts';

const refresh = (): void => void queryClient.invalidateQueries({ queryKey: libraryKeys.all });

/** Follows a change to a tag or a folder, which may touch any bookmark. */
export function reorganised(message: string, { undo_id }: { undo_id: string }, onUndone?: () => void): void {
  refresh();
  offerUndo(message, async () => {
    await api.bookmarks.undo(undo_id);
    refresh();
    onUndone?.();
  });
}
