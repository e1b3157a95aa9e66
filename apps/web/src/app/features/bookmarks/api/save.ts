import type { Bookmark } from '@dogear/shared/client';
import { bookmarkUrlSchema, LIMITS, type SaveFields, savesIn } from '@dogear/shared/contracts';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { api, session } from '../../../lib/api.ts';
import { nameOf } from '../../../lib/format.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { libraryPath } from '../../../lib/library-view.ts';
import { useStore } from '../../../lib/store.ts';
import { showFailure, showToast } from '../../../lib/toasts.ts';
import { keptSentence, OUTCOME_NAMES, summaryOf } from '../../offline/save-messages.ts';
import { type SaveResult, saveTyped } from '../../offline/saving.ts';
import { readBox } from '../../search/read-box.ts';
import { editing } from './actions.ts';
import { restartLists } from './cache.ts';

export function useCanAskAbout(url: string): boolean {
  return useStore(session.state).status === 'signed-in' && bookmarkUrlSchema.safeParse(url).success;
}

/** The bookmark that has this address, in the trash or not, as far as is known. */
export const useBookmarkAt = (url: string): Bookmark | undefined =>
  useQuery({
    queryKey: libraryKeys.lookup(url),
    queryFn: async ({ signal }) => (await api.bookmarks.lookup(url, { signal, trashed: true })) ?? null,
    enabled: useCanAskAbout(url),
    gcTime: 0,
  }).data ?? undefined;

// The copy in hand may be old by the time of the click, and editing that would end in a conflict.
function editLatest(id: string): void {
  api.bookmarks.get(id).then(editing.set, (error: unknown) => showFailure('The bookmark did not open.', error));
}

function announce(results: readonly SaveResult[]): void {
  const [result] = results;
  if (!result || results.length > 1)
    return void showToast({ message: summaryOf(results.map(({ outcome }) => outcome)) });
  if (result.outcome === 'queued')
    return void showToast({ message: OUTCOME_NAMES.queued, subject: result.save.fields.url });
  const { outcome, kept, bookmark } = result;
  const action = { label: 'Edit', run: (): void => editLatest(bookmark.id) };
  showToast({ message: OUTCOME_NAMES[outcome], subject: nameOf(bookmark), note: keptSentence(kept), action });
}

/** Saves what was typed, and says what became of it. A refusal is thrown. */
export async function saveAndAnnounce(typed: SaveFields): Promise<SaveResult[]> {
  const results = await saveTyped(typed);
  announce(results);
  if (results.some(({ outcome }) => outcome !== 'queued')) restartLists();
  return results;
}

/** Gives the box's save, which says whether the box is to be emptied. `insist` also saves what looks like a search. */
export function useSaveFromBox(): (text: string, insist?: boolean) => Promise<boolean> {
  const navigate = useNavigate();
  return async (text, insist = false) => {
    if (readBox(text).isDoubtful && !insist) return false;
    try {
      const [result, ...others] = await saveAndAnnounce({ url: text });
      if (!result || others.length > 0) return true;
      // Under a link that stays in the box, the offer shows its bookmark.
      if (result.outcome !== 'restored') return result.outcome !== 'unchanged';
      // It keeps its date, and so its place may be far down the list.
      const phrase = result.bookmark.url.slice(0, LIMITS.query / 2).replaceAll('"', '""');
      await navigate(libraryPath({ q: `"${phrase}"` }));
    } catch (error) {
      showFailure(savesIn({ url: text }).length > 1 ? 'Not every link was saved.' : 'The link was not saved.', error);
    }
    return false;
  };
}
