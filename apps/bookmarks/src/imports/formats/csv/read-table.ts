import { TableDates } from '../../reading/csv-dates.ts';
import { CsvRows, type Row } from '../../reading/csv-rows.ts';
import { decodeText } from '../../reading/decode-text.ts';
import { isAddress } from '../../reading/link-text.ts';
import { textLines } from '../../reading/text-lines.ts';
import type { Finding } from '../format.ts';
import { columnKey } from './columns.ts';
import { anyTable, type Cells, type Dialect } from './dialects.ts';
import { findLayout, type Layout, SAMPLE_LENGTH } from './layout.ts';

type Open = () => AsyncIterable<Buffer>;

const CUT_SHORT = 'The file seems to be cut short in this row, which was left out. Everything before it was read.';
const MAYBE_CUT_SHORT = 'The file may be cut short: its last row has fewer cells than the others. Check that bookmark.';
/** After this many full rows, a short last one is more likely a cut than a habit. */
const REGULAR_ROWS = 10;

const ignore = (): void => undefined;
const isFilled = (cell: string): boolean => cell.trim() !== '';

async function layoutOf(open: Open): Promise<Layout | undefined> {
  let text = '';
  for await (const piece of decodeText(open(), ignore)) {
    text += piece;
    if (text.length >= SAMPLE_LENGTH) break;
  }
  return findLayout(text);
}

async function* dataRows(
  text: AsyncIterable<string>,
  { delimiter, header, keys, columns, width }: Layout,
): AsyncGenerator<Row & { isUnended?: boolean }> {
  const reader = new CsvRows(delimiter);
  let endsInLineBreak = true;
  async function* watched(): AsyncGenerator<string> {
    for await (const piece of text) {
      if (piece) endsInLineBreak = piece.endsWith('\n');
      yield piece;
    }
  }
  // Files that were joined together repeat their header.
  const isHeader = (cells: string[]): boolean =>
    header !== undefined && keys.every((key, index) => columnKey(cells[index] ?? '') === key);
  const isData = ({ cells, fault }: Row): boolean => fault !== undefined || (cells.some(isFilled) && !isHeader(cells));
  // The latest row waits, since only the end of the file tells whether it is the last.
  const rows: Row[] = [];
  for await (const lines of textLines(watched())) {
    for (const row of reader.write(lines.filter(({ number }) => number > (header?.line ?? 0)))) {
      if (isData(row)) rows.push(row);
    }
    yield* rows.splice(0, rows.length - 1);
  }
  const rest = reader.end((cells) => cells.length >= width && isAddress(cells[columns.url] ?? '')).filter(isData);
  for (const [index, row] of rows.concat(rest).entries()) {
    yield { ...row, isUnended: !endsInLineBreak && index === rows.length + rest.length - 1 };
  }
}

/** An unquoted separator in a title pushes the address to the right. Joins that title again. */
function realign(cells: string[], { columns: { title, url }, width, delimiter }: Layout): string[] {
  const extra = cells.length - width;
  if (extra <= 0 || title === undefined || title > url) return cells;
  if (isAddress(cells[url] ?? '') || !isAddress(cells[url + extra] ?? '')) return cells;
  return cells.toSpliced(title, extra + 1, cells.slice(title, title + extra + 1).join(delimiter));
}

function unusedColumns({ header, columns, width }: Layout): string | undefined {
  const used = new Set(Object.values(columns).filter((column) => column !== undefined));
  if (!header) {
    return used.size < width
      ? 'The table has no header that Dogear knows, so only addresses, titles and dates were read. Name the columns (url, title, tags, folder, notes) to import more.'
      : undefined;
  }
  const unused = header.cells.filter((heading, column) => isFilled(heading) && !used.has(column));
  const names = unused.map((heading) => heading.trim()).join(', ');
  return names ? `These columns match no field of a bookmark, and were left out: ${names.slice(0, 300)}.` : undefined;
}

export async function* readTable(open: Open, dialect: Dialect): AsyncGenerator<Finding> {
  const layout = await layoutOf(open);
  if (!layout) {
    yield { problem: { place: 'whole file', message: 'No column of addresses was found.' } };
    return;
  }

  const problems: Finding[] = [];
  const report = (place: string, message: string): void => void problems.push({ problem: { place, message } });
  const cellsOf =
    (cells: string[]): Cells =>
    (field) =>
      cells[layout.columns[field] ?? -1] ?? '';
  async function* allDates(table: Layout): AsyncGenerator<string> {
    for await (const { cells } of dataRows(decodeText(open(), ignore), table)) {
      yield* (['created', 'updated'] as const).map(cellsOf(realign(cells, table)));
    }
  }

  let place = 'whole file';
  const causes = new Set<string>();
  const dates = new TableDates(
    () => allDates(layout),
    (cause, message) => {
      if (!causes.has(cause)) report(place, message);
      causes.add(cause);
    },
  );
  const unused = dialect === anyTable && unusedColumns(layout);
  if (unused) report(place, unused);

  let fullRows = 0;
  for await (const row of dataRows(
    decodeText(open(), (message) => report('whole file', message)),
    layout,
  )) {
    place = `line ${row.line}`;
    const cells = realign(row.cells, layout);
    const cell = cellsOf(cells);
    if (row.fault) report(place, row.fault);
    const isShort = cells.length > 0 && cells.length < layout.width;
    const endsEarly = row.isUnended && (isShort || dialect.isWholeEnd?.(cells.at(-1) ?? '') === false) && !row.fault;
    // People who type a table leave out cells at the end of a row; the programs that export one do not.
    if (endsEarly && dialect === anyTable && fullRows >= REGULAR_ROWS) report(place, MAYBE_CUT_SHORT);
    fullRows = isShort ? 0 : fullRows + 1;
    if (endsEarly && dialect !== anyTable) report(place, CUT_SHORT);
    else if (!layout.header && !isAddress(cell('url'))) {
      if (cells.some(isFilled)) report(place, 'This row has no address, and was left out.');
    } else if (cells.length > 0) {
      if (cells.slice(layout.width).some(isFilled)) {
        report(
          place,
          'This row has more cells than the table has columns, so some of its text may be misplaced or left out.',
        );
      }
      const created_at = await dates.read(cell('created').trim());
      const updated_at = await dates.read(cell('updated').trim());
      yield { entry: { place, ...dialect.read(cell), created_at, updated_at } };
    }
    yield* problems.splice(0);
  }
  yield* problems;
}
