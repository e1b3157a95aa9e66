import type { BookmarkRecord } from '../library/bookmark-record.ts';
import type { Draft } from '../library/draft.ts';
import type { Library } from '../library/library.ts';
import { letOthersIn } from '../library/turns.ts';

const BATCH = 200;

/**
 * Handles the records in order, as many as fit the draft, and says how many it changed. It may run more than once for
 * one batch. Taking a record from `records` is a promise to handle it.
 */
type Step = (draft: Draft, records: Iterable<BookmarkRecord>, batch: number) => number | Promise<number>;

/** Works through any number of bookmarks in bounded commits, and adds up what `step` gives. Skips those that are gone. */
export async function writeInBatches(
  library: Library,
  profileId: string,
  ids: readonly number[],
  step: Step,
): Promise<number> {
  let total = 0;
  for (let start = 0, batch = 0, size = BATCH; start < ids.length; batch++) {
    if (batch > 0) await library.giveWay(profileId);
    const wanted = ids.slice(start, start + size);
    const done = await library.write(profileId, async (draft) => {
      const read = await draft.someByIds(wanted);
      let taken = 0;
      function* records(): Generator<BookmarkRecord> {
        for (const id of read.ids) {
          if (draft.isFull) return;
          taken++;
          const record = read.records.get(id);
          if (record) yield record;
        }
      }
      const count = await step(draft, records(), batch);
      return { count, taken };
    });
    total += done.count;
    start += done.taken;
    // Where few fit a commit, most of what was read would be read again.
    size = Math.min(BATCH, 2 * done.taken + 1);
  }
  return total;
}

/** The ids of the records that pass, in the order that the stores write fastest. */
export async function idsWhere(
  batches: AsyncIterable<BookmarkRecord[]>,
  passes: (record: BookmarkRecord) => boolean,
): Promise<number[]> {
  const ids: number[] = [];
  for await (const records of batches) {
    for (const record of records) if (passes(record)) ids.push(record.id);
    await letOthersIn();
  }
  return ids.toSorted((a, b) => a - b);
}
