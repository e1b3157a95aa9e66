import { type BookmarkChanges, type BookmarkFields, distinctTags } from '@dogear/shared/contracts';

/** What saving a link again adds to its bookmark. Nothing is overwritten, and adding it twice changes nothing more. */
export function additionsTo(existing: BookmarkFields, given: BookmarkChanges): Omit<BookmarkChanges, 'folder'> {
  const tags = distinctTags([...existing.tags, ...(given.tags ?? [])]);
  const notes = given.notes?.trim() ?? '';
  return {
    ...(!existing.title && given.title && { title: given.title }),
    ...(!existing.description && given.description && { description: given.description }),
    ...(!existing.notes.includes(notes) && { notes: existing.notes ? `${existing.notes}\n\n${notes}` : notes }),
    ...(tags.length > existing.tags.length && { tags }),
    ...(existing.rating === null && typeof given.rating === 'number' && { rating: given.rating }),
    ...(!existing.unread && given.unread && { unread: true }),
  };
}
