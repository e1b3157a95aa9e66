import * as z from 'zod';
import { countSchema, type ImportReport, importReportSchema } from '../contracts/index.ts';
import type { Abortable, Carrier, Transport, Upload } from './transport.ts';

const startedImportSchema = importReportSchema.pick({ id: true, status: true });
export type StartedImport = z.infer<typeof startedImportSchema>;

export interface ImportOptions extends Abortable {
  /** The file's name; a `File` brings its own. */
  name?: string;
  /** `false` leaves the imported pages unfetched. */
  fetch?: boolean;
  /** For following the upload, which `fetch` cannot do. */
  carrier?: Carrier;
}

export class ImportsApi {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Answers once the file is accepted; follow the rest with `get`. */
  start(file: Upload, { name, fetch, signal, carrier }: ImportOptions = {}): Promise<StartedImport> {
    return this.#transport.json(startedImportSchema, 'bookmarks/imports', {
      method: 'POST',
      query: { name: name ?? (file instanceof File ? file.name : undefined), fetch },
      headers: { 'content-type': 'application/octet-stream' },
      body: file,
      signal,
      carrier,
    });
  }

  get(id: string): Promise<ImportReport> {
    return this.#transport.json(importReportSchema, `bookmarks/imports/${encodeURIComponent(id)}`);
  }

  /** Stops the import if it is running, moves what it created to the trash, and says how many that were. */
  undo(id: string): Promise<{ count: number }> {
    return this.#transport.json(countSchema, `bookmarks/imports/${encodeURIComponent(id)}`, {
      method: 'DELETE',
    });
  }

  list(): Promise<ImportReport[]> {
    return this.#transport.json(z.array(importReportSchema), 'bookmarks/imports');
  }
}
