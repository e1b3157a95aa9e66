import * as z from 'zod';
import { textSchema } from './fields.ts';
import { LIMITS } from './limits.ts';

export const cleanTag = (tag: string): string =>
  tag
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/^[# ]+/, '')
    .trimEnd();

/** Tags with one key are one tag. Case is ignored; accents are not. */
export const tagKey = (tag: string): string => tag.toLowerCase().toUpperCase().toLowerCase().normalize('NFC');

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
