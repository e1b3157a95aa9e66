// A service's start, for the tests to kill: `sample-upgrade.fixture.ts [kill|hold] [POINT]`.
import { setTimeout as sleep } from 'node:timers/promises';
import { type CollectionSpec, type Database, openDatabase } from './index.ts';

interface Person {
  id: string;
  name: string;
  email: string | null;
}

const PEOPLE: CollectionSpec<Person> = { name: 'people', indexes: [{ fields: ['email'], unique: true }] };
const DOMAINS: CollectionSpec<{ id: string }> = { name: 'domains' };

const [action, at] = process.argv.slice(2);
let points = 0;

async function point(): Promise<void> {
  if (++points !== Number(at)) return;
  if (action === 'kill') process.kill(process.pid, 'SIGKILL');
  let isHeld = true;
  process.once('SIGUSR2', () => (isHeld = false));
  console.log('held');
  while (isHeld) await sleep(20);
}

const forEachPerson =
  (name: string, change: (person: Person, database: Database) => Promise<unknown>) =>
  async (database: Database): Promise<void> => {
    console.log(name);
    await point();
    for (const person of await database.collection(PEOPLE).find({}, { sort: { id: 'asc' } })) {
      await change(person, database);
      await point();
    }
  };

const splitAddress = forEachPerson('split', async ({ id, name: both }, database) => {
  const [, name, email] = /^(.*) <(.*)>$/.exec(both) ?? [];
  if (name && email) await database.collection(PEOPLE).update({ id, name: both }, { name, email });
});

const listDomains = forEachPerson('list', ({ email }, database) =>
  database.collection(DOMAINS).put({ id: email?.split('@')[1] ?? 'none' }),
);

const database = await openDatabase(
  { dataDir: process.env.DOGEAR_DATA_DIR ?? '', mongodbUri: process.env.MONGODB_URI },
  { owner: 'test', format: 3, collections: [PEOPLE, DOMAINS], migrations: { 2: splitAddress, 3: listDomains } },
);
console.log('ready');
await database.close();
