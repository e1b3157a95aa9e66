import type { NewBookmark } from '@dogear/shared/contracts';
import { type DBSchema, type IDBPDatabase, type IDBPObjectStore, openDB } from 'idb';
import { createStore } from '../../lib/store.ts';
import { currentOwner } from './kept-library.ts';

export interface QueuedSave {
  id: number;
  /** An account's id. A username could pass to someone else. */
  owner: string;
  fields: NewBookmark;
  /** Why the server would not take it. Such a save waits for the user. */
  refusal?: string;
}

interface Schema extends DBSchema {
  saves: { key: number; value: Omit<QueuedSave, 'id'> & { id?: number }; indexes: { owner: string } };
}
type Saves = IDBPObjectStore<Schema, ['saves'], 'saves', 'readwrite'>;

const NAME = `saves ${document.baseURI}`;
const otherTabs = new BroadcastChannel(NAME);

/** The current owner's saves that the server does not have yet, oldest first. */
export const queuedSaves = createStore<readonly QueuedSave[]>([]);

/** A connection for each use: phones close those that are held while the app is in the background. */
async function withDatabase<Result>(work: (database: IDBPDatabase<Schema>) => Promise<Result>): Promise<Result> {
  const database = await openDB<Schema>(NAME, 1, {
    upgrade: (empty) =>
      void empty.createObjectStore('saves', { keyPath: 'id', autoIncrement: true }).createIndex('owner', 'owner'),
  });
  return work(database).finally(() => database.close());
}

export async function readQueue(): Promise<readonly QueuedSave[]> {
  const owner = currentOwner();
  const reading = owner && withDatabase((database) => database.getAllFromIndex('saves', 'owner', owner));
  // Where storage is forbidden, nothing was ever queued.
  const saves = (reading ? await reading.catch(() => []) : []) as QueuedSave[];
  if (owner !== currentOwner()) return readQueue();
  queuedSaves.set(saves);
  return saves;
}
otherTabs.addEventListener('message', () => void readQueue());

/** Resolves once the change is on the disk. */
async function change(work: (saves: Saves) => Promise<unknown>): Promise<void> {
  await withDatabase((database) => {
    const { store, done } = database.transaction('saves', 'readwrite', { durability: 'strict' });
    return Promise.all([work(store), done]);
  });
  otherTabs.postMessage('changed');
  await readQueue();
}

export async function enqueue(owner: string, fields: NewBookmark): Promise<void> {
  await change((saves) => saves.add({ owner, fields }));
  // Otherwise a browser that is short of space may clear the queue.
  if (window.isSecureContext) navigator.storage.persist().catch(() => undefined);
}

export const dequeue = (...ids: number[]): Promise<void> =>
  change((saves) => Promise.all(ids.map((id) => saves.delete(id))));

export const setRefusal = (id: number, refusal: string): Promise<void> =>
  change(async (saves) => {
    const save = await saves.get(id);
    if (save) await saves.put({ ...save, refusal });
  });
