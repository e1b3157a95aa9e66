import type { DogearClient } from '@dogear/shared/client';
import { type BulkEdit, bookmarkUrlSchema, idSchema, LIMITS } from '@dogear/shared/contracts';
import * as z from 'zod';
import { printJson, say, write } from '../../terminal/output.ts';
import { EXIT, Refusal } from '../../terminal/refusal.ts';
import { safeLine } from '../../terminal/safe-text.ts';
import { withDogear } from '../connection/connect.ts';
import { itemsOf } from '../items.ts';
import { failItem } from '../run-to-exit.ts';
import { counted, quoted } from '../wording.ts';

export interface TagFlags {
  json?: boolean;
  remove?: string[];
}

export interface RmFlags {
  json?: boolean;
  restore?: boolean;
}

interface Outcome {
  /** How many bookmarks changed. */
  count: number;
  missing: string[];
}

async function idOf({ bookmarks }: DogearClient, target: string): Promise<string | undefined> {
  if (/^\d+$/.test(target)) return idSchema.safeParse(target).success ? String(Number(target)) : undefined;
  return bookmarkUrlSchema.safeParse(target).success ? (await bookmarks.lookup(target))?.id : undefined;
}

async function unknownAmong({ bookmarks }: DogearClient, ids: string[]): Promise<string[]> {
  const lines = (await (await bookmarks.export('ndjson', { ids })).text()).split('\n').filter(Boolean);
  const rowSchema = z.object({ id: z.string() });
  const known = new Set(lines.map((line) => rowSchema.parse(JSON.parse(line)).id));
  return ids.filter((id) => !known.has(id));
}

async function editAll(client: DogearClient, targets: string[], edit: BulkEdit): Promise<Outcome> {
  const outcome: Outcome = { count: 0, missing: [] };
  // All input is read before anything changes, since it may come from a search that is still running.
  const found = new Set<string>();
  for await (const item of itemsOf(targets, 'ids or URLs')) {
    // The first column, so that the rows of `dogear search` serve as they are.
    const [target = ''] = item.split('\t');
    const id = await idOf(client, target);
    if (id === undefined) outcome.missing.push(target);
    else found.add(id);
  }
  const all = [...found];
  for (let start = 0; start < all.length; start += LIMITS.pageSize) {
    const ids = all.slice(start, start + LIMITS.pageSize);
    const { count } = await client.bookmarks.bulk({ ...edit, ids });
    outcome.count += count;
    // The others are either as they should be already, or not there.
    if (count < ids.length) outcome.missing.push(...(await unknownAmong(client, ids)));
  }
  for (const target of outcome.missing)
    failItem(`You have no bookmark ${quoted(target)}: find its id with "dogear search".`);
  return outcome;
}

const listTags = (flags: TagFlags): Promise<void> =>
  withDogear(async (client) => {
    const tags = await client.tags.list();
    await (flags.json
      ? printJson(tags)
      : write(tags.map(({ name, count }) => `${count}\t${safeLine(name)}\n`).join('')));
  });

export async function tag(target: string | undefined, tags: string[], flags: TagFlags): Promise<void> {
  if (target === undefined && !flags.remove) return listTags(flags);
  if (target === undefined || (tags.length === 0 && !flags.remove)) {
    throw new Refusal('Name a bookmark and its tags, as in "dogear tag 12 rust --remove draft".', EXIT.usage);
  }
  await withDogear(async (client) => {
    const outcome = await editAll(client, [target], { add_tags: tags, remove_tags: flags.remove });
    if (flags.json) await printJson(outcome);
    else say(`Changed the tags of ${counted(outcome.count, 'bookmark')}.`);
  });
}

export const rm = (targets: string[], { json, restore }: RmFlags): Promise<void> =>
  withDogear(async (client) => {
    const outcome = await editAll(client, targets, { trash: !restore });
    const bookmarks = counted(outcome.count, 'bookmark');
    if (json) await printJson(outcome);
    else say(restore ? `Restored ${bookmarks}.` : `Moved ${bookmarks} to the trash.`);
  });
