import { StartupError } from '../../startup-error.ts';
import type { CollectionSpec } from '../collection.ts';
import type { Database } from '../database.ts';

interface Restore {
  id: 'last';
  /** In milliseconds since 1970. */
  began_at: number;
  finished: boolean;
}

/** Every database has it, besides its schema's collections. No backup holds it. */
export const RESTORES: CollectionSpec<Restore> = { name: 'restores' };

export const lastRestore = (database: Database): Promise<Restore | undefined> =>
  database.collection(RESTORES).findOne({ id: 'last' });

/** When the data was last restored, or 0. It differs after each restore, and so tells one history from another. */
export const restoredAt = async (database: Database): Promise<number> => (await lastRestore(database))?.began_at ?? 0;

export async function assertWhole(database: Database, owner: string): Promise<void> {
  if ((await lastRestore(database))?.finished !== false) return;
  throw new StartupError(
    `The ${owner} data is only half restored: wait for "dogear restore" to end, or if it was interrupted, run it again.`,
  );
}
