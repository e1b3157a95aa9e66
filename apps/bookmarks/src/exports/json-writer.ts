import type { PageCopy } from '@dogear/shared/contracts';
import { type BookmarkRecord, toBookmarkData } from '../library/bookmark-record.ts';

export type Exported = BookmarkRecord & { copy?: PageCopy | undefined };

type Batches = AsyncIterable<Exported[]>;

const lineOf = (profileId: string, record: Exported): string =>
  JSON.stringify({ ...toBookmarkData(profileId, record), copy: record.copy });

/** One array, with a bookmark on each line. */
export async function* writeJson(batches: Batches, profileId: string): AsyncGenerator<string> {
  let separator = '\n';
  yield '[';
  for await (const batch of batches) {
    if (batch.length === 0) continue;
    yield separator + batch.map((record) => lineOf(profileId, record)).join(',\n');
    separator = ',\n';
  }
  yield '\n]\n';
}

export async function* writeNdjson(batches: Batches, profileId: string): AsyncGenerator<string> {
  for await (const batch of batches) yield batch.map((record) => `${lineOf(profileId, record)}\n`).join('');
}
