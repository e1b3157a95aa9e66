import { urlKey } from '@dogear/shared/contracts';
import { AT_ONCE, type BookmarkRecord, type RecordChanges } from '../library/bookmark-record.ts';

/**
 * What becomes of a bookmark's page when it gets another address. The state of the old page says nothing about the new
 * one, but the copy stays until the new address gives a page to take its place.
 */
export function pageAfterAddressEdit({ url, page }: BookmarkRecord, newUrl: string): RecordChanges {
  const { has_copy, copy_url = url } = page;
  const isBackAtCopy = copy_url !== null && urlKey(copy_url) === urlKey(newUrl);
  return {
    page: { status: 'pending', ...(has_copy && { has_copy, ...(!isBackAtCopy && { copy_url }) }) },
    check: { due: AT_ONCE },
  };
}
