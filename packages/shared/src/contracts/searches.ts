import * as z from 'zod';
import { textSchema, timeSchema } from './fields.ts';
import { LIMITS } from './limits.ts';
import { searchTextSchema } from './search/parse-query.ts';
import { timeZoneQuerySchema } from './time-zone.ts';

export const savedSearchSchema = z.object({
  id: z.string(),
  name: z.string(),
  q: z.string(),
  share_url: z.string().nullable(),
  /** Set while the public address shows nothing, until the search is shared again. */
  share_paused: z.literal(true).optional(),
});
export type SavedSearch = z.infer<typeof savedSearchSchema>;

export const newSavedSearchSchema = z.object(
  { name: textSchema(LIMITS.searchName).trim().min(1, 'must not be empty'), q: searchTextSchema },
  'must be a JSON object',
);
export type NewSavedSearch = z.output<typeof newSavedSearchSchema>;

export const savedSearchChangesSchema = newSavedSearchSchema.partial();
export type SavedSearchChanges = z.output<typeof savedSearchChangesSchema>;

/** With `q`, the preview is of the search as it would be after that change. */
export const sharePreviewQuerySchema = timeZoneQuerySchema.extend({ q: searchTextSchema.optional() });
export type SharePreviewQuery = z.output<typeof sharePreviewQuerySchema>;

const previewedLinkSchema = z.object({
  title: z.string(),
  /** The site of a web address, or the whole of another. */
  place: z.string(),
  description: z.string(),
  tags: z.array(z.string()),
  saved_at: timeSchema,
});

/** What a visitor would get: the heading, how many bookmarks, and the first page of them. */
export const sharePreviewSchema = z.object({
  heading: z.string(),
  count: z.int(),
  links: z.array(previewedLinkSchema),
  /** While the share is paused: up to 20 of the bookmarks that were not public before. Some may be in the trash. */
  held_back: z.array(previewedLinkSchema),
  /** A rename that it follows still runs or was cut short, so bookmarks with the old name may slip through. */
  rename_unfinished: z.boolean(),
});
export type SharePreview = z.infer<typeof sharePreviewSchema>;
