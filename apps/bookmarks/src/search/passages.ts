import { parseQuery, soughtTexts } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { indexEntry } from '../library/index-entry.ts';
import { turns } from '../library/turns.ts';
import { Copies } from '../pages/copies/copies.ts';
import { MAX_PAGE_TEXTS } from './page-hits.ts';
import { passageFinder } from './passage-finder.ts';

const COPIES_AT_ONCE = 25;

@Injectable()
export class Passages {
  constructor(private readonly copies: Copies) {}

  /** For bookmarks that a search found by their pages: where each page has what the bookmark itself lacks. */
  async of(
    profileId: string,
    q: string,
    records: readonly BookmarkRecord[],
    signal?: AbortSignal,
  ): Promise<Map<number, string>> {
    const passages = new Map<number, string>();
    if (records.length === 0) return passages;
    const finders = soughtTexts(parseQuery(q))
      .slice(0, MAX_PAGE_TEXTS)
      .map((sought) => ({ sought, find: passageFinder(sought) }));
    for (let start = 0; start < records.length; start += COPIES_AT_ONCE) {
      const batch = records.slice(start, start + COPIES_AT_ONCE);
      const texts = await this.copies.texts(
        profileId,
        batch.map(({ id }) => id),
      );
      for (const record of batch) {
        const own = indexEntry(record).text;
        for (const { find } of finders.filter(({ sought }) => !own.includes(sought))) {
          const passage = await turns.take(profileId, () => find(texts.get(record.id) ?? ''), signal);
          if (passage === undefined) continue;
          passages.set(record.id, passage);
          break;
        }
      }
    }
    return passages;
  }
}
