import { createLogger, loadSettings } from '@dogear/shared/service';
import { type Database, openDatabase } from '@dogear/shared/storage';
import { throwawayStorage } from '@dogear/shared/testing';
import { onTestFinished } from 'vitest';
import { BOOKMARKS_SCHEMA } from '../schema.ts';
import { SearchService } from '../search/search.service.ts';
import { IdPool } from '../library/id-pool.ts';
import type { LibraryStore } from '../library/library.store.ts';
import { Library } from '../library/library.ts';
import { openLibraryStore } from '../library/open-library.store.ts';
import { SnapshotsStore } from '../library/summary/snapshots.store.ts';
import { Summaries } from '../library/summary/summaries.ts';

export interface Instance {
  dataDir: string;
  database: Database;
  store: LibraryStore;
  summaries: Summaries;
  library: Library;
  search: SearchService;
}

/** An empty database for this test. Each call of the result is another instance of the service on it. */
export async function emptyDatabase(): Promise<() => Promise<Instance>> {
  const storage = await throwawayStorage();
  const settings = loadSettings(storage.env);
  const instances: Instance[] = [];
  onTestFinished(async () => {
    for (const { summaries, database } of instances) {
      await summaries.onApplicationShutdown();
      await database.close();
    }
    await storage.dispose();
  });
  return async () => {
    const database = await openDatabase(settings, BOOKMARKS_SCHEMA);
    const store = await openLibraryStore(database);
    const summaries = new Summaries(store, new SnapshotsStore(database), createLogger(settings, 'bookmarks'));
    const library = new Library(store, summaries, new IdPool(database));
    const instance = {
      dataDir: storage.env.DOGEAR_DATA_DIR,
      database,
      store,
      summaries,
      library,
      search: new SearchService(store, summaries),
    };
    instances.push(instance);
    return instance;
  };
}
