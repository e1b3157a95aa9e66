import { setTimeout as sleep } from 'node:timers/promises';
import { DogearClient } from '@dogear/shared/client';
import type { BookmarkData } from '@dogear/shared/contracts';
import {
  type Dogear,
  type DogearOptions,
  newUser,
  startDogear,
  storedBytes,
  type TestUser,
} from '@dogear/shared/testing/harness';
import type { Link } from '../library/link.ts';
import { Api } from '../measuring/api.ts';
import type { Contender, Found } from './contender.ts';

export const ENGINE_NAMES = { sqlite: 'SQLite', mongodb: 'MongoDB' };

/** One user of a Dogear, who asks through web with an API token. */
export class DogearUser implements Contender {
  readonly newestPath = '/api/bookmarks';
  readonly api: Api;
  readonly client: DogearClient;

  private constructor(
    readonly name: string,
    readonly dogear: Dogear,
    readonly account: TestUser,
    token: string,
  ) {
    this.api = new Api(dogear.url, `Bearer ${token}`);
    this.client = new DogearClient({ baseUrl: dogear.url, token });
  }

  static async join(name: string, dogear: Dogear): Promise<DogearUser> {
    const account = await newUser(dogear);
    const { token } = await account.client.apiTokens.create({ name: 'bench', scope: 'bookmarks:read bookmarks:write' });
    return new DogearUser(name, dogear, account, token);
  }

  /** Another user of the same Dogear. */
  neighbour(): Promise<DogearUser> {
    return DogearUser.join(this.name, this.dogear);
  }

  pathOf(id: string): string {
    return `/api/bookmarks/${id}`;
  }

  /** Two requests at once, as the app sends them. */
  async search(q: string): Promise<Found> {
    const query = `?q=${encodeURIComponent(q)}`;
    const [rows, { count }] = await Promise.all([
      this.api.json<BookmarkData[]>(`/api/bookmarks${query}`),
      this.api.json<{ count: number }>(`/api/bookmarks/count${query}`),
    ]);
    return { count, links: rows.map((row) => ({ ...row, created: Date.parse(row.created_at) })) };
  }

  async save(link: Link): Promise<string> {
    return (await this.api.json<BookmarkData>('/api/bookmarks', { method: 'POST', json: link })).id;
  }

  /** Resolves when the whole file is searchable. */
  async import(file: string | Buffer<ArrayBuffer>): Promise<void> {
    const { id } = await this.client.imports.start(new Blob([file]));
    for (;;) {
      const { status, skipped } = await this.client.imports.get(id);
      if (status === 'failed' || skipped > 0) throw new Error(`The import is ${status}, with ${skipped} skipped.`);
      if (status === 'done') return;
      await sleep(100);
    }
  }

  /** What all of Dogear's data takes on the disk. It leaves Dogear stopped. */
  async storedMegabytes(): Promise<number> {
    await this.dogear.stop();
    return (await storedBytes(this.dogear.env)) / 2 ** 20;
  }

  pid(): number | undefined {
    return this.dogear.pid();
  }
}

/** Runs `work` as the first user of a new Dogear. */
export async function withDogear(
  options: DogearOptions & Required<Pick<DogearOptions, 'engine'>>,
  work: (user: DogearUser) => Promise<void>,
): Promise<void> {
  const dogear = await startDogear(options);
  try {
    await work(await DogearUser.join(ENGINE_NAMES[options.engine], dogear));
  } finally {
    await dogear.dispose();
  }
}
