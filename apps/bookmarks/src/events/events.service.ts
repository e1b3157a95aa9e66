import { Database, restoredAt } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import { LibraryStore } from '../library/library.store.ts';
import { Library } from '../library/library.ts';
import { EventStream, type Listener } from './event-stream.ts';
import { LibraryWatch } from './library-watch.ts';

@Injectable()
export class EventsService {
  private readonly watched = new Map<string, { watch: LibraryWatch; streams: number }>();

  constructor(
    library: Library,
    private readonly store: LibraryStore,
    private readonly database: Database,
  ) {
    library.onCommit((profileId, { seq }) => this.watched.get(profileId)?.watch.advance(seq));
  }

  /** Tells of the commits after the event `after`, or from now on. `begin` is called once the stream can no longer be refused. */
  async stream(profileId: string, after: number | undefined, listener: Listener, begin: () => void): Promise<void> {
    const shared = this.watched.get(profileId) ?? { watch: new LibraryWatch(profileId, this.store), streams: 0 };
    this.watched.set(profileId, shared);
    shared.streams++;
    try {
      const head = await this.store.head(profileId);
      const firstId = await restoredAt(this.database);
      shared.watch.advance(head);
      begin();
      await new EventStream(shared.watch, listener, after === undefined ? head : after - firstId, firstId).run();
    } catch (error) {
      if (!listener.signal.aborted) throw error;
    } finally {
      if (--shared.streams === 0) {
        shared.watch.close();
        this.watched.delete(profileId);
      }
    }
  }
}
