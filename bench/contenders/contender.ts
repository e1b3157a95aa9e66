import type { Api } from '../measuring/api.ts';
import type { Link } from '../library/link.ts';

export interface Found {
  count: number;
  links: (Link & { id: string; created: number })[];
}

/** A bookmark manager, as the comparison uses it. */
export interface Contender {
  name: string;
  api: Api;
  newestPath: string;
  pathOf(id: string): string;
  /** The first 50 matches, newest first, and the exact count. */
  search(q: string): Promise<Found>;
  /** Returns the new id. */
  save(link: Link): Promise<string>;
  pid(): number | undefined;
}
