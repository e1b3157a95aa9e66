import { expect, it, onTestFinished } from 'vitest';
import { throwawayStorage } from '../../testing/index.ts';
import { openDatabase } from '../open-database.ts';
import { ServiceData } from './service-data.ts';

const FILES = { name: 'files' };
const FIRST = { owner: 'test', format: 1, collections: [FILES] };
const files = Array.from({ length: 60 }, (_, n) => ({
  id: String(100 + n),
  text: `a\0"\n😀${n}`,
  ...(n % 3 > 0 && { bytes: Buffer.alloc(n % 3 === 1 ? 0 : n, 255 - n) }),
}));

async function givenData(schema) {
  const storage = await throwawayStorage();
  const { DOGEAR_DATA_DIR: dataDir, MONGODB_URI: mongodbUri } = storage.env;
  const database = await openDatabase({ dataDir, mongodbUri }, schema);
  onTestFinished(() => database.close().then(() => storage.dispose()));
  return { database, data: new ServiceData(database, schema) };
}

async function restoredInto(schema) {
  const [source, target] = [await givenData(FIRST), await givenData(schema)];
  for (const file of files) await source.database.collection(FILES).insert(file);
  await source.database.nextIds('files', 160);
  for await (const [kind, value] of source.data.entries()) {
    await target.data.restore(kind, [JSON.parse(JSON.stringify(value))]);
  }
  await target.data.settle(FIRST.format);
  return target.database;
}

it('carries any collection of a schema, its bytes and its counters', async () => {
  const database = await restoredInto(FIRST);
  expect(await database.collection(FILES).find({}, { sort: { id: 'asc' } })).toEqual(files);
  expect(await database.nextIds('files')).toBe(161);
});

it('takes data of an older format through the migrations', async () => {
  const migrations = { 2: (database) => database.collection(FILES).updateAll({}, { hidden: false }) };
  const database = await restoredInto({ ...FIRST, format: 2, migrations });
  expect(await database.collection(FILES).count({ hidden: false })).toBe(files.length);
});
