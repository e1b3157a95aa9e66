import type { BookmarkData } from '@dogear/shared/contracts';
import { styled, toJson, write } from '../terminal/output.ts';
import { safeLine } from '../terminal/safe-text.ts';

export interface ListFlags {
  json?: boolean;
  ids?: boolean;
  urls?: boolean;
}

const asRow = ({ id, url, title, tags }: BookmarkData): string =>
  [id, url, title, tags.join(',')].map(safeLine).join('\t');

function asCard({ id, url, title, tags, rating }: BookmarkData): string {
  const details = [
    rating !== null && styled('dim', `${rating}/10`),
    ...tags.map((tag) => styled('cyan', `#${tag}`)),
  ].filter(Boolean);
  const lines = [styled('bold', title || url), title && safeLine(url), details.join(' ')].filter(Boolean);
  const margin = id.padStart(6);
  return `${styled('dim', margin)}  ${lines.join(`\n${' '.repeat(margin.length + 2)}`)}`;
}

/** Prints bookmarks as they come. */
export class BookmarkList {
  count = 0;
  readonly #flags: ListFlags;

  constructor(flags: ListFlags) {
    this.#flags = flags;
  }

  print(bookmarks: BookmarkData[]): Promise<void> {
    return write(bookmarks.map((bookmark) => this.#entry(bookmark, this.count++ === 0)).join(''));
  }

  async end(): Promise<void> {
    if (this.#flags.json) await write(this.count === 0 ? '[]\n' : '\n]\n');
  }

  #entry(bookmark: BookmarkData, isFirst: boolean): string {
    const { json, ids, urls } = this.#flags;
    if (json) return `${isFirst ? '[' : ','}\n${toJson(bookmark)}`;
    if (ids || urls) return `${safeLine(ids ? bookmark.id : bookmark.url)}\n`;
    return `${process.stdout.isTTY ? asCard(bookmark) : asRow(bookmark)}\n`;
  }
}
