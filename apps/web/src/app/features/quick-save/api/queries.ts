import type { Bookmark } from '@dogear/shared/client';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { useBookmarkAt, useCanAskAbout } from '../../bookmarks/api/save.ts';

const TYPING_PAUSE_MS = 250;
/** More of a title says no more about its subject. */
const TITLE_START = 300;

/** The bookmark that already has this address, in the trash or not, as far as is known. */
export function useExisting(typed: string): Bookmark | undefined {
  const [url] = useDebouncedValue(typed, TYPING_PAUSE_MS);
  const bookmark = useBookmarkAt(url);
  return url === typed ? bookmark : undefined;
}

export function useSuggestedTags(typedUrl: string, typedTitle: string): string[] {
  const [url] = useDebouncedValue(typedUrl, TYPING_PAUSE_MS);
  const [title] = useDebouncedValue(typedTitle.slice(0, TITLE_START), TYPING_PAUSE_MS);
  const { data = [] } = useQuery({
    queryKey: [...libraryKeys.summaries, 'suggested tags', url, title],
    queryFn: ({ signal }) => api.tags.suggestions({ url, title }, { signal }),
    enabled: useCanAskAbout(url),
    placeholderData: keepPreviousData,
  });
  return data.map(({ name }) => name);
}
