import { setImmediate as yieldTurn } from 'node:timers/promises';
import type { SqliteConnection } from '@dogear/shared/storage';
import { type Lookup, narrow } from '../condition.ts';
import { type Selection, type Slice, sortingLimit } from '../library.store.ts';
import type { Order, Position, SortKey } from '../sort-keys.ts';
import { type Sql, toMatch, toPredicate } from './compile.ts';

// SQLite runs on the thread that answers everybody, so no one statement may test more than about this many texts.
const TESTS_PER_STEP = 8_000;
const NEWEST: Order = { field: 'created', descending: true };

const sqlOf = (...parts: (Sql | undefined)[]): Sql => ({
  text: parts.map((part) => part?.text ?? '').join(' '),
  values: parts.flatMap((part) => part?.values ?? []),
});

const orderBy = ({ field, descending }: Order): string => (descending ? `${field} DESC, id DESC` : `${field}, id`);

const beyond = ({ field, descending }: Order, position?: Position): Sql | undefined =>
  position && { text: `AND (${field}, id) ${descending ? '<' : '>'} (?, ?)`, values: position };

const upTo = ({ field, descending }: Order, position?: Position): Sql | undefined =>
  position && { text: `AND (${field}, id) ${descending ? '>=' : '<='} (?, ?)`, values: position };

/** One search of one shelf. Few matches are fetched through the term index; otherwise a sort index is walked. */
export class SqliteSearch {
  private readonly predicate: Sql;
  private readonly rowsPerStep: number;

  constructor(
    private readonly sql: SqliteConnection,
    private readonly profileId: string,
    private readonly selection: Selection,
  ) {
    const { text, values } = toPredicate(selection.condition);
    this.predicate = { text: `AND ${text}`, values };
    this.rowsPerStep = Math.ceil(TESTS_PER_STEP / (values.length + 1));
  }

  /** The records, as JSON. */
  async find(slice: Slice): Promise<string[]> {
    const { order, after, limit } = slice;
    const page = ({ text, values }: Sql, count: number): string[] =>
      this.sql
        .all<{ record: string }>(`SELECT record ${text} ORDER BY ${orderBy(order)} LIMIT ?`, [...values, count])
        .map(({ record }) => record);
    const firstOf = (matches: Sql): string[] => {
      // Ids first, so that the sorter does not carry every match's record.
      const { text, values } = sqlOf(matches, beyond(order, after));
      const first = `FROM bookmarks WHERE row_id IN (SELECT row_id ${text} ORDER BY ${orderBy(order)} LIMIT ?)`;
      return page({ text: first, values: [...values, limit] }, limit);
    };
    if (this.selection.among) return firstOf(await this.among(this.selection.among));
    if (this.selection.condition.kind === 'all') return page(this.range(order, after), limit);

    const narrowing = narrow(this.selection.condition);
    const few = Math.min(sortingLimit(this.selection, slice), narrowing?.exact ? Infinity : this.rowsPerStep * 2);
    if (narrowing && this.findsAtMost(narrowing.lookup, few)) {
      return firstOf(sqlOf(this.candidates(narrowing.lookup), narrowing.exact ? undefined : this.predicate));
    }

    const records: string[] = [];
    for await (const step of this.walk(order, after)) {
      records.push(...page(step, limit - records.length));
      if (records.length >= limit) break;
    }
    return records;
  }

  async count(): Promise<number> {
    if (this.selection.among) return this.countOf(await this.among(this.selection.among));
    const narrowing = narrow(this.selection.condition);
    if (narrowing?.exact) return this.countOf(this.postings(narrowing.lookup));
    if (narrowing && this.findsAtMost(narrowing.lookup, this.rowsPerStep * 2)) {
      return this.countOf(sqlOf(this.candidates(narrowing.lookup), this.predicate));
    }
    let count = 0;
    for await (const step of this.walk(NEWEST)) count += this.countOf(step);
    return count;
  }

  private countOf({ text, values }: Sql): number {
    return this.sql.first<{ n: number }>(`SELECT count(*) AS n ${text}`, values)?.n ?? 0;
  }

  private postings(lookup: Lookup): Sql {
    return { text: 'FROM terms WHERE terms MATCH ?', values: [toMatch(this.profileId, lookup)] };
  }

  private findsAtMost(lookup: Lookup, limit: number): boolean {
    if (lookup.estimate <= limit) return true;
    if (lookup.kind === 'terms') return false;
    // Common terms may still have few bookmarks in common.
    const { text, values } = this.postings(lookup);
    return this.countOf({ text: `FROM (SELECT 1 ${text} LIMIT ?)`, values: [...values, limit + 1] }) <= limit;
  }

  /** CROSS JOIN makes the term index drive, which the planner would not choose. */
  private candidates(lookup: Lookup): Sql {
    return {
      text: 'FROM terms CROSS JOIN bookmarks ON row_id = terms.rowid WHERE terms MATCH ? AND profile_id = ?',
      values: [toMatch(this.profileId, lookup), this.profileId],
    };
  }

  /** The matches among some ids. The plus signs keep the planner off the indexes that lead with the owner. */
  private async among(ids: readonly number[]): Promise<Sql> {
    await yieldTurn();
    const text = 'FROM bookmarks WHERE row_id IN (SELECT value FROM json_each(?)) AND +profile_id = ? AND +shelf = ?';
    return sqlOf({ text, values: [JSON.stringify(ids), this.profileId, this.selection.shelf] }, this.predicate);
  }

  private range(order: Order, after?: Position): Sql {
    const text = `FROM bookmarks INDEXED BY by_${order.field} WHERE profile_id = ? AND shelf = ?`;
    return sqlOf({ text, values: [this.profileId, this.selection.shelf] }, beyond(order, after));
  }

  /** The shelf's matches in stretches, with a turn for other requests between them. */
  private async *walk(order: Order, after?: Position): AsyncGenerator<Sql> {
    for (let from = after; ;) {
      const range = this.range(order, from);
      const last = this.sql.first<{ key: SortKey; id: number }>(
        `SELECT ${order.field} AS key, id ${range.text} ORDER BY ${orderBy(order)} LIMIT 1 OFFSET ?`,
        [...range.values, this.rowsPerStep],
      );
      from = last && [last.key, last.id];
      yield sqlOf(range, upTo(order, from), this.predicate);
      if (!from) return;
      await yieldTurn();
    }
  }
}
