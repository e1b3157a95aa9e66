import { type DateOrder, orderOf, readTime } from './read-time.ts';

const DAYS_FROM_1900_TO_1970 = 25_569;
const SECONDS_IN_DAY = 86_400;
const SERIAL = /^\d{5}(?:[.,]\d+)?$/;
const ROUNDED = /^\d(?:[.,]\d{1,8})?e\+?\d+$/i;
const TOO_SMALL = /^[1-9]\d{0,6}(?:[.,]\d+)?$/;

/** Reads a table's dates, with what only the whole table can tell. */
export class TableDates {
  private order: Promise<DateOrder | undefined> | undefined;

  constructor(
    /** Every date in the table. Called only if one of them leaves the order of day and month open. */
    private readonly allDates: () => AsyncIterable<string>,
    private readonly warnOnce: (cause: string, message: string) => void,
  ) {}

  /** The cell in a spelling that `readTime` takes by itself, or as it is if it is no date. */
  async read(cell: string): Promise<string | undefined> {
    if (SERIAL.test(cell)) {
      const days = Number(cell.replace(',', '.')) - DAYS_FROM_1900_TO_1970;
      return new Date(Math.round(days * SECONDS_IN_DAY) * 1000).toISOString();
    }
    if (TOO_SMALL.test(cell)) {
      this.warnOnce('small', `Numbers such as ${cell} in the date column are no dates, and were left out.`);
      return undefined;
    }
    if (ROUNDED.test(cell)) {
      this.warnOnce(
        'rounded',
        `A spreadsheet has rounded dates such as ${cell}, so they may be hours or days off. The original export has the exact ones.`,
      );
    }
    if (orderOf(cell) !== 'unknown') return cell;

    const time = readTime(cell, await (this.order ??= this.findOrder()));
    if (time || !readTime(cell, 'day first')) return time ?? cell;
    // A wrong guess could not be mended by importing again, since the earliest date wins.
    this.warnOnce(
      'order',
      `Dates such as ${cell} are ambiguous: the file does not settle whether the day or the month comes first, so they were left out. ` +
        'Write them as year-month-day and import the file again to add them.',
    );
    return undefined;
  }

  private async findOrder(): Promise<DateOrder | undefined> {
    const proven = new Set<DateOrder>();
    for await (const date of this.allDates()) {
      const order = orderOf(date);
      if ((order === 'day first' || order === 'month first') && readTime(date)) proven.add(order);
    }
    return proven.size === 1 ? [...proven][0] : undefined;
  }
}
