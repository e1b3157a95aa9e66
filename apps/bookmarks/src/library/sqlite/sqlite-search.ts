import type { SqliteConnection } from '@dogear/shared/storage';
import { type Lookup, narrow, type Narrowing, termCount } from '../condition.ts';
import type { Selection, Slice } from '../library.store.ts';
import { firstOf, largestAmong, type Match, positionIn } from '../match.ts';
import type { Order, Position, SortKey } from '../sort-keys.ts';
import { type Steps, Stride } from '../turns.ts';
import { beyond, matchOf, orderBy, recordOrOutline, type Sql, sqlOf, toMatch, toPredicate, upTo } from './compile.ts';

/** The first step tests about this many texts. Later ones go by how long it took. */
const FIRST_TESTS = 1_000;
/** A step reads this many ids from the term index, and fewer when it has many terms to merge. */
const POSTINGS_PER_STEP = 20_000;
const LEAST_POSTINGS = 2_000;
/** Up to this many ids are worth fetching before a page is sought among them. */
const FEW_IDS = 5_000;
/** Reading a row costs as much as passing this many entries of a sort index. */
const ENTRIES_PER_ROW = 20;
const MAX_SKIMMED = 15_000;
const NEWEST: Order = { field: 'created', descending: true };

/**
 * One search of one shelf, in short steps, since SQLite runs on the thread that answers everybody. Few matches are
 * fetched through the term index; otherwise a sort index is walked.
 */
export class SqliteSearch {
  private readonly narrowing: Narrowing | undefined;
  private readonly predicate: Sql;
  /** What is left to test of a bookmark that the term index found. */
  private readonly rest: Sql | undefined;
  private readonly stride: Stride;
  /** By the whole slice, though each step asks only for what is still missing. */
  private largestRecord = 0;

  constructor(
    private readonly sql: SqliteConnection,
    private readonly profileId: string,
    private readonly selection: Selection,
  ) {
    const { text, values } = toPredicate(selection.condition);
    this.predicate = { text: `AND ${text}`, values };
    this.narrowing = narrow(selection.condition);
    this.rest = this.narrowing?.exact ? undefined : this.predicate;
    // Each step reads the values anew, which a list of ids makes too costly for a few rows.
    const least = Math.ceil((values.join().length + 1) / 50 / Math.sqrt(values.length + 1));
    this.stride = new Stride(Math.max(least, Math.ceil(FIRST_TESTS / (values.length + 1))), least);
  }

  *find(slice: Slice): Steps<Match[]> {
    const { among, condition, shelfSize } = this.selection;
    this.largestRecord = largestAmong(slice.limit);
    if (condition.kind === 'all' && !among) return this.page(this.range(slice.order, slice.after), slice);
    const estimate = among?.length ?? this.narrowing?.lookup.estimate ?? Infinity;
    const ids = among ? yield* this.narrowed(among) : this.fewCandidates();
    if (ids) return this.skim(ids, slice) ?? (yield* this.firstAmong([ids], slice));
    // Common matches may all lie far down the order, as those of a tag that is no longer used do.
    const records = yield* this.firstInOrder(slice, estimate < shelfSize / 2 ? estimate : Infinity);
    return records ?? (yield* this.firstAmong(this.candidates(), slice));
  }

  *count(): Steps<number> {
    const { among, shelfSize } = this.selection;
    if (among) return yield* this.countAmong([yield* this.narrowed(among)]);
    if (this.narrowing?.exact) return yield* this.countPostings(this.narrowing.lookup);
    if (this.narrowing && this.narrowing.lookup.estimate <= shelfSize / 2) {
      return yield* this.countAmong(this.candidates());
    }
    let count = 0;
    for (const stretch of this.walk(NEWEST)) {
      count += this.stride.timed(() => this.countOf(stretch));
      yield;
    }
    return count;
  }

  /** Undefined if the page is not full after `patience` rows. */
  private *firstInOrder(slice: Slice, patience: number): Steps<Match[] | undefined> {
    const records: Match[] = [];
    let walked = 0;
    for (const stretch of this.walk(slice.order, slice.after)) {
      if (walked > patience) return undefined;
      walked += this.stride.rows;
      records.push(...this.stride.timed(() => this.page(stretch, { ...slice, limit: slice.limit - records.length })));
      if (records.length === slice.limit) break;
      yield;
    }
    return records;
  }

  /** Picks the ids out of the sort index, which reads no other rows, if they are dense enough to fill the page soon. */
  private skim(ids: readonly number[], slice: Slice): Match[] | undefined {
    const expected = (slice.limit * this.selection.shelfSize) / ids.length;
    if (this.rest || ids.length < slice.limit || expected > Math.min(ids.length * ENTRIES_PER_ROW, MAX_SKIMMED)) {
      return undefined;
    }
    const { text, values } = this.range(slice.order, slice.after);
    const inOrder = this.idsOf({
      text: `FROM (SELECT id ${text} ORDER BY ${orderBy(slice.order)} LIMIT ?)`,
      values: [...values, Math.ceil(expected * 2)],
    });
    const wanted = new Set(ids);
    const records = this.page(this.among(inOrder.filter((id) => wanted.has(id)).slice(0, slice.limit)), slice);
    return records.length === slice.limit ? records : undefined;
  }

