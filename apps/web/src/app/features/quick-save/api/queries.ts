import type { Bookmark } from '@dogear/shared/client';
import { bookmarkUrlSchema } from '@dogear/shared/contracts';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, session } from '../../../lib/api.ts';
import { libraryKeys } from '../../../lib/library-keys.ts';
import { useStore } from '../../../lib/store.ts';

const TYPING_PAUSE_MS = 250;
/** More of a title says no more about its subject. */
const TITLE_START = 300;

function useCanAsk(url: string): boolean {
  return useStore(session.state).status === 'signed-in' && bookmarkUrlSchema.safeParse(url).success;
}

/** The bookmark that already has this address, as far as is known. */
export function useExisting(typed: string): Bookmark | undefined {
  const [url] = useDebouncedValue(typed, TYPING_PAUSE_MS);
  const { data } = useQuery({
    queryKey: libraryKeys.lookup(url),
    queryFn: async ({ signal }) => (await api.bookmarks.lookup(url, { signal })) ?? null,
    enabled: useCanAsk(url),
    gcTime: 0,
  });
  return url === typed ? (data ?? undefined) : undefined;
}

export function useSuggestedTags(typedUrl: string, typedTitle: string): string[] {
  const [url] = useDebouncedValue(typedUrl, TYPING_PAUSE_MS);
  const [title] = useDebouncedValue(typedTitle.slice(0, TITLE_START), TYPING_PAUSE_MS);
  const { data = [] } = useQuery({
    queryKey: [...libraryKeys.summaries, 'suggested tags', url, title],
    queryFn: ({ signal }) => api.tags.suggestions({ url, title }, { signal }),
    enabled: useCanAsk(url),
    placeholderData: keepPreviousData,
  });
  return data.map(({ name }) => name);
}
