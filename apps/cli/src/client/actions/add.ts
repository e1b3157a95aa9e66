import { ApiError, type DogearClient } from '@dogear/shared/client';
import {
  type BookmarkChanges,
  bookmarkChangesSchema,
  type BookmarkData,
  bookmarkUrlSchema,
  type MergeReport,
  type SaveFields,
  savesIn,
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

function tell({ outcome, kept }: MergeReport, url: string): void {
  if (outcome === 'created') return;
  const was = outcome === 'restored' ? 'is back from the trash' : 'was already saved';
  const keeps = kept.length > 0 ? `, and keeps its ${kept.join(', ')}` : '';
  say(`${quoted(url)} ${was}${keeps}.${kept.includes('title') ? ' The other title is in its notes.' : ''}`);
}

/** Gives no bookmark if this one link is refused. A fault that every link would meet is thrown. */
async function save(client: DogearClient, fields: SaveFields): Promise<BookmarkData[]> {
  const { url } = fields;
  const refuse = (reason: string): [] => {
    failItem(`${quoted(url)} was not saved: ${reason}`);
    return [];
  };
  const fault = bookmarkUrlSchema.safeParse(url).error?.issues[0];
  if (fault) return refuse(`a URL ${fault.message}.`);
  try {
    const { bookmark, ...report } = await client.bookmarks.save(fields);
    tell(report, bookmark.url);
    return [bookmark];
  } catch (error) {
    if (error instanceof ApiError && error.status === 400) return refuse(faultsOf(error));
    throw error;
  }
}

export async function add(urls: string[], flags: AddFlags): Promise<void> {
  const fields = fieldsOf(flags);
  await withDogear(async (client) => {
    const list = new BookmarkList(flags);
    for await (const url of itemsOf(urls, 'the URLs')) {
      const saved: BookmarkData[] = [];
      for (const each of savesIn({ ...fields, url })) saved.push(...(await save(client, each)));
      await list.print(saved).catch((error: unknown) => {
        // The other links are still to be saved, though nobody reads about it.
        if (!(error instanceof OutputClosed)) throw error;
      });
    }
    await list.end();
  });
}
