import { type Sort, SORTS } from '@dogear/shared/contracts';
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

export function useLibraryView(): LibraryView {
  const [params] = useSearchParams();
  return { q: params.get('q') ?? '', sort: SORTS.find((sort) => sort === params.get('sort')) ?? DEFAULT_SORT };
}

/** The search behind each part of a row that can be clicked. */
export const searchFor = {
  site: (site: string): string => libraryPath({ q: site }),
  tag: (tag: string): string => libraryPath({ q: tag }),
};
