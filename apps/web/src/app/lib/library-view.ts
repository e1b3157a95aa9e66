import { queryFor, type Sort, SORTS, TOP_RATING } from '@dogear/shared/contracts';
import { useSearchParams } from 'react-router';

/** What the list shows. It lives in the address bar, so Back, reload and links all work. */
export interface LibraryView {
  q: string;
  sort: Sort;
}

const DEFAULT_SORT = 'newest';

export function libraryPath({ q = '', sort = DEFAULT_SORT }: Partial<LibraryView> = {}): string {
  const search = new URLSearchParams({ ...(q && { q }), ...(sort !== DEFAULT_SORT && { sort }) }).toString();
  return search ? `/?${search}` : '/';
}

/** The reader's address carries the view along, for the list beneath it and for the words to mark. */
export const readerPath = (id: string, view: LibraryView): string => `/read/${id}${libraryPath(view).slice(1)}`;

export function useLibraryView(): LibraryView {
  const [params] = useSearchParams();
  return { q: params.get('q') ?? '', sort: SORTS.find((sort) => sort === params.get('sort')) ?? DEFAULT_SORT };
}

/** A link to put in the box, such as one that was typed while the server was away. */
export const SAVE_PARAMETER = 'save';

export function useLinkToSave(): string | undefined {
  const [params] = useSearchParams();
  return params.get(SAVE_PARAMETER) ?? undefined;
}

/** The searches that every library has. */
export const STANDING = {
  unread: 'is:unread',
  topRated: `rating:>=${TOP_RATING}`,
  archive: 'is:archived',
  broken: 'is:dead',
  pending: 'is:pending',
  trash: 'is:trashed',
} as const;

/** The search behind each thing that can be clicked. */
export const searchFor = {
  site: (site: string): string => libraryPath({ q: queryFor.site(site) }),
  tag: (tag: string): string => libraryPath({ q: queryFor.tag(tag) }),
  folder: (path: readonly string[]): string => libraryPath({ q: queryFor.folder(path) }),
};
