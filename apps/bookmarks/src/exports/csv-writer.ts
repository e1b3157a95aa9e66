import { DOGEAR_COLUMNS, folderPath, protect, quote, tagList } from '../imports/formats/csv/dogear-cells.ts';
import type { BookmarkRecord } from '../library/bookmark-record.ts';

type Row = Pick<BookmarkRecord, (typeof DOGEAR_COLUMNS)[number]>;

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

function cell(text: string): string {
  const safe = protect(text);
  return /[",;\t\n]|\s$/.test(safe) ? quote(safe) : safe;
}

function line(bookmark: Row): string {
  const values = { ...bookmark, tags: tagList.join(bookmark.tags), folder: folderPath.join(bookmark.folder) };
  return `${DOGEAR_COLUMNS.map((column) => cell(String(values[column] ?? ''))).join(',')}\r\n`;
}

/** Writes the header, then a piece for each batch. */
export async function* writeCsv(
  batches: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>,
): AsyncGenerator<string> {
  yield `${BYTE_ORDER_MARK}${DOGEAR_COLUMNS.join(',')}\r\n`;
  for await (const batch of batches) yield batch.map(line).join('');
}
