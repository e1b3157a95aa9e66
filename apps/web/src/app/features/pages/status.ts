import type { BookmarkData, Page, PageStatus } from '@dogear/shared/contracts';

export const STATUS_NAMES: Record<PageStatus, string> = {
  ok: 'Working',
  broken: 'Broken',
  unreachable: 'Unreachable',
  pending: 'Not checked yet',
  skipped: 'Not fetched',
};

export const isFailing = ({ status }: Page): boolean => status === 'broken' || status === 'unreachable';

export const hasCopy = ({ page, deleted_at }: BookmarkData): boolean => page.has_copy === true && !deleted_at;

/** Asks for the day of saving, as a later snapshot may be of the error page, and leaves out any password. */
export const waybackUrl = ({ url, created_at }: BookmarkData): string =>
  `https://web.archive.org/web/${created_at.slice(0, 10).replaceAll('-', '')}/${url.replace(/^(\w+:\/\/)[^/?#]*@/, '$1')}`;
