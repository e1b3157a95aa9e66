import { type Db, MongoClient } from 'mongodb';
import { SqliteConnection } from '../storage/sqlite/sqlite-connection.ts';

export { BSON } from 'mongodb';

export async function withMongodb<T>(uri: string, work: (db: Db) => Promise<T>): Promise<T> {
  const client = new MongoClient(uri);
  try {
    return await work(client.db());
  } finally {
    await client.close();
  }
}

export function withSqlite<T>(file: string, work: (sql: SqliteConnection) => T): T {
  const sql = new SqliteConnection(file);
  try {
    return work(sql);
  } finally {
    sql.close();
  }
}
