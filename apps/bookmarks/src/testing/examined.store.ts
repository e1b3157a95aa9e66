import { join } from 'node:path';
import type { MongoDatabase, SqliteDatabase } from '@dogear/shared/storage';
import { DatabaseSync } from '@photostructure/sqlite';
import { vi } from 'vitest';
import type { Instance } from './instances.ts';

/** What the statements that ran on the bookmarks cost, by the engine's own account. */
export interface Examined {
  /** Their names, or `id`, `terms`, or `scan` for none. */
  indexes: string[];
  /** Rows, documents or entries of an index, whichever each statement saw more of. */
  rows: number;
}

const distinct = (names: string[]): string[] => [...new Set(names)].toSorted();

function indexIn(detail: string): string | [] {
  if (/^SCAN terms VIRTUAL TABLE INDEX \d+:.*M/.test(detail)) return 'terms';
  if (/^SCAN (bookmarks|terms)/.test(detail)) return 'scan';
  if (!detail.startsWith('SEARCH bookmarks')) return [];
  return /INDEX (\w+)/.exec(detail)?.[1] ?? 'id';
}

/** Runs each statement again, with a function before its tests that counts the rows which reach them. */
async function onSqlite({ database, dataDir }: Instance, work: () => Promise<unknown>): Promise<Examined> {
  const spy = vi.spyOn((database as SqliteDatabase).sql, 'all');
  await work();
  const statements = [...spy.mock.calls];
  spy.mockRestore();

  const examined: Examined = { indexes: [], rows: 0 };
  const handle = new DatabaseSync(join(dataDir, 'bookmarks.sqlite'), { readOnly: true });
  handle.function('counted', (_row: unknown) => ++examined.rows);
  for (const [text, values = []] of statements) {
    const plan = handle.prepare(`EXPLAIN QUERY PLAN ${text}`).all(...values) as { detail: string }[];
    examined.indexes.push(...plan.flatMap(({ detail }) => indexIn(detail)));
    const counting = text.replace(/(?:FROM|JOIN) (bookmarks|terms)\b[^?]*? (?:WHERE|ON)/g, '$& counted($1.rowid) AND');
    handle.prepare(counting).all(...values);
  }
  handle.close();
  return { ...examined, indexes: distinct(examined.indexes) };
}

/** Reads MongoDB's profiler. */
async function onMongo({ database }: Instance, work: () => Promise<unknown>): Promise<Examined> {
  const bookmarks = (database as MongoDatabase).native('bookmarks');
  const { db } = bookmarks;
  await db.command({ profile: 2 });
  await work();
  await db.command({ profile: 0 });
  const profile = db.collection<{ planSummary: string; keysExamined: number; docsExamined: number }>('system.profile');
  const operations = await profile.find({ ns: bookmarks.namespace }).toArray();
  await profile.drop();

  const names = new Map((await bookmarks.indexes()).map(({ key, name }) => [Object.keys(key).join(), name]));
  const nameOf = (keys: string): string => names.get(keys.match(/\w+(?=:)/g)?.join() ?? '') ?? 'scan';
  const indexes = operations
    .flatMap(
      ({ planSummary }) => planSummary.match(/\{.*?\}/g)?.map(nameOf) ?? (planSummary === 'COLLSCAN' ? 'scan' : '_id_'),
    )
    .map((name) => ({ _id_: 'id', by_terms: 'terms' })[name] ?? name);
  const rows = operations.reduce((sum, each) => sum + Math.max(each.keysExamined, each.docsExamined), 0);
  return { indexes: distinct(indexes), rows };
}

export const examinedBy = (instance: Instance, work: () => Promise<unknown>): Promise<Examined> =>
  instance.database.engine === 'sqlite' ? onSqlite(instance, work) : onMongo(instance, work);
