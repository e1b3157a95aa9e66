import { randomBytes } from 'node:crypto';
import { cpSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { engine, eventually, newUser, runDogear, startDogear, storedBytes, storedRows } from '@dogear/shared/testing';
import { withSqlite } from '@dogear/shared/testing/engines';
import { describe, expect, it, onTestFinished } from 'vitest';
import { givenDogear, givenPath, givenStorage } from '../backup/testing/places.ts';

const MEGABYTE = 2 ** 20;
const PATIENTLY = { timeout: 40_000 };

const fileOf = ({ DOGEAR_DATA_DIR }, name) => join(DOGEAR_DATA_DIR, name);

/** The rows of someone who copies `*.sqlite`, and nothing else. */
async function rowsInCopyOf(env) {
  const copy = await givenStorage();
  for (const name of readdirSync(env.DOGEAR_DATA_DIR).filter((each) => each.endsWith('.sqlite'))) {
    cpSync(fileOf(env, name), fileOf(copy, name));
  }
  return storedRows(copy);
}

async function importLinks(user, links) {
  const { json } = await user.request('POST', '/api/bookmarks/imports', JSON.stringify(links), {
    'content-type': 'application/json',
  });
  await eventually(async () => (await user.client.imports.get(json.id)).status === 'done', PATIENTLY);
}

const linksTo = (count, fields = () => ({})) =>
  Array.from({ length: count }, (_, n) => ({ url: `https://a.test/${n}`, ...fields() }));

describe.runIf(engine === 'sqlite')('the files alone hold everything', () => {
  it('after a stop that comes right after a large write', async () => {
    const dogear = await givenDogear();
    const user = await newUser(dogear);
    await importLinks(user, linksTo(150));
    await user.client.bookmarks.create({ url: 'https://last.test' });
    await dogear.stop();

    const rows = await rowsInCopyOf(dogear.env);
    expect(rows.bookmarks_bookmarks).toHaveLength(151);
    expect(rows).toEqual(await storedRows(dogear.env));
  });

  it('after a command that writes', async () => {
    const [env, restored, backup] = [await givenStorage(), await givenStorage(), await givenPath()];
    await runDogear(['user', 'add', 'ada'], env, 'a long password\n');
    expect((await rowsInCopyOf(env)).auth_accounts).toHaveLength(1);
    await runDogear(['backup', backup], env);
    await runDogear(['restore', backup], restored);
    expect((await rowsInCopyOf(restored)).auth_accounts).toHaveLength(1);
  });

  it('soon after the last write, while Dogear runs', async () => {
    const dogear = await givenDogear();
    await (await newUser(dogear)).client.bookmarks.create({ url: 'https://a.test' });
    const copied = async () => (await rowsInCopyOf(dogear.env)).bookmarks_bookmarks;
    await eventually(async () => expect(await copied()).toHaveLength(1), { ...PATIENTLY, interval: 500 });
  });
});

it.runIf(engine === 'sqlite')('refuses, each time, a file whose data was all in a log that is missing', async () => {
  const env = await givenStorage();
  const file = fileOf(env, 'auth.sqlite');
  // The first version of Dogear left its files so.
  withSqlite(file, (sql) => sql.exec('PRAGMA journal_mode = WAL'));
  expect(statSync(file).size).toBe(4_096);

  for (const command of [['user', 'list'], ['backup', '-'], ['serve']]) {
    const { code, stderr } = await runDogear(command, env);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/auth\.sqlite holds no data.*auth\.sqlite-wal/)]);
  }
  rmSync(file);
  const dogear = await startDogear({ env });
  onTestFinished(() => dogear.dispose());
  await newUser(dogear);
});

describe.runIf(engine === 'sqlite')('the room of purged bookmarks goes back to the disk', () => {
  const words = () => randomBytes(45_000).toString('hex').replace(/.{39}/g, '$& ');

  async function fillAndPurge(dogear, count) {
    const user = await newUser(dogear);
    await importLinks(
      user,
      linksTo(count, () => ({ notes: words(), description: 'the same again '.repeat(6_000) })),
    );
    const logBytes = statSync(fileOf(dogear.env, 'bookmarks.sqlite-wal')).size;
    expect(await storedBytes(dogear.env)).toBeGreaterThan(count * 300_000);
    await user.client.bookmarks.bulk({ q: '', trash: true });
    expect(await user.client.bookmarks.emptyTrash()).toBe(count);
    return logBytes;
  }

  it('while Dogear runs, and the log stays short', async () => {
    const dogear = await givenDogear();
    expect(await fillAndPurge(dogear, 150)).toBeLessThan(48 * MEGABYTE);
    await eventually(async () => (await storedBytes(dogear.env)) < 10 * MEGABYTE, PATIENTLY);
  }, 120_000);

  it('from a file that was made unable to shrink', async () => {
    const dogear = await givenDogear();
    await dogear.stop();
    withSqlite(fileOf(dogear.env, 'bookmarks.sqlite'), (sql) => {
      sql.exec('PRAGMA auto_vacuum = NONE; VACUUM');
      sql.exec("INSERT INTO icons VALUES ('large', '{}', zeroblob(20000000)); DELETE FROM icons");
    });
    await dogear.restart();
    expect(await storedBytes(dogear.env)).toBeLessThan(5 * MEGABYTE);

    await fillAndPurge(dogear, 40);
    await dogear.stop();
    expect(await storedBytes(dogear.env)).toBeLessThan(5 * MEGABYTE);
  }, 120_000);
});
