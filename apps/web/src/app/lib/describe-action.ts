import type { ActionDetails, UndoableAction } from '@dogear/shared/contracts';
import { countOf, nameOf } from './format.ts';
import type { Report } from './toasts.ts';

/** The edits that one verb tells. */
function verbOf({ set = {}, trash }: ActionDetails): string | undefined {
  if (trash !== undefined) return trash ? 'Deleted' : 'Restored';
  if (Object.keys(set).length !== 1) return undefined;
  if ('archived' in set) return set.archived ? 'Archived' : 'Unarchived';
  if ('rating' in set) return set.rating === null ? 'Cleared the rating of' : 'Rated';
  return undefined;
}

function sentenceOf({ set = {}, add_tags = [], remove_tags = [] }: ActionDetails, them: string): string {
  const fields = Object.keys(set);
  const tags = [...add_tags, ...remove_tags];
  if (fields.length === 0 && tags.length > 1) return `Changed the tags of ${them}`;
  if (fields.length === 0 && tags[0])
    return add_tags[0] ? `Added ${tags[0]} to ${them}` : `Took ${tags[0]} off ${them}`;
  if (fields.length + tags.length > 1) return `Changed ${them}`;
  if ('unread' in set) return `Marked ${them} as ${set.unread ? 'unread' : 'read'}`;
  if ('folder' in set) return `Moved ${them} to ${set.folder || 'no folder'}`;
  return `Changed the ${fields[0] ?? 'details'} of ${them}`;
}

/** Says what an action did, for its toast and for the list of recent changes. */
export function describeAction({
  action,
  count,
  details = {},
}: Pick<UndoableAction, 'action' | 'count' | 'details'>): Report {
  const { from, to } = details;
  // The server gives the address of a bookmark that has no title.
  const title = details.title?.match(/^https?:\/\/\S+$/i) ? nameOf({ title: '', url: details.title }) : details.title;
  const them = count === undefined ? 'some bookmarks' : countOf(count, 'bookmark');
  switch (action) {
    case 'tag_rename':
      return { message: from ? `Renamed the tag ${from} to ${to}` : 'Renamed a tag' };
    case 'tag_delete':
      return { message: `Took ${from ? `the tag ${from}` : 'a tag'} off ${them}` };
    case 'folder_move':
      return { message: from ? `Moved the folder ${from} to ${to || 'the top level'}` : 'Moved a folder' };
    case 'bulk_edit': {
      const verb = verbOf(details);
      if (verb) return title ? { message: verb, subject: title } : { message: `${verb} ${them}` };
      return { message: sentenceOf(details, them) + (title ? ':' : ''), subject: title };
    }
  }
}
