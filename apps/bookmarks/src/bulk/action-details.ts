import type { ActionDetails, BulkEdit } from '@dogear/shared/contracts';
import { clip } from '../clip.ts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';

const TEXT_LENGTH = 200;
const TAGS = 10;

export const folderText = (path: readonly string[]): string => clip(path.join(' / '), TEXT_LENGTH);

export const titleOf = ({ title, url }: BookmarkRecord): string => clip(title.trim() || url, TEXT_LENGTH);

export function bulkDetails({ set, add_tags, remove_tags, trash }: BulkEdit): ActionDetails {
  const fields = Object.entries(set ?? {}).map(([field, value]) => {
    const flat = Array.isArray(value) ? value.join(field === 'folder' ? ' / ' : ', ') : value;
    return [field, typeof flat === 'string' ? clip(flat, TEXT_LENGTH) : flat] as const;
  });
  return {
    ...(set && { set: Object.fromEntries(fields) }),
    ...(add_tags && { add_tags: add_tags.slice(0, TAGS) }),
    ...(remove_tags && { remove_tags: remove_tags.slice(0, TAGS) }),
    ...(trash !== undefined && { trash }),
  };
}
