import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { engine } from '../../testing/index.ts';
import { DuplicateError } from '../errors.ts';
import { SqliteDatabase } from './sqlite-database.ts';

async function open() {
  const folder = mkdtempSync(join(tmpdir(), 'dogear-writes-'));
  const database = await SqliteDatabase.open(folder, { owner: 'test', format: 1, collections: [] });
  onTestFinished(async () => {
    await database.close();
    rmSync(folder, { recursive: true });
  });
  const { sql, writes } = database;
  sql.exec('CREATE TABLE numbers (n INTEGER UNIQUE, text TEXT)');
  const stored = () => sql.all('SELECT n FROM numbers ORDER BY rowid').map(({ n }) => n);
  return { sql, writes, stored, logSize: () => statSync(join(folder, 'test.sqlite-wal')).size };
}

const insert = (...numbers) => ({ sql: 'INSERT INTO numbers (n) VALUES (?)', rows: numbers.map((n) => [n]) });
const guard = (n) => ({ sql: 'UPDATE numbers SET n = n WHERE n = ?', rows: [[n]], isGuard: true });

function* brokenSteps() {
  yield insert(5);
  throw new Error('no more steps');
}

describe.runIf(engine === 'sqlite')('writes', () => {
  it.each(['small', 'large'])('keeps all of a %s transaction or none', async (size) => {
    const { writes, stored } = await open();
    expect(await writes.transaction([insert(1, 2), guard(2)], size)).toBe(true);
    expect(await writes.transaction([insert(3), guard(9), insert(7)], size)).toBe(false);
    await expect(writes.transaction([insert(4, 1), insert(8)], size)).rejects.toThrow(DuplicateError);
    await expect(writes.transaction(brokenSteps(), size)).rejects.toThrow('no more steps');
    await writes.rest();
    expect(await writes.transaction([insert(6)], size)).toBe(true);
    expect(stored()).toEqual([1, 2, 6]);
  });

  it('lets a waiting small write go before the next large one', async () => {
    const { sql, writes, stored } = await open();
    let small;
    function* first() {
      queueMicrotask(() => {
        small = writes.small(() => sql.run('INSERT INTO numbers (n) VALUES (2)'));
      });
      yield insert(1);
    }
    await Promise.all([writes.transaction(first(), 'large'), writes.transaction([insert(3)], 'large')]);
    await small;
    expect(stored()).toEqual([1, 2, 3]);
  });

  it('keeps the log short while large and small writes alternate', async () => {
    const { sql, writes, logSize } = await open();
    const megabyte = { sql: 'INSERT INTO numbers (text) VALUES (hex(zeroblob(100)))', rows: Array(5_000).fill([]) };
    for (let round = 0; round < 16; round++) {
      await writes.transaction([megabyte], 'large');
      await writes.small(() => sql.run('INSERT INTO numbers (n) VALUES (?)', [round]));
    }
    expect(logSize()).toBeLessThan(8_000_000);
  });
});
