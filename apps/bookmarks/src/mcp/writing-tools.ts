import { bookmarkChangesSchema, bookmarkUrlSchema, tagsSchema } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import * as z from 'zod';
import { alreadySaved } from '../bookmarks/errors.ts';
import { bookmarkId, brief, tool } from './tool.ts';

const { shape } = bookmarkChangesSchema;

const FIELDS = {
  title: shape.title,
  description: shape.description.describe('What the page is about. It shows in public shares.'),
  notes: shape.notes.describe("The user's private notes, in Markdown."),
  folder: shape.folder.describe('The path from the top, as in ["Dev", "Rust"]; [] for no folder.'),
  rating: shape.rating.describe('0 to 10, or null for none.'),
  unread: shape.unread.describe('True puts it on the list of things to read.'),
  archived: shape.archived,
};

const saveBookmark = tool({
  name: 'save_bookmark',
  title: 'Save a bookmark',
  description:
    'Saves a link. Only url is needed: where fetching is on, Dogear soon fills in a missing title and keeps a copy ' +
    'of the page. A link that is already saved is left as it is, and the error gives its id for edit_bookmark.',
  scope: 'bookmarks:write',
  annotations: { readOnlyHint: false, destructiveHint: false, idempotentHint: true, openWorldHint: true },
  inputSchema: z.strictObject({
    url: bookmarkUrlSchema,
    tags: shape.tags.describe('Tags may hold spaces. Prefer those that list_tags shows.'),
    ...FIELDS,
  }),
  async run(given, profileId, { bookmarks }) {
    const existing = await bookmarks.lookup(profileId, given.url);
    if (existing) {
      const { code, message } = alreadySaved(existing);
      throw new Problem(409, code, `${message} Its id is ${existing.id}; edit_bookmark can change it.`);
    }
    // A link in the trash comes back with all that it held, which the assistant has not seen.
    return brief((await bookmarks.save(profileId, given)).record);
  },
});

const editBookmark = tool({
  name: 'edit_bookmark',
  title: 'Edit a bookmark',
  description:
    'Changes one bookmark. A field that is left out stays as it is, and so do tags that are not named. A field that ' +
    'is given is replaced whole: to add to the notes, first read all of them with read_bookmark. ' +
    'If the answer has paused_shares, tell the user: those public links stay off until they review them in Dogear.',
  scope: 'bookmarks:write',
  annotations: { readOnlyHint: false, destructiveHint: true, idempotentHint: true, openWorldHint: false },
  inputSchema: z.strictObject({
    id: bookmarkId,
    add_tags: tagsSchema.optional(),
    remove_tags: tagsSchema.optional(),
    ...FIELDS,
  }),
  async run({ id, add_tags, remove_tags, ...set }, profileId, { bookmarks, bulk }) {
    // A bulk edit would pass over a missing bookmark, and change one in the trash.
    await bookmarks.get(profileId, id);
    const { paused_shares } = await bulk.edit(profileId, { ids: [String(id)], add_tags, remove_tags, set });
    return { ...brief(await bookmarks.get(profileId, id)), paused_shares };
  },
});

export const WRITING_TOOLS = [saveBookmark, editBookmark];
