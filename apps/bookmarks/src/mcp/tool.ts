import { idSchema, type Scope } from '@dogear/shared/contracts';
import type { ToolAnnotations } from '@modelcontextprotocol/server';
import * as z from 'zod';
import { clip } from '../clip.ts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import type { ToolServices } from './tool-services.ts';

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  name: string;
  title: string;
  description: string;
  scope: Scope;
  annotations: ToolAnnotations;
  inputSchema: Input;
  run(this: void, input: z.output<Input>, profileId: string, services: ToolServices): Promise<object>;
}

/** Gives `run` the type of its input. */
export const tool = <Input extends z.ZodObject>(definition: Tool<Input>): Tool => definition;

/** Models send an id that looks like a number as one. */
export const bookmarkId = z
  .union([idSchema, z.int().min(0)])
  .transform(Number)
  .describe("The bookmark's id, as search_bookmarks or save_bookmark gave it.");

const TEXT_LENGTH = 300;
const URL_LENGTH = 2_000;
const TAGS = 30;

/** A bookmark in few tokens: long texts are cut, and a field with nothing to say is left out. */
export function brief(record: BookmarkRecord): object {
  const { tags, folder, page } = record;
  return {
    id: String(record.id),
    url: clip(record.url, URL_LENGTH),
    title: clip(record.title, TEXT_LENGTH) || undefined,
    description: clip(record.description, TEXT_LENGTH) || undefined,
    notes: clip(record.notes, TEXT_LENGTH) || undefined,
    tags: tags.length > 0 ? tags.slice(0, TAGS) : undefined,
    more_tags: tags.length > TAGS ? tags.length - TAGS : undefined,
    folder: folder.length > 0 ? folder : undefined,
    rating: record.rating ?? undefined,
    unread: record.unread || undefined,
    archived: record.archived || undefined,
    trashed: record.deleted_at ? true : undefined,
    saved: record.created_at.slice(0, 10),
    page: page.status === 'ok' ? undefined : page.status,
    has_copy: page.has_copy,
  };
}
