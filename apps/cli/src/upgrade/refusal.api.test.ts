import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { engine, newUser, runDogear, startDogear, storedRows, throwawayStorage } from '@dogear/shared/testing';
import { withMongodb, withSqlite } from '@dogear/shared/testing/engines';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const PAGE = 4096;
let dogear;

beforeAll(async () => {
  dogear = await startDogear();
  await (await newUser(dogear)).client.bookmarks.create({ url: 'https://example.org' });
  // As a crash leaves it: on SQLite, with logs that any connection which may write would fold into the files.
  await dogear.kill();
});
afterAll(() => dogear.dispose());

async function expectRefusal(env, sentence, snapshot, command = ['serve']) {
  const before = await snapshot();
  const { code, stdout, stderr } = await runDogear(command, env);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(/^[^\n]+\.\n$/);
  expect(stderr).toMatch(sentence);
  expect(await snapshot()).toEqual(before);
}

describe.runIf(engine === 'sqlite')('the last of the three files', () => {
  const fill = (file, start, end) => writeFileSync(file, readFileSync(file).fill(0xab, start, end));
  const spoilRoot = (file, name) => {
    const { rootpage } = withSqlite(file, (sql) =>
      sql.first('SELECT rootpage FROM sqlite_schema WHERE name = ?', [name]),
    );
    fill(file, (rootpage - 1) * PAGE, rootpage * PAGE);
  };
  const run = (file, statement) => withSqlite(file, (sql) => sql.exec(statement));
  const enlarge = (file) => run(file, "INSERT INTO icons VALUES ('large', '{}', zeroblob(17000000))");

  it.each([
    ['not SQLite', (file) => writeFileSync(file, 'Dear diary,\n'.repeat(1000))],
    ['empty', (file) => truncateSync(file, 0)],
    ['cut in half', (file) => truncateSync(file, Math.floor(statSync(file).size / PAGE / 2) * PAGE)],
    ['one byte short', (file) => truncateSync(file, statSync(file).size - 1)],
    ['corrupt in its list of tables', (file) => fill(file, 100, PAGE)],
    ['corrupt in a table', (file) => spoilRoot(file, 'bookmarks')],
    ['large, and corrupt in a table', (file) => [enlarge(file), spoilRoot(file, 'bookmarks')]],
    ['large, and corrupt in an index', (file) => [enlarge(file), spoilRoot(file, 'by_title')]],
    ["another program's", (file) => [rmSync(file), run(file, 'CREATE TABLE recipes (name)')]],
  ])('stops the start if it is %s, and no file changes', (_name, spoil) =>
    expectRefusedWhen(/bookmarks\.sqlite is damaged/, (file) => [run(file, 'PRAGMA wal_checkpoint'), spoil(file)]),
  );

  it('stops the start if only its log says that it is newer, and no file changes', () =>
    expectRefusedWhen(/bookmarks data was written by a newer Dogear/, (file) => {
      const copyLog = (from, to) => ['', '-wal'].forEach((end) => cpSync(from + end, to + end));
      copyLog(file, `${file}.live`);
      withSqlite(`${file}.live`, (sql) => [sql.exec('PRAGMA user_version = 999'), copyLog(`${file}.live`, file)]);
    }));

  it('stops the start if only its log is there, and no file changes', () =>
    expectRefusedWhen(/bookmarks\.sqlite is missing, but its log/, (file) => rmSync(file)));

  it("is left alone by a backup that refuses auth's file", () =>
    expectRefusedWhen(/auth\.sqlite is damaged/, (file) => truncateSync(join(file, '../auth.sqlite'), 0), [
      'backup',
      '-',
    ]));

  async function expectRefusedWhen(sentence, spoil, command) {
    const { env, dispose } = await throwawayStorage();
    onTestFinished(dispose);
    const folder = env.DOGEAR_DATA_DIR;
    cpSync(dogear.env.DOGEAR_DATA_DIR, folder, { recursive: true });
    spoil(join(folder, 'bookmarks.sqlite'));
    // An empty log holds no data, and nor does `-shm`, the index of a log, which each first reader makes anew.
    const hashes = () =>
      readdirSync(folder)
        .filter((name) => !name.endsWith('-shm') && !(name.endsWith('-wal') && statSync(join(folder, name)).size === 0))
        .map((name) => [
          name,
          createHash('sha256')
            .update(readFileSync(join(folder, name)))
            .digest('hex'),
        ]);
    await expectRefusal({ ...dogear.env, ...env }, sentence, hashes, command);
  }
});

it.runIf(engine === 'mongodb').each([
  ['newer', 999, /bookmarks data was written by a newer Dogear/],
  ['damaged', 'one', /bookmarks data is damaged/],
])('stops the start on %s data, before any service writes', async (_name, value, sentence) => {
  await withMongodb(dogear.env.MONGODB_URI, async (db) => {
    await db.collection('bookmarks_meta').updateOne({ _id: 'format' }, { $set: { value } });
    // Auth would make a new one, if it started.
    await db.collection('auth_signing_keys').deleteMany({});
  });
  await expectRefusal(dogear.env, sentence, () => storedRows(dogear.env));
});
