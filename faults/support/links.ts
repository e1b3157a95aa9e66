import type { Facts } from './ledger.ts';
import type { Random } from './random.ts';

/** None is inside another, or inside an address or a tag, so a search for one finds exactly the titles that have it. */
export const WORDS = ['heron', 'lantern', 'quartz', 'violin', 'glacier', 'saffron', 'walnut', 'zeppelin'];
export const TOPICS = ['art', 'code', 'food', 'maps', 'news'];

export interface Link {
  url: string;
  title: string;
  tags: string[];
}

export const makeTitle = (random: Random): string => `${random.pick(WORDS)} ${random.below(1e9)}`;

export const makeLink = (random: Random, path: string, ...tags: string[]): Link => ({
  url: `https://faults.example/${path}`,
  title: makeTitle(random),
  tags: [random.pick(TOPICS), ...tags],
});

export const shelfFact = (url: string, shelf: 'live' | 'trashed'): [string, string] => [url, shelf];
export const titleFact = (url: string, title: string): [string, string] => [`${url} title`, title];
export const tagFact = (url: string, tag: string, isOn = true): [string, string | undefined] => [
  `${url} #${tag}`,
  isOn ? 'tagged' : undefined,
];

export const factsOf = (links: readonly (Link & { deleted_at?: string | null })[]): Facts =>
  new Map(
    links.flatMap(({ url, title, tags, deleted_at }) => [
      shelfFact(url, deleted_at ? 'trashed' : 'live'),
      titleFact(url, title),
      ...tags.map((tag) => tagFact(url, tag)),
    ]),
  );

export function bookmarkFile(links: readonly Link[]): string {
  const rows = links.map(({ url, title, tags }) => `<DT><A HREF="${url}" TAGS="${tags.join()}">${title}</A>`);
  return `<!DOCTYPE NETSCAPE-Bookmark-file-1><DL>${rows.join('\n')}</DL>`;
}
