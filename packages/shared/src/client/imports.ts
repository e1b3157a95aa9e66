import * as z from 'zod';
import {
  countSchema,
  type ImportReport,
  importReportSchema,
  type UndoneImport,
  undoneImportSchema,
} from '../contracts/index.ts';
import type { Abortable, Carrier, Transport, Upload } from './transport.ts';

const startedImportSchema = importReportSchema.pick({ id: true, status: true });
export type StartedImport = z.infer<typeof startedImportSchema>;

export interface ImportOptions extends Abortable {
  /** The file's name; a `File` brings its own. */
  name?: string;
  /** `false` leaves the imported pages unfetched. */
  fetch?: boolean;
  /** `false` leaves in the trash the links that their owner put there. */
  revive?: boolean;
  /** `true` puts a description or note below the one that a bookmark has. */
  append?: boolean;
  /** For following the upload, which `fetch` cannot do. */
  carrier?: Carrier;
}

const pathOf = (id: string): string => `bookmarks/imports/${encodeURIComponent(id)}`;

export class ImportsApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Answers once the file is accepted; follow the rest with `get`. */
  start(file: Upload, { name, fetch, revive, append, signal, carrier }: ImportOptions = {}): Promise<StartedImport> {
    return this.#transport.json(startedImportSchema, 'bookmarks/imports', {
      method: 'POST',
      query: { name: name ?? (file instanceof File ? file.name : undefined), fetch, revive, append },
      headers: { 'content-type': 'application/octet-stream' },
      body: file,
      signal,
      carrier,
    });
  }

  get(id: string): Promise<ImportReport> {
    return this.#transport.json(importReportSchema, pathOf(id));
  }

  /** Stops the import if it is running, and moves what it created to the trash. Says how many went, and how many stay. */
  undo(id: string, { spare }: { spare?: boolean } = {}): Promise<UndoneImport> {
    return this.#transport.json(undoneImportSchema, pathOf(id), { method: 'DELETE', query: { spare } });
  }

  /** Brings back the links that the import left in the trash, and says how many that were. */
  revive(id: string): Promise<{ count: number }> {
    return this.#transport.json(countSchema, `${pathOf(id)}/revive`, { method: 'POST' });
  }

  list(): Promise<ImportReport[]> {
    return this.#transport.json(z.array(importReportSchema), 'bookmarks/imports');
  }
}
