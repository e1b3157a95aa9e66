import { type BookmarkData, isDead, type LibraryStats, type Page, type PageStatus } from '@dogear/shared/contracts';
import { nameOf } from '../../lib/format.ts';

export const STATUS_NAMES: Record<PageStatus, string> = {
  ok: 'Working',
  broken: 'Broken',
  unreachable: 'Unreachable',
  pending: 'Not checked yet',
  skipped: 'Not fetched',
};

/** The app calls every dead link broken, as the sidebar does. */
export const shownStatusOf = (page: Page): PageStatus => (isDead(page) ? 'broken' : page.status);

export const statusNameOf = (page: Page): string => STATUS_NAMES[shownStatusOf(page)];

/** The counts by the status that rows show, each with the search for those rows. */
export function linkHealthOf({ pages, dead }: LibraryStats): { status: PageStatus; q: string; count: number }[] {
  const broken = pages.find(({ status }) => status === 'broken')?.count ?? 0;
  return pages.map(({ status, count }) => {
    if (status === 'broken') return { status, q: 'is:dead', count: dead };
    if (status === 'unreachable') return { status, q: 'is:unreachable -is:dead', count: count - (dead - broken) };
    return { status, q: `is:${status}`, count };
  });
}

/** A sentence, if the copy is not of the bookmark's present address. */
export function copyOriginOf({ copy_url }: Page): string | undefined {
  if (copy_url === undefined) return undefined;
  if (copy_url === null) return 'The copy is of an earlier address.';
  return `The copy is of the earlier address, ${nameOf({ title: '', url: copy_url })}.`;
}

export const isFailing = ({ status }: Page): boolean => status === 'broken' || status === 'unreachable';

export const hasCopy = ({ page, deleted_at }: BookmarkData): boolean => page.has_copy === true && !deleted_at;

/** Asks for the day of saving, as a later snapshot may be of the error page, and leaves out any password. */
export const waybackUrl = ({ url, created_at }: BookmarkData): string =>
  `https://web.archive.org/web/${created_at.slice(0, 10).replaceAll('-', '')}/${url.replace(/^(\w+:\/\/)[^/?#]*@/, '$1')}`;
