import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, it, onTestFinished } from 'vitest';
import { Child } from '../testing/child.ts';
import { withMongodb } from '../testing/engines.ts';
import { engine, eventually, throwawayStorage } from '../testing/index.ts';
import { migrateRestored, openDatabase } from './index.ts';

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
const PROGRAM = fileURLToPath(new URL('sample-upgrade.fixture.ts', import.meta.url));
const [PEOPLE, DOMAINS] = [{ name: 'people' }, { name: 'domains' }];
const OLD = [
  { id: '1', name: 'Ada <ada@a.example>' },
  { id: '2', name: 'Ben <ben@b.example>' },
];
let storage;

const schema = (format, migrations?, collections = [PEOPLE]) => ({ owner: 'test', format, collections, migrations });
async function using(given, work?) {
  const settings = { dataDir: storage.env.DOGEAR_DATA_DIR, mongodbUri: storage.env.MONGODB_URI };
  const database = await openDatabase(settings, given);
  try {
    return await work?.(database);
  } finally {
    await database.close();
  }
}
const all = (database, spec) => database.collection(spec).find({}, { sort: { id: 'asc' } });

function start(...args) {
  const child = new Child(process.execPath, ['--import', TSX, PROGRAM, ...args.map(String)], storage.env);
  onTestFinished(() => child.end('SIGKILL'));
  return child;
}

/** Spares the test the wait for a dead instance's lease. */
async function endLease() {
  if (engine !== 'mongodb') return;
  await withMongodb(storage.env.MONGODB_URI, (db) =>
    db.collection('test_meta').updateOne({}, { $set: { until: new Date(0) } }),
  );
}

// Opened with no migrations, which would fail if any were still due.
const expectUpgraded = () =>
  using(schema(3, {}, [PEOPLE, DOMAINS]), async (database) => {
    expect(await all(database, PEOPLE)).toEqual([
      { id: '1', name: 'Ada', email: 'ada@a.example' },
      { id: '2', name: 'Ben', email: 'ben@b.example' },
    ]);
    expect(await all(database, DOMAINS)).toEqual([{ id: 'a.example' }, { id: 'b.example' }]);
  });

beforeEach(async () => {
  storage = await throwawayStorage();
  await using(schema(1), (database) => Promise.all(OLD.map((person) => database.collection(PEOPLE).insert(person))));
});
afterEach(() => storage.dispose());

it.each([1, 2, 3, 4, 5, 6])('goes on after a kill at point %i, and repeats no finished migration', async (point) => {
  expect((await start('kill', point).end()).signal).toBe('SIGKILL');
  // One case does wait.
  if (point !== 2) await endLease();
  const next = start();
  await next.end();
  expect(next.stdout).toBe(point <= 3 ? 'split\nlist\nready\n' : 'list\nready\n');
  await expectUpgraded();
});

it('runs each migration once when several instances start together', async () => {
  const first = start('hold', 2);
  await first.printed('held');
  const others = [start(), start()];
  await eventually(() => others.every(({ stderr }) => stderr.includes('Upgrading the test data to format 2')));
  expect(others.map(({ stdout }) => stdout)).toEqual(['', '']);
  process.kill(first.pid, 'SIGUSR2');

  await Promise.all([first, ...others].map((each) => each.end()));
  const lines = [first, ...others].flatMap(({ stdout }) => stdout.trim().split('\n'));
  expect(lines.toSorted()).toEqual(['held', 'list', 'ready', 'ready', 'ready', 'split']);
  await expectUpgraded();
});

it('never shows half-upgraded data to the older version', async () => {
  await start('kill', 2).end();
  const seen = await using(schema(1), (database) => all(database, PEOPLE)).catch(({ message }) => message);
  expect(seen).toEqual({ sqlite: OLD, mongodb: expect.stringContaining('newer Dogear') }[engine]);
});

it.runIf(engine === 'mongodb')('does not let an instance that stalled put the format back', async () => {
  const stalled = start('hold', 3);
  await stalled.printed('held');
  process.kill(stalled.pid, 'SIGSTOP');
  await endLease();
  await start().printed('ready');
  process.kill(stalled.pid, 'SIGCONT');
  process.kill(stalled.pid, 'SIGUSR2');
  await stalled.end();
  expect(stalled.stdout).not.toContain('list');
  await expectUpgraded();
});

it('names a migration that fails', async () => {
  const failing = schema(2, { 2: () => Promise.reject(new Error('The disk is full.')) });
  await expect(using(failing)).rejects.toThrow('Cannot upgrade the test data to format 2 (The disk is full): ');
});

it('runs no migration on new data, and those that restored data has missed', async () => {
  const ran = [];
  const step = (format) => async () => void ran.push(format);
  const latest = { ...schema(4, { 2: step(2), 3: step(3), 4: step(4) }), owner: 'other' };
  await using(latest, async (database) => {
    expect(ran).toEqual([]);
    await migrateRestored(database, latest, 2);
  });
  await using(latest);
  expect(ran).toEqual([3, 4]);
});

it('lets two instances make the same new database at once', async () => {
  await storage.dispose();
  const instances = [start(), start(), start()];
  await Promise.all(instances.map((each) => each.end()));
  expect(instances.map(({ output }) => output)).toEqual(['ready\n', 'ready\n', 'ready\n']);
});
