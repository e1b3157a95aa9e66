import type { MergeReport, SaveFields } from '@dogear/shared/contracts';
import { type DBSchema, type IDBPDatabase, type IDBPObjectStore, openDB } from 'idb';
import { createStore } from '../../lib/store.ts';
import { currentOwner } from './kept-library.ts';

export interface QueuedSave {
  id: number;
  /** An account's id. A username could pass to someone else. */
  owner: string;
  fields: SaveFields;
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

/** By id, what the server made of the saves that any tab has delivered while this one was open. */
export const deliveries = createStore<ReadonlyMap<number, MergeReport>>(new Map());

type Delivery = [id: number, report: MergeReport];
const noteDelivery = (delivery: Delivery): void => deliveries.set(new Map([...deliveries.get(), delivery]));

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
otherTabs.addEventListener('message', ({ data }: MessageEvent<Delivery | 'changed'>) => {
  if (data === 'changed') void readQueue();
  else noteDelivery(data);
});

/** Resolves once the change is on the disk. */
async function change<Result>(work: (saves: Saves) => Promise<Result>): Promise<Result> {
  const [result] = await withDatabase((database) => {
    const { store, done } = database.transaction('saves', 'readwrite', { durability: 'strict' });
    return Promise.all([work(store), done]);
  });
  otherTabs.postMessage('changed');
  await readQueue();
  return result;
}

/** A save that has an id already gets its old place back. */
export async function enqueue(save: Schema['saves']['value']): Promise<QueuedSave> {
  const id = await change((saves) => saves.put(save));
  // Otherwise a browser that is short of space may clear the queue.
  if (window.isSecureContext) navigator.storage.persist().catch(() => undefined);
  return { ...save, id };
}

export async function dequeue(...ids: number[]): Promise<void> {
  await change((saves) => Promise.all(ids.map((id) => saves.delete(id))));
}

export function markDelivered(...delivery: Delivery): Promise<void> {
  noteDelivery(delivery);
  otherTabs.postMessage(delivery);
  return dequeue(delivery[0]);
}

export const setRefusal = (id: number, refusal: string): Promise<void> =>
  change(async (saves) => {
    const save = await saves.get(id);
    if (save) await saves.put({ ...save, refusal });
  });
