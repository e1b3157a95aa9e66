import { text as textOf } from 'node:stream/consumers';
import { formatCount, LIMITS } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { writeInBatches } from '../bulk/batches.ts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { Library } from '../library/library.ts';
import { Copies } from '../pages/copies/copies.ts';
import { Extractor } from '../pages/extraction/extractor.ts';
import { likeness } from '../pages/queue/better-copy.ts';
import { ARTICLE_LENGTH } from './articles.ts';
import { shorten } from './check-entry.ts';
import type { Article } from './formats/format.ts';
import type { ImportRecord } from './imports.store.ts';
import { type ReadChunk, readPart } from './read-part.ts';
import { readTime } from './reading/read-time.ts';

export interface ArticleLink {
  url: string;
  article: Article;
  origin?: BookmarkRecord['origin'];
}

/** Keeps the articles of an import as the copies of bookmarks that have none. Safe to repeat. */
@Injectable()
export class ImportedCopies {
  constructor(
    private readonly library: Library,
    private readonly copies: Copies,
    private readonly extractor: Extractor,
  ) {}

  /** The links have been saved. Returns what could not be kept of each. */
  async keep<Link extends ArticleLink>(
    { profile_id: profileId, created_at: began }: Pick<ImportRecord, 'profile_id' | 'created_at'>,
    links: readonly Link[],
    readChunk: ReadChunk,
    signal: AbortSignal,
  ): Promise<Map<Link, string>> {
    const faults = new Map<Link, string>();
    const kept = new Set<number>();
    for (const link of links) {
      signal.throwIfAborted();
      const { url, article, origin } = link;
      const record = await this.library.byUrl(profileId, url);
      if (!record || kept.has(record.id)) continue;
      // The first fetch of a bookmark that this very entry made may have got ahead of its article.
      const isOwn =
        origin !== undefined && origin.import_id === record.origin?.import_id && origin.entry === record.origin.entry;
      if (record.page.has_copy && !isOwn) continue;
      const given = article.part ? await textOf(readPart(article.part, readChunk)) : article.html;
      if (!given?.trim()) continue;

      const { text, html } = await this.extractor.clean({ url, html: given.slice(0, ARTICLE_LENGTH) });
      if (!text) {
        faults.set(link, 'The saved article was left out: no text could be read from it.');
        continue;
      }
      if (given.length > ARTICLE_LENGTH) {
        faults.set(link, `The saved article was cut to the limit of ${formatCount(ARTICLE_LENGTH)} characters.`);
      }
      const title = shorten(article.title ?? record.title, LIMITS.title);
      const fetched_at = readTime(article.fetched_at) ?? record.created_at;
      await this.copies.save(profileId, record.id, { title, text, html, fetched_at, url: record.url }, (other) => {
        // A bookmark that the entry brought back from the trash is its own too, but its copy is older than the import.
        const gotAhead = isOwn && other.fetched_at >= began;
        return other.text === text || (gotAhead && !likeness(text, other.text).isRevision) ? 'successor' : undefined;
      });
      kept.add(record.id);
    }
    await this.mark(profileId, [...kept]);
    return faults;
  }

  private async mark(profileId: string, ids: number[]): Promise<void> {
    await writeInBatches(this.library, profileId, ids, (draft, records) => {
      for (const record of records) draft.update(record, { page: { ...record.page, has_copy: true } });
      return draft.after.size;
    });
  }
}
