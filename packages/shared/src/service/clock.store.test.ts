import { expect, it, onTestFinished, vi } from 'vitest';
import { openDatabase } from '../storage/index.ts';
import { withMongodb } from '../testing/engines.ts';
import { engine, eventually, throwawayStorage } from '../testing/index.ts';
import { createLogger, DELETIONS, loadSettings, Purger } from './index.ts';

const SCHEMA = { owner: 'sample', format: 1, collections: [DELETIONS] };
const inAnHour = () => Date.now() + 60 * 60_000;

async function givenDatabase() {
  const storage = await throwawayStorage();
  onTestFinished(() => storage.dispose());
  const database = await openDatabase(loadSettings(storage.env), SCHEMA);
  onTestFinished(() => database.close());
  return { database, uri: storage.env.MONGODB_URI };
}

it('purges an account that was deleted before the clock was set back', async () => {
  const { database } = await givenDatabase();
  await database.collection(DELETIONS).put({ id: 'ada', recordedAt: inAnHour(), dueAt: inAnHour(), passes: 0 });
  const purgeSome = vi.fn(async () => false);
  const purger = Object.assign(new Purger(database, createLogger({ logLevel: 'silent' }, 'test')), { purgeSome });
  purger.onApplicationBootstrap();
  onTestFinished(() => purger.beforeApplicationShutdown());
  await eventually(() => expect(purgeSome).toHaveBeenCalledWith('ada'));
});

it.runIf(engine === 'mongodb')("goes on with an upgrade that died before the server's clock was set back", async () => {
  const { database, uri } = await givenDatabase();
  const lease = { holder: 'dead', until: new Date(inAnHour()) };
  await withMongodb(uri, (db) => db.collection('sample_meta').updateOne({ _id: 'format' }, { $set: lease }));
  expect(await database.advanceFormat(2, async () => {})).toBe(true);
});
