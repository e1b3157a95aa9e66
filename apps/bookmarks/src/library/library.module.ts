import { Database } from '@dogear/shared/storage';
import { Global, Module } from '@nestjs/common';
import { IdPool } from './id-pool.ts';
import { LibraryStore } from './library.store.ts';
import { Library } from './library.ts';
import { openLibraryStore } from './open-library.store.ts';
import { SnapshotsStore } from './summary/snapshots.store.ts';
import { Summaries } from './summary/summaries.ts';

/** Global, since every feature of this service works on the library. */
@Global()
@Module({
  providers: [
    { provide: LibraryStore, useFactory: openLibraryStore, inject: [Database] },
    IdPool,
    Library,
    SnapshotsStore,
    Summaries,
  ],
  exports: [Library, LibraryStore, Summaries],
})
export class LibraryModule {}
