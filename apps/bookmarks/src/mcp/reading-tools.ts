import { searchQuerySchema, SORTS } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import * as z from 'zod';
import { bookmarkId, brief, tool } from './tool.ts';

/** About 5,000 tokens of English. */
const RESULT_LENGTH = 20_000;

const READS = { scope: 'bookmarks:read', annotations: { readOnlyHint: true, openWorldHint: false } } as const;

const searchBookmarks = tool({
  ...READS,
  name: 'search_bookmarks',
  title: 'Search bookmarks',
  description:
    "Finds the user's bookmarks by title, URL, description, notes, tags and the saved text of their pages. It matches " +
    'words, not meaning, so use a few distinctive ones. Gives the total and one page of bookmarks. A text that ends ' +
    'in … was cut: read_bookmark has all of it.',
  inputSchema: z.strictObject({
    query: searchQuerySchema.shape.q.describe(
      'Empty for everything. All words must match, ignoring case and accents. Also: a or b, -without, "a phrase", ' +
        '( ), #tag, tag:"two words", site:example.org, folder:Dev/Rust, rating:>=7, after:2024-01-31, before:2025, ' +
        'is:unread, is:archived, is:untagged, is:broken, is:dead, is:trashed.',
    ),
    sort: z.enum(SORTS).default('relevance').describe('With no words to rank by, relevance is newest first.'),
    limit: z.int().min(1).max(50).default(10).describe('At most this many; fewer if they are long.'),
    cursor: z.string().optional().describe('The next_cursor of the page before, with the same query and sort.'),
  }),
  async run({ query: q, sort, limit, cursor }, profileId, { search, passages }) {
    const total = await search.count(profileId, q);
    // Asking again for fewer, where dropping some would leave the cursor past them.
    for (let size = limit; ; size = Math.ceil(size / 2)) {
      const { records, byPage, nextCursor } = await search.list(profileId, { q, sort, limit: size, cursor });
      const matched = await passages.of(profileId, q, byPage);
      const bookmarks = records.map((record) => ({ ...brief(record), passage: matched.get(record.id) }));
      if (size === 1 || JSON.stringify(bookmarks).length <= RESULT_LENGTH) {
        return { total, bookmarks, next_cursor: nextCursor };
      }
    }
  },
});

const readBookmark = tool({
  ...READS,
  name: 'read_bookmark',
  title: 'Read a saved page',
  description:
    "Reads the saved copy of a bookmark's page as plain text, even if the site is gone. A bookmark has one if it " +
    'shows has_copy. Can also read the whole of its notes or description. A long text comes in pieces: to go on, ' +
    'pass next_offset as offset.',
  inputSchema: z.strictObject({
    id: bookmarkId,
    part: z.enum(['page', 'notes', 'description', 'title', 'url']).default('page').describe('Which text to read.'),
    offset: z.int().min(0).default(0).describe('Where to start, in characters.'),
  }),
  async run({ id, part, offset }, profileId, { bookmarks, copies }) {
    const record = await bookmarks.get(profileId, id);
    const copy = part === 'page' ? await copies.of(profileId, record) : undefined;
    const whole = part === 'page' ? copy?.text : record[part];
    if (whole === undefined) {
      const { status, reason = `Its status is "${status}".` } = record.page;
      throw new Problem(404, 'copy_not_found', `There is no saved copy of this page. ${reason}`);
    }
    // A piece never ends in half a character.
    const text = whole.slice(offset, offset + RESULT_LENGTH).replace(/[\uD800-\uDBFF]$/, '');
    const end = offset + text.length;
    return {
      bookmark: brief(record),
      fetched_at: copy?.fetched_at,
      length: whole.length,
      next_offset: text !== '' && end < whole.length ? end : undefined,
      text,
    };
  },
});

const listTags = tool({
  ...READS,
  name: 'list_tags',
  title: 'List tags',
  description:
    "Lists the user's tags with the number of bookmarks that have each, the most used first. Look here before " +
    'tagging, to use their own tags instead of making near duplicates.',
  inputSchema: z.strictObject({
    prefix: z.string().default('').describe('Only tags that start with this, ignoring case and accents.'),
    limit: z.int().min(1).max(500).default(100),
  }),
  async run({ prefix, limit }, profileId, services) {
    const all = await services.tags.list(profileId, { prefix });
    let room = RESULT_LENGTH;
    const tags = all.slice(0, limit).filter((tag) => (room -= JSON.stringify(tag).length + 1) >= 0);
    return { total: all.length, tags };
  },
});

export const READING_TOOLS = [searchBookmarks, readBookmark, listTags];
