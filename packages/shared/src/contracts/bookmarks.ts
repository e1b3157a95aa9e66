import * as z from 'zod';
import { flagSchema, givenTimeSchema, textSchema, timeSchema } from './fields.ts';
import { folderSchema } from './folders.ts';
import { formatCount, LIMITS } from './limits.ts';
import { pageSchema } from './pages.ts';
import { searchTextSchema } from './search/parse-query.ts';
import { tagsSchema } from './tags.ts';
import { timeZoneQuerySchema } from './time-zone.ts';
import { bookmarkUrlSchema } from './url.ts';

const RATING_RULE = 'must be a whole number from 0 to 10, or null';

export const ratingSchema = z.union(
  [
    z.int(RATING_RULE).min(0, RATING_RULE).max(10, RATING_RULE),
    z
      .string()
      .regex(/^(?:\d|10)$/, RATING_RULE)
      .transform(Number),
    z.null(),
  ],
  RATING_RULE,
);

export const KEPT_FIELDS = ['title', 'folder', 'rating'] as const;
export type KeptField = (typeof KEPT_FIELDS)[number];

export const mergeReportSchema = z.object({
  outcome: z.enum(['created', 'restored', 'merged', 'unchanged']),
  /** Where the bookmark keeps its own value, though another was given. */
  kept: z.array(z.enum(KEPT_FIELDS)),
});
export type MergeReport = z.infer<typeof mergeReportSchema>;

export const bookmarkSchema = z.object({
  id: z.string(),
  profile_id: z.string(),
  url: z.string(),
  rating: z.int().min(0).max(10).nullable(),
  title: z.string(),
  description: z.string(),
  notes: z.string(),
  tags: z.array(z.string()),
  folder: z.array(z.string()),
  unread: z.boolean(),
  archived: z.boolean(),
  created_at: timeSchema,
  updated_at: timeSchema,
  deleted_at: timeSchema.nullable(),
  page: pageSchema,
  /** Only in search results: the part of the page's text that matched. */
  passage: z.string().optional(),
  /** Only in the answer to a save with `merge: true`. */
  merge: mergeReportSchema.optional(),
});
export type BookmarkData = z.infer<typeof bookmarkSchema>;

/** Every edit moves `updated_at` on, so a row of a list is enough to make a conditional request. */
export const bookmarkEtag = ({ updated_at }: Pick<BookmarkData, 'updated_at'>): string =>
  `"${Date.parse(updated_at).toString(36)}"`;

const editableSchema = z.object(
  {
    url: bookmarkUrlSchema,
    rating: ratingSchema,
    title: textSchema(LIMITS.title),
    description: textSchema(LIMITS.text),
    notes: textSchema(LIMITS.text),
    tags: tagsSchema,
    folder: folderSchema,
    unread: flagSchema,
    archived: flagSchema,
  },
  'must be a JSON object',
);
export type BookmarkFields = z.output<typeof editableSchema>;

export const bookmarkChangesSchema = editableSchema.partial();
export type BookmarkChanges = z.output<typeof bookmarkChangesSchema>;

export const newBookmarkSchema = bookmarkChangesSchema.extend({
  url: bookmarkUrlSchema,
  created_at: givenTimeSchema.optional(),
  default_title: textSchema(LIMITS.title).optional().meta({
    description: "A title that nobody chose, such as the page's own. It is used only where there is no other.",
  }),
  merge: flagSchema
    .optional()
    .meta({ description: 'Adds to the bookmark that has this link, in the trash or not, and overwrites nothing.' }),
});
export type NewBookmark = z.output<typeof newBookmarkSchema>;

export const saveFieldsSchema = newBookmarkSchema.omit({ merge: true });
export type SaveFields = z.output<typeof saveFieldsSchema>;

export const lookupQuerySchema = z.object({
  url: bookmarkUrlSchema,
  /** `true` also looks in the trash. */
  trashed: z.stringbool().default(false),
});
export type LookupQuery = z.output<typeof lookupQuerySchema>;

export const SORTS = ['newest', 'oldest', 'updated', 'title', 'rating', 'relevance'] as const;
export type Sort = (typeof SORTS)[number];

const LIMIT_RULE = `must be a whole number from 1 to ${formatCount(LIMITS.pageSize)}`;

export const searchQuerySchema = z.object({ q: searchTextSchema.default(''), ...timeZoneQuerySchema.shape });
export type SearchQuery = z.output<typeof searchQuerySchema>;

export const listQuerySchema = searchQuerySchema.extend({
  sort: z.enum(SORTS, `must be one of ${SORTS.join(', ')}`).default('newest'),
  limit: z.coerce.number(LIMIT_RULE).int(LIMIT_RULE).min(1, LIMIT_RULE).max(LIMITS.pageSize, LIMIT_RULE).default(50),
  cursor: z.string('must be a string').optional(),
});
export type ListQuery = z.output<typeof listQuerySchema>;

/** `GET /bookmarks/spelling?q=`: a query near to `q` that finds something, when `q` finds nothing. */
export const spellingSchema = z.object({ suggestion: z.string().nullable() });
export type Spelling = z.infer<typeof spellingSchema>;