  private *firstAmong(lists: Iterable<readonly number[]>, slice: Slice): Steps<Match[]> {
    const { order, after, limit } = slice;
    let best: Match[] = [];
    for (const ids of this.strides(lists)) {
      const last = best[limit - 1];
      const { text, values } = sqlOf(
        this.among(ids),
        beyond(order, after),
        upTo(order, last && positionIn(order, last)),
      );
      // Ids first, so that the sorter does not carry every match's record.
      const first = `FROM bookmarks WHERE row_id IN (SELECT row_id ${text} ORDER BY ${orderBy(order)} LIMIT ?)`;
      const found = this.stride.timed(() => this.page({ text: first, values: [...values, limit] }, slice));
      best = best.length === 0 ? found : firstOf([...best, ...found], (match) => match, order, limit);
      yield;
    }
    return best;
  }

  private *countAmong(lists: Iterable<readonly number[]>): Steps<number> {
    let count = 0;
    for (const ids of this.strides(lists)) {
      count += this.rest ? this.stride.timed(() => this.countOf(this.among(ids))) : ids.length;
      if (this.rest) yield;
    }
    return count;
  }

  private *countPostings(lookup: Lookup): Steps<number> {
    const size = postingsPerStep(lookup);
    for (let count = 0, from = 0; ; yield) {
      const { text, values } = this.postings(lookup, from, size);
      const step = this.sql.first<{ n: number; last: number }>(`SELECT count(*) AS n, max(id) AS last ${text}`, values);
      count += step?.n ?? 0;
      if (!step || step.n < size) return count;
      from = step.last;
    }
  }

  /** Those of the ids that the term index finds too. */
  private *narrowed(ids: readonly number[]): Steps<readonly number[]> {
    if (!this.narrowing?.exact || ids.length === 0) return ids;
    const [given, sorted] = [new Set(ids), Float64Array.from(ids).toSorted()];
    const kept: number[] = [];
    for (const found of this.candidates((sorted[0] ?? 1) - 1, sorted.at(-1))) {
      for (const id of found) if (given.has(id)) kept.push(id);
      yield;
    }
    return kept;
  }

  /** Common terms may still have few bookmarks in common. */
  private fewCandidates(): number[] | undefined {
    const lookup = this.narrowing?.lookup;
    if (!lookup || (lookup.kind === 'terms' && lookup.estimate > FEW_IDS)) return undefined;
    const size = Math.min(postingsPerStep(lookup), FEW_IDS) + 1;
    const ids = this.idsOf(this.postings(lookup, 0, size));
    return ids.length < size ? ids : undefined;
  }

  /** What the term index finds, a step's worth at a time. */
  private *candidates(after = 0, through?: number): Generator<number[]> {
    const lookup = this.narrowing?.lookup;
    for (let from: number | undefined = after; lookup && from !== undefined;) {
      const size = postingsPerStep(lookup);
      const ids = this.idsOf(this.postings(lookup, from, size, through));
      yield ids;
      from = ids[size - 1];
    }
  }

  private *strides(lists: Iterable<readonly number[]>): Generator<readonly number[]> {
    for (const ids of lists) {
      for (let start = 0; start < ids.length;) yield ids.slice(start, (start += this.stride.rows));
    }
  }

  /** The shelf's matches, a stride at a time. */
  private *walk(order: Order, after?: Position): Generator<Sql> {
    let from = after;
    do {
      const range = this.range(order, from);
      const last = this.sql.first<{ key: SortKey; id: number }>(
        `SELECT ${order.field} AS key, id ${range.text} ORDER BY ${orderBy(order)} LIMIT 1 OFFSET ?`,
        [...range.values, this.stride.rows],
      );
      from = last && [last.key, last.id];
      yield sqlOf(range, upTo(order, from), this.predicate);
    } while (from);
  }

  private page({ text, values }: Sql, { order, limit }: Slice): Match[] {
    const query = `SELECT ${recordOrOutline(order.field)} ${text} ORDER BY ${orderBy(order)} LIMIT ?`;
    return this.sql.all<{ stored: string }>(query, [this.largestRecord, ...values, limit]).map(matchOf);
  }

  private countOf({ text, values }: Sql): number {
    return this.sql.first<{ n: number }>(`SELECT count(*) AS n ${text}`, values)?.n ?? 0;
  }

  /** As one value, since the binding is slow to make thousands of rows. */
  private idsOf({ text, values }: Sql): number[] {
    const found = this.sql.first<{ ids: string }>(`SELECT json_group_array(id) AS ids ${text}`, values);
    return JSON.parse(found?.ids ?? '[]') as number[];
  }

  /** FTS5 seeks to a rowid only if it is an integer, and the binding passes numbers as reals. */
  private postings(lookup: Lookup, after: number, limit: number, through = Number.MAX_SAFE_INTEGER): Sql {
    return {
      text: `FROM (SELECT rowid AS id FROM terms WHERE terms MATCH ?
        AND rowid > CAST(? AS INT) AND rowid <= CAST(? AS INT) ORDER BY rowid LIMIT ?)`,
      values: [toMatch(this.profileId, lookup), after, through, limit],
    };
  }

  /** The matches among some candidates. The plus signs keep the planner off the indexes that lead with the owner. */
  private among(ids: readonly number[]): Sql {
    const text = 'FROM bookmarks WHERE row_id IN (SELECT value FROM json_each(?)) AND +profile_id = ? AND +shelf = ?';
    return sqlOf({ text, values: [JSON.stringify(ids), this.profileId, this.selection.shelf] }, this.rest);
  }

  private range(order: Order, after?: Position): Sql {
    const text = `FROM bookmarks INDEXED BY by_${order.field} WHERE profile_id = ? AND shelf = ?`;
    return sqlOf({ text, values: [this.profileId, this.selection.shelf] }, beyond(order, after));
  }
}

const postingsPerStep = (lookup: Lookup): number =>
  Math.max(LEAST_POSTINGS, Math.ceil(POSTINGS_PER_STEP / Math.sqrt(termCount(lookup))));
