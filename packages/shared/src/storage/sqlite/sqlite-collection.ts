import { BatchSize } from '../batch-size.ts';
import {
  type Changes,
  type Collection,
  conditionsOf,
  definedEntries,
  type Filter,
  type FindOptions,
  type Operator,
  type StoredRecord,
} from '../collection.ts';
import type { DeclaredCollection } from '../database.ts';
import type { SqliteConnection, SqlValue } from './sqlite-connection.ts';
import type { SqliteWrites } from './sqlite-writes.ts';

interface Row {
  data: string;
  bytes: Uint8Array | null;
}

interface Clause {
  sql: string;
  values: string[];
}

// Values are bound as JSON, so that they compare just as the stored ones do.
const VALUE = "(? ->> '$')";
const TESTS: Record<Operator, string> = {
  is: `IS ${VALUE}`,
  not: `IS NOT ${VALUE}`,
  lt: `< ${VALUE}`,
  lte: `<= ${VALUE}`,
  gt: `> ${VALUE}`,
  gte: `>= ${VALUE}`,
  in: 'IN (SELECT value FROM json_each(?))',
};

const column = (field: string): string => (field === 'id' ? 'id' : `(data ->> '$.${field}')`);

function where(filter: object): Clause {
  const conditions = conditionsOf(filter);
  return {
    sql: conditions.map(([field, operator]) => `${column(field)} ${TESTS[operator]}`).join(' AND ') || 'TRUE',
    values: conditions.map(([, , value]) => JSON.stringify(value)),
  };
}

function orderBy(sort: object = {}): string {
  const keys = Object.entries(sort).map(([field, direction]) => `${column(field)} ${String(direction)}`);
  return keys.length > 0 ? `ORDER BY ${keys.join(', ')}` : '';
}

function assignment(changes: object): Clause {
  const entries = definedEntries(changes);
  return {
    sql: `data = json_set(data${entries.map(([field]) => `, '$.${field}', json(?)`).join('')})`,
    values: entries.map(([, value]) => JSON.stringify(value)),
  };
}

export function createCollection(sql: SqliteConnection, { name, indexes = [] }: DeclaredCollection): void {
  sql.exec(`CREATE TABLE IF NOT EXISTS "${name}" (id TEXT PRIMARY KEY, data TEXT NOT NULL, bytes BLOB) STRICT`);
  for (const { fields, unique } of indexes) {
    sql.exec(
      `CREATE ${unique ? 'UNIQUE' : ''} INDEX IF NOT EXISTS "${name}_by_${fields.join('_')}"
       ON "${name}" (${fields.map(column).join(', ')})`,
    );
  }
}

export class SqliteCollection<T extends StoredRecord> implements Collection<T> {
  private readonly table: string;

  constructor(
    private readonly sql: SqliteConnection,
    private readonly writes: SqliteWrites,
    name: string,
  ) {
    this.table = `"${name}"`;
  }

  async findOne(filter: Filter<T>): Promise<T | undefined> {
    return (await this.find(filter, { limit: 1 }))[0];
  }

  async find(filter: Filter<T>, { sort, limit = -1, oneBatch }: FindOptions<T> = {}): Promise<T[]> {
    const { sql, values } = where(filter);
    const query = `SELECT data, bytes FROM ${this.table} WHERE ${sql} ${orderBy(sort)} LIMIT ${limit}`;
    const rows = oneBatch ? this.batchOf(query, values) : this.sql.all<Row>(query, values);
    return rows.map((row) => this.toRecord(row));
  }

  async count(filter: Filter<T>): Promise<number> {
    const { sql, values } = where(filter);
    return this.sql.first<{ n: number }>(`SELECT count(*) AS n FROM ${this.table} WHERE ${sql}`, values)?.n ?? 0;
  }

  async insert(record: T): Promise<void> {
    await this.write(record, '');
  }

  async put(record: T): Promise<void> {
    await this.write(record, 'ON CONFLICT (id) DO UPDATE SET data = excluded.data, bytes = excluded.bytes');
  }

  async update(filter: Filter<T>, changes: Changes<T>, { sort }: FindOptions<T> = {}): Promise<T | undefined> {
    const [set, match] = [assignment(changes), where(filter)];
    const row = await this.writes.small(() =>
      this.sql.first<Row>(
        `UPDATE ${this.table} SET ${set.sql}
       WHERE rowid = (SELECT rowid FROM ${this.table} WHERE ${match.sql} ${orderBy(sort)} LIMIT 1)
       RETURNING data, bytes`,
        [...set.values, ...match.values],
      ),
    );
    return row && this.toRecord(row);
  }

  async updateAll(filter: Filter<T>, changes: Changes<T>): Promise<number> {
    const [set, match] = [assignment(changes), where(filter)];
    return this.run(`UPDATE ${this.table} SET ${set.sql} WHERE ${match.sql}`, [...set.values, ...match.values]);
  }

  async delete(filter: Filter<T>): Promise<number> {
    const { sql, values } = where(filter);
    return this.run(`DELETE FROM ${this.table} WHERE ${sql}`, values);
  }

  private batchOf(query: string, values: readonly SqlValue[]): Row[] {
    const batch = new BatchSize();
    return this.sql.takeWhile<Row>(query, values, ({ data, bytes }) => batch.takes(data.length + (bytes?.length ?? 0)));
  }

  private run(sql: string, values: readonly SqlValue[]): Promise<number> {
    return this.writes.small(() => this.sql.run(sql, values));
  }

  private async write({ bytes, ...data }: T, onConflict: string): Promise<void> {
    // The binding turns an empty buffer into NULL.
    const blob = bytes?.length === 0 ? "coalesce(?, x'')" : '?';
    await this.run(`INSERT INTO ${this.table} (id, data, bytes) VALUES (${VALUE}, ?, ${blob}) ${onConflict}`, [
      JSON.stringify(data.id),
      JSON.stringify(data),
      bytes ?? null,
    ]);
  }

  private toRecord({ data, bytes }: Row): T {
    const record = JSON.parse(data) as T;
    if (bytes) record.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return record;
  }
}
