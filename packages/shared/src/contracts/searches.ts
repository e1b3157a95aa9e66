import * as z from 'zod';
import { textSchema } from './fields.ts';
import { LIMITS } from './limits.ts';
import { searchTextSchema } from './search/parse-query.ts';

export const savedSearchSchema = z.object({
  id: z.string(),
  name: z.string(),
  q: z.string(),
  share_url: z.string().nullable(),
});
export type SavedSearch = z.infer<typeof savedSearchSchema>;

export const newSavedSearchSchema = z.object(
  { name: textSchema(LIMITS.searchName).trim().min(1, 'must not be empty'), q: searchTextSchema },
  'must be a JSON object',
);
export type NewSavedSearch = z.output<typeof newSavedSearchSchema>;

export const savedSearchChangesSchema = newSavedSearchSchema.partial();
export type SavedSearchChanges = z.output<typeof savedSearchChangesSchema>;
