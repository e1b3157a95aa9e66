import { CsvRows, type Row } from '../../reading/csv-rows.ts';
import { isAddress, isPlainText } from '../../reading/link-text.ts';
import { readTime } from '../../reading/read-time.ts';
import { columnKey, type Columns, isPasswordColumn, matchColumns } from './columns.ts';

export interface Layout {
  delimiter: string;
  /** Missing in a table that starts with its data. */
  header?: Row;
  keys: string[];
  columns: Columns & { url: number };
  width: number;
}

/** How much of a file's start decides its layout. */
export const SAMPLE_LENGTH = 16_384;
const DELIMITERS = [',', ';', '\t'];
const MAX_ROWS_ABOVE_HEADER = 30;
const MOST = 0.75;

function sampleRows(text: string, delimiter: string): Row[] {
  const reader = new CsvRows(delimiter);
  const lines = text.slice(0, SAMPLE_LENGTH).split('\n');
  const rows = reader.write(lines.map((line, index) => ({ number: index + 1, text: line, tooLong: false })));
  return [...rows, ...reader.end((cells) => cells.some(isAddress))].filter(({ cells }) =>
    cells.some((cell) => cell.trim()),
  );
}

/** The rows that could be a header: those above the first link. */
function rowsAboveData(rows: Row[]): Row[] {
  const firstLink = rows.findIndex(({ cells }) => cells.length > 1 && cells.some(isAddress));
  return rows.slice(0, Math.min(firstLink < 0 ? rows.length : firstLink, MAX_ROWS_ABOVE_HEADER));
}

function mostly(rows: Row[], column: number, test: (cell: string) => boolean): boolean {
  return rows.length > 0 && rows.filter(({ cells }) => test(cells[column]?.trim() ?? '')).length >= rows.length * MOST;
}

const addressColumn = (rows: Row[], width: number): number =>
  Array.from({ length: width }).findIndex((_, column) => mostly(rows, column, isAddress));

function withHeader(rows: Row[], delimiter: string): Layout[] {
  // A title above the header may hold an address, so a header with known names is looked for further down as well.
  return rows.slice(0, MAX_ROWS_ABOVE_HEADER).flatMap((header, index) => {
    if (header.cells.some(isAddress) || rows.slice(0, index).filter(({ cells }) => cells.some(isAddress)).length > 1)
      return [];
    const keys = header.cells.map(columnKey);
    const columns = matchColumns(keys);
    const known = Object.keys(columns).length;
    if (known === 0) return [];
    const below = rows.slice(index + 1);
    const url = columns.url ?? (keys.length > 1 ? addressColumn(below, keys.length) : -1);
    const isProven =
      keys.length === 1
        ? index === 0 && mostly(below, url, isAddress)
        : known > 1 || below.some(({ cells }) => isAddress(cells[url] ?? ''));
    return url >= 0 && isProven ? [{ delimiter, header, keys, columns: { ...columns, url }, width: keys.length }] : [];
  });
}

const isDate = (cell: string): boolean => (readTime(cell, 'day first') ?? '') > '1990';

function withoutHeader(sample: Row[], delimiter: string): Layout[] {
  const rows = sample.slice(rowsAboveData(sample).length);
  const width = rows[0]?.cells.length ?? 0;
  const url = addressColumn(rows, width);
  if (width < 2 || url < 0 || rows.length < sample.length / 4) return [];
  if (rows.filter(({ cells }) => cells.length > 1).length < rows.length * MOST) return [];
  const others = Array.from({ length: width }, (_, column) => column).filter((column) => column !== url);
  // Several links to a line are a list, and so are addresses with commas in them, such as a map's.
  if (url === 0 && mostly(rows, 1, isAddress)) return [];
  const created = others.find((column) => mostly(rows, column, isDate));
  const title = others.find(
    (column) => column !== created && mostly(rows, column, (cell) => /^[^\p{L}]*\p{L}/u.test(cell) && !isAddress(cell)),
  );
  const endsAddress =
    url === 0 && delimiter !== '\t' && rows.every(({ cells }) => /^[^\s\p{Lu}]+$/u.test(cells.slice(1).join(',')));
  if (endsAddress && created === undefined) return [];
  return [{ delimiter, keys: [], columns: { url, title, created }, width }];
}

export const holdsPasswords = (text: string): boolean =>
  isPlainText(text) &&
  DELIMITERS.some((delimiter) =>
    rowsAboveData(sampleRows(text, delimiter)).some(({ cells }) => cells.length > 1 && cells.some(isPasswordColumn)),
  );

/** Finds the separator, the header and the columns from the start of a file. A password manager's table has none. */
export function findLayout(text: string): Layout | undefined {
  if (!isPlainText(text.slice(0, SAMPLE_LENGTH)) || holdsPasswords(text)) return undefined;
  const samples = DELIMITERS.map((delimiter) => [sampleRows(text, delimiter), delimiter] as const);
  const known = ({ columns }: Layout): number => Object.values(columns).filter((column) => column !== undefined).length;
  const best = (layouts: Layout[]): Layout | undefined => layouts.toSorted((a, b) => known(b) - known(a))[0];
  const layout =
    best(samples.flatMap((sample) => withHeader(...sample))) ??
    best(samples.flatMap((sample) => withoutHeader(...sample)));
  // In a single column, a comma is part of the address.
  return layout?.width === 1 ? { ...layout, delimiter: '\t' } : layout;
}
