import type { Link } from '../library/link.ts';
import { Api } from '../measuring/api.ts';
import type { Contender, Found } from './contender.ts';

type Row = Omit<Link, 'tags'> & { id: number; tag_names: string[]; date_added: string };

export class Linkding implements Contender {
  readonly name = 'linkding';
  readonly newestPath = '/api/bookmarks/?limit=50';
  readonly api: Api;

  constructor(
    url: string,
    token: string,
    readonly pid: () => number | undefined,
  ) {
    // Its server closes the connection after each answer, without saying so.
    this.api = new Api(url, `Token ${token}`, { keepAlive: false });
  }

  pathOf(id: string): string {
    return `/api/bookmarks/${id}/`;
  }

  async search(q: string): Promise<Found> {
    const path = `${this.newestPath}&q=${encodeURIComponent(q)}`;
    const { count, results } = await this.api.json<{ count: number; results: Row[] }>(path);
    const links = results.map((row) => ({
      ...row,
      id: String(row.id),
      tags: row.tag_names,
      created: Date.parse(row.date_added),
    }));
    return { count, links };
  }

  async save({ tags, ...link }: Link): Promise<string> {
    // The flag keeps it from fetching the page, which Dogear does not do while saving either.
    const call = { method: 'POST', json: { ...link, tag_names: tags } } as const;
    return String((await this.api.json<Row>('/api/bookmarks/?disable_scraping', call)).id);
  }
}
