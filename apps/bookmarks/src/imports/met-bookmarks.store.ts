import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import type { ImportOutline } from './imports.store.ts';

/** The ids of bookmarks that an import found in the library: those of other imports, and those it left in the trash. */
export interface Met {
  alsoImported: number[];
  inTrash: number[];
}

/** The first and last of consecutive ids. A file that is imported again meets its links in order, so these are few. */
type Run = [first: number, last: number];

interface MetInBatch extends Record<keyof Met, Run[]> {
  id: string;
  profile_id: string;
  import_id: string;
  /** The import's position before the batch. */
  position: number;
}

export const IMPORT_MET: CollectionSpec<MetInBatch> = {
  name: 'import_met',
  indexes: [{ fields: ['profile_id', 'import_id', 'position'] }],
};

const PAGE = 50;

function toRuns(ids: readonly number[]): Run[] {
  const runs: Run[] = [];
  for (const id of ids.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && id <= run[1] + 1) run[1] = id;
    else runs.push([id, id]);
  }
  return runs;
}

/** Kept apart from the bookmarks, so that importing a file again need not rewrite them. */
@Injectable()
export class MetBookmarks {
  private readonly batches: Collection<MetInBatch>;

  constructor(database: Database) {
    this.batches = database.collection(IMPORT_MET);
  }

  /** For the batch that starts at the import's position. A batch that is saved again replaces its own record. */
  async put({ id, profile_id, position }: ImportOutline, { alsoImported, inTrash }: Met): Promise<void> {
    if (alsoImported.length + inTrash.length === 0) return;
    const runs = { alsoImported: toRuns(alsoImported), inTrash: toRuns(inTrash) };
    await this.batches.put({ id: `${id}:${position}`, profile_id, import_id: id, position, ...runs });
  }

  /** Adds to `ids` those of the batches that the import has counted. */
  async read(
    { id, profile_id, position }: ImportOutline,
    kind: keyof Met,
    ids = new Set<number>(),
  ): Promise<Set<number>> {
    for (let after = -1; ;) {
      const filter = { profile_id, import_id: id, position: { gt: after, lt: position } };
      const page = await this.batches.find(filter, { sort: { position: 'asc' }, limit: PAGE });
      for (const [first, last] of page.flatMap((batch) => batch[kind])) {
        for (let each = first; each <= last; each++) ids.add(each);
      }
      const last = page[PAGE - 1];
      if (!last) return ids;
      after = last.position;
    }
  }
}
