import * as z from 'zod';
import { type FolderCount, folderCountSchema, type Undoable, undoableSchema } from '../contracts/index.ts';
import { type Abortable, keyHeader, type Repeatable, type Transport } from './transport.ts';

const PATH = 'bookmarks/folders';

export class FoldersApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** In the order of a tree: each folder is followed by those below it. */
  list({ signal }: Abortable = {}): Promise<FolderCount[]> {
    return this.#transport.json(z.array(folderCountSchema), PATH, { signal });
  }

  /** Renames or moves a folder with all that is below it. `to` is its whole new path. */
  move(from: readonly string[], to: readonly string[], options: Repeatable = {}): Promise<Undoable> {
    return this.#transport.json(undoableSchema, PATH, {
      method: 'PATCH',
      json: { from, to },
      headers: keyHeader(options),
    });
  }
}
