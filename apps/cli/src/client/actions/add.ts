import { ApiError, type DogearClient } from '@dogear/shared/client';
import {
  type BookmarkChanges,
  bookmarkChangesSchema,
  type BookmarkData,
  bookmarkUrlSchema,
} from '@dogear/shared/contracts';
import { OutputClosed, say } from '../../terminal/output.ts';
import { EXIT, Refusal } from '../../terminal/refusal.ts';
import { BookmarkList } from '../bookmark-list.ts';
import { withDogear } from '../connection/connect.ts';
import { faultsOf } from '../connection/explain.ts';
import { itemsOf } from '../items.ts';
import { failItem } from '../run-to-exit.ts';
import { quoted } from '../wording.ts';

export interface AddFlags {
  json?: boolean;
  tag?: string[];
  title?: string;
  description?: string;
  notes?: string;
  rating?: string;
  folder?: string;
  unread?: boolean;
}

function fieldsOf({ tag, folder, ...others }: AddFlags): BookmarkChanges {
  const { data, error } = bookmarkChangesSchema.safeParse({ ...others, tags: tag, folder: folder?.split('/') });
  if (!error) return data;
  const [issue] = error.issues;
  throw new Refusal(`The ${String(issue?.path[0])} ${issue?.message}.`, EXIT.usage);
}

/** As in an import, tags are joined and empty fields filled, and nothing is overwritten. */
async function mergeInto(
  client: DogearClient,
  id: string,
  { tags = [], ...fields }: BookmarkChanges,
): Promise<BookmarkData> {
  const saved = await client.bookmarks.get(id);
  const differing = (Object.keys(fields) as (keyof typeof fields)[]).filter(
    (name) => fields[name] !== undefined && String(fields[name]) !== String(saved[name]),
  );
  const kept = differing.filter((name) => saved[name] !== false && String(saved[name] ?? '') !== '');
  const filled = differing.filter((name) => !kept.includes(name));
  say(`${quoted(saved.url)} was already saved${kept.length > 0 ? `, and keeps its ${kept.join(', ')}` : ''}.`);
  if (filled.length === 0 && tags.length === 0) return saved;
  const changes = { ...Object.fromEntries(filled.map((name) => [name, fields[name]])), tags: [...saved.tags, ...tags] };
  return client.bookmarks.update(id, changes, { ifMatch: saved.etag });
}

/** Gives no bookmark if this one link is refused. A fault that every link would meet is thrown. */
async function save(client: DogearClient, url: string, fields: BookmarkChanges): Promise<BookmarkData[]> {
  const refuse = (reason: string): [] => {
    failItem(`${quoted(url)} was not saved: ${reason}`);
    return [];
  };
  const fault = bookmarkUrlSchema.safeParse(url).error?.issues[0];
  if (fault) return refuse(`a URL ${fault.message}.`);
  try {
    const saved = await client.bookmarks.create({ ...fields, url }).catch((error: unknown) => {
      if (error instanceof ApiError && error.existingId) return mergeInto(client, error.existingId, fields);
      throw error;
    });
    return [saved];
  } catch (error) {
    if (error instanceof ApiError && [400, 412].includes(error.status)) return refuse(faultsOf(error));
    throw error;
  }
}

export async function add(urls: string[], flags: AddFlags): Promise<void> {
  const fields = fieldsOf(flags);
  await withDogear(async (client) => {
    const list = new BookmarkList(flags);
    for await (const url of itemsOf(urls, 'the URLs')) {
      await list.print(await save(client, url, fields)).catch((error: unknown) => {
        // The other links are still to be saved, though nobody reads about it.
        if (!(error instanceof OutputClosed)) throw error;
      });
    }
    await list.end();
  });
}
