import type { BookmarkData, BookmarkFields, Page } from '@dogear/shared/contracts';

/** Two values of `due` that come before any time: someone is waiting for the page, or it came in an import. */
export const AT_ONCE = 0;
export const IN_TURN = 1;

/** When a page is to be fetched next. */
export interface CheckPlan {
  /** In seconds since 1970. Missing for never. */
  due?: number;
  /** How many fetches in a row could not reach it. */
  failures?: number;
  /** The time of the first of them, in milliseconds. A request starts the count again, but not this. */
  failing_since?: number;
  requested_at?: string;
  /** What the request said about replacing the copy with a different text. */
  replace?: boolean;
}

/** A bookmark as it is stored. Everything else that a store keeps about it is derived from this. */
export interface BookmarkRecord extends BookmarkFields {
  id: number;
  created_at: string;
  updated_at: string;
  deleted_at: string | null;
  page: Page;
  check?: CheckPlan;
  /** The import that created it, its entry's number in the file, and whether it was since edited or that import undone. */
  origin?: { import_id: string; entry: number; since?: 'edited' | 'undone' };
}

export type RecordChanges = Partial<Omit<BookmarkRecord, 'id'>>;
export type NewRecord = RecordChanges & { url: string };

/** A new bookmark needs no plan to be in the queue. */
export function dueOf({ check, page, origin }: BookmarkRecord): number | undefined {
  if (check || page.status !== 'pending') return check?.due;
  return origin ? IN_TURN : AT_ONCE;
}

export function blankRecord(id: number, now: string): BookmarkRecord {
  return {
    id,
    url: '',
    rating: null,
    title: '',
    description: '',
    notes: '',
    tags: [],
    folder: [],
    unread: false,
    archived: false,
    created_at: now,
    updated_at: now,
    deleted_at: null,
    page: { status: 'pending' },
  };
}

export function toBookmarkData(profileId: string, record: BookmarkRecord): BookmarkData {
  return {
    id: String(record.id),
    profile_id: profileId,
    url: record.url,
    rating: record.rating,
    title: record.title,
    description: record.description,
    notes: record.notes,
    tags: record.tags,
    folder: record.folder,
    unread: record.unread,
    archived: record.archived,
    created_at: record.created_at,
    updated_at: record.updated_at,
    deleted_at: record.deleted_at,
    page: record.page,
  };
}
