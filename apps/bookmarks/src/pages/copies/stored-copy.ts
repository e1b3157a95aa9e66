import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';
import type { PageCopy } from '@dogear/shared/contracts';
import type { CollectionSpec } from '@dogear/shared/storage';
import { COPIES_NAME } from '../../library/page-index.ts';

const deflate = promisify(deflateRaw);
const inflate = promisify(inflateRaw);
// Each chunk is a trip to the thread pool, and most texts fit one of this size.
const CHUNKS = { chunkSize: 64 * 1024 };

/** Where a copy is from. Those of format 1 do not say. */
export interface Provenance {
  /** The bookmark's address at the time. */
  url?: string;
  /** Where that led, if Dogear fetched it. */
  source?: string;
}

/** A stored copy, as one that may replace it is compared with it. */
export interface KeptCopy extends Pick<PageCopy, 'title' | 'text' | 'fetched_at'>, Provenance {
  isOfEarlierUrl: boolean;
}

export interface StoredCopy extends Provenance {
  /** The bookmark's. */
  id: string;
  profile_id: string;
  title: string;
  fetched_at: string;
  /** The text and then the HTML, deflated apart, so that a search unpacks only the text. */
  bytes: Buffer;
  html_start: number;
}

export const COPIES: CollectionSpec<StoredCopy> = { name: COPIES_NAME, indexes: [{ fields: ['profile_id'] }] };

export async function pack(profileId: string, bookmarkId: number, copy: PageCopy & Provenance): Promise<StoredCopy> {
  const [text, html] = await Promise.all([deflate(copy.text), deflate(copy.html)]);
  return {
    id: String(bookmarkId),
    profile_id: profileId,
    title: copy.title,
    fetched_at: copy.fetched_at,
    ...(copy.url && { url: copy.url }),
    ...(copy.source && { source: copy.source }),
    bytes: Buffer.concat([text, html]),
    html_start: text.length,
  };
}

export const unpackText = async ({ bytes, html_start }: StoredCopy): Promise<string> =>
  (await inflate(bytes.subarray(0, html_start), CHUNKS)).toString();

export async function unpack(stored: StoredCopy): Promise<PageCopy> {
  const { title, fetched_at, bytes, html_start } = stored;
  const [text, html] = await Promise.all([unpackText(stored), inflate(bytes.subarray(html_start), CHUNKS)]);
  return { title, text, html: html.toString(), fetched_at };
}
