import type { Bookmark } from '@dogear/shared/client';
import type { ChangeNotice } from '@dogear/shared/contracts';
import { api } from '../../lib/api.ts';
import { libraryKeys } from '../../lib/library-keys.ts';
import { queryClient } from '../../lib/query-client.ts';
import { isGone, renewedRow } from '../bookmarks/api/cache.ts';
import { type BookmarkPages, CHEAP_PAGES } from '../bookmarks/api/queries.ts';
import { selection } from '../bookmarks/selection.ts';
import { keepingPlace } from './keep-place.ts';

const lists = { queryKey: libraryKeys.lists };

/** What a long list still lacks: only rows that it does not hold, or possibly anything. */
let owed: 'new rows' | 'anything' | undefined;

const pages = (): BookmarkPages['pages'] =>
  queryClient.getQueriesData<BookmarkPages>({ ...lists, type: 'active' })[0]?.[1]?.pages ?? [];
const rows = (): Bookmark[] => pages().flatMap(({ items }) => items);
const isNearTop = (): boolean => window.scrollY < window.innerHeight;

function changeLists(change: (data: BookmarkPages) => BookmarkPages): void {
  queryClient.setQueriesData<BookmarkPages>(lists, (data) => data && change(data));
}

/** The pages that are worth reading: those in use, and one to spare for selected rows that new ones push down. */
function fitted(data: BookmarkPages): BookmarkPages {
  const { ids, beyondLoaded } = selection.get();
  const lastSelected = beyondLoaded ? -1 : data.pages.findLastIndex(({ items }) => items.some(({ id }) => ids.has(id)));
  const count = Math.max(isNearTop() ? CHEAP_PAGES : data.pages.length, lastSelected + 2);
  const nextCursor = data.pages.at(-1)?.nextCursor;
  return lastSelected === data.pages.length - 1
    ? { pages: [...data.pages, { items: [], nextCursor }], pageParams: [...data.pageParams, nextCursor] }
    : { pages: data.pages.slice(0, count), pageParams: data.pageParams.slice(0, count) };
}

export async function readListsAgain(): Promise<void> {
  owed = undefined;
  changeLists(fitted);
  await keepingPlace(() => queryClient.invalidateQueries(lists));
}

/** Puts changed rows in place, and says whether anything was news. The echo of this tab's own edit is none. */
async function refreshRows(ids: string[]): Promise<boolean> {
  const held = (id: string): Bookmark | undefined => rows().find((row) => row.id === id);
  const news = new Map<string, Bookmark | undefined>();
  const listed = ids.filter(held);
  await Promise.all(
    listed.map(async (id) => {
      const asked = held(id);
      const read = await api.bookmarks.get(id).catch((error: unknown) => {
        if (isGone(error)) return undefined;
        throw error;
      });
      const now = read && asked && renewedRow(asked, read);
      // A row that was edited here in the meantime is newer than this answer, and its own echo will follow.
      if (held(id) === asked && JSON.stringify(now) !== JSON.stringify(asked)) news.set(id, now);
    }),
  );
  if (news.size === 0) return listed.length < ids.length;

  const renew = (row: Bookmark): Bookmark | [] => (news.has(row.id) ? (news.get(row.id) ?? []) : row);
  await keepingPlace(() =>
    changeLists((data) => ({
      ...data,
      pages: data.pages.map((page) => ({ ...page, items: page.items.flatMap(renew) })),
    })),
  );
  return true;
}

async function refreshLists(notice: ChangeNotice): Promise<void> {
  const isNews = 'ids' in notice ? await refreshRows(notice.ids).catch(() => undefined) : undefined;
  if (isNews === false) return;
  if (isNearTop() || (isNews && pages().length <= CHEAP_PAGES)) await readListsAgain();
  else owed = isNews ? (owed ?? 'new rows') : 'anything';
}

export async function refresh(notice: ChangeNotice): Promise<void> {
  // A read that is under way may have begun before the change, so it is let finish first.
  await queryClient.refetchQueries({ queryKey: libraryKeys.all, fetchStatus: 'fetching' }, { cancelRefetch: false });
  await Promise.all([
    refreshLists(notice),
    queryClient.invalidateQueries({
      queryKey: libraryKeys.all,
      predicate: ({ queryKey }) => queryKey[1] !== lists.queryKey[1],
    }),
  ]);
}

/** For someone far down a list, an import or a bulk edit costs one reading, at its end. */
export async function refreshWhenQuiet(): Promise<void> {
  if (owed === 'anything') await readListsAgain();
}

export function refreshOnReturnToTop(): void {
  if (owed && isNearTop()) void readListsAgain();
}
