import * as z from 'zod';
import { textSchema } from './fields.ts';
import { LIMITS } from './limits.ts';

const PLAIN_TAG = /^\w[!-~]*$/;

export const cleanTag = (tag: string): string =>
  PLAIN_TAG.test(tag)
    ? tag
    : tag
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .replace(/^[# ]+/, '')
        .trimEnd();

/** Tags with one key are one tag. Case is ignored; accents are not. */
export const tagKey = (tag: string): string =>
  PLAIN_TAG.test(tag) ? tag.toLowerCase() : tag.toLowerCase().toUpperCase().toLowerCase().normalize('NFC');

/** Keeps the first spelling of each tag. */
export function distinctTags(tags: readonly string[]): string[] {
  const byKey = new Map<string, string>();
  for (const tag of tags) {
    const key = tagKey(tag);
    if (key && !byKey.has(key)) byKey.set(key, tag);
  }
  return [...byKey.values()];
}

const cleanedTagSchema = z.string('must be a string').overwrite(cleanTag).pipe(textSchema(LIMITS.tag));

export const tagsSchema = z
  .array(cleanedTagSchema, 'must be an array of strings')
  .max(LIMITS.tags, `must have at most ${LIMITS.tags} tags`)
  .overwrite(distinctTags);

export const tagNameSchema = cleanedTagSchema.refine((name) => name !== '', 'must not be empty');

export const tagRenameSchema = z.object({ name: tagNameSchema }, 'must be a JSON object');
export type TagRename = z.output<typeof tagRenameSchema>;

export const tagCountSchema = z.object({ name: z.string(), count: z.int() });
export type TagCount = z.infer<typeof tagCountSchema>;

const LIMIT_RULE = 'must be a whole number from 1 up';

export const tagsQuerySchema = z.object({
  prefix: z.string('must be a string').default(''),
  limit: z.coerce.number(LIMIT_RULE).int(LIMIT_RULE).min(1, LIMIT_RULE).optional(),
});
export type TagsQuery = z.output<typeof tagsQuerySchema>;

export const tagSuggestionsQuerySchema = z.object({
  url: textSchema(LIMITS.url).default(''),
  title: textSchema(LIMITS.title).default(''),
});
export type TagSuggestionsQuery = z.output<typeof tagSuggestionsQuerySchema>;

export const tagSuggestionSchema = z.object({ name: z.string() });
export type TagSuggestion = z.infer<typeof tagSuggestionSchema>;
