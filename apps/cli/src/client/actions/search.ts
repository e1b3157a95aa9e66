import { formatCount, LIMITS, SORTS } from '@dogear/shared/contracts';
import { printJson, say, write } from '../../terminal/output.ts';
import { EXIT, Refusal } from '../../terminal/refusal.ts';
import { BookmarkList, type ListFlags } from '../bookmark-list.ts';
import { withDogear } from '../connection/connect.ts';

const SCREENFUL = 20;

export interface SearchFlags extends ListFlags {
  sort?: string;
  limit?: number;
  count?: boolean;
}

export async function search(q: string, flags: SearchFlags): Promise<void> {
  const sort = SORTS.find((name) => name === (flags.sort ?? 'newest'));
  if (!sort) throw new Refusal(`--sort must be one of ${SORTS.join(', ')}.`, EXIT.usage);
  const isForPerson = process.stdout.isTTY && !flags.json;
  const limit = flags.limit ?? (isForPerson ? SCREENFUL : Infinity);

  await withDogear(async ({ bookmarks }) => {
    if (flags.count) {
      const count = await bookmarks.count({ q });
      return flags.json ? printJson({ count }) : write(`${count}\n`);
    }
    const list = new BookmarkList(flags);
    let cursor: string | undefined;
    do {
      const page = await bookmarks.list({ q, sort, cursor, limit: Math.min(limit - list.count, LIMITS.pageSize) });
      await list.print(page.items);
      cursor = page.nextCursor;
    } while (cursor !== undefined && list.count < limit);
    await list.end();

    if (!isForPerson) return;
    if (list.count === 0) {
      const near = await bookmarks.spelling(q);
      say(near ? `Nothing matches. Did you mean: ${near}` : 'Nothing matches.');
    } else if (cursor !== undefined && flags.limit === undefined) {
      say(`These are ${list.count} of ${formatCount(await bookmarks.count({ q }))}. For more, use --limit or a pipe.`);
    }
  });
}
