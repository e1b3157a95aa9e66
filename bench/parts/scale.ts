import assert from 'node:assert/strict';
import { type DogearUser, withDogear } from '../contenders/dogear.ts';
import { toNdjson } from '../library/library-file.ts';
import { matches, type Search } from '../library/link.ts';
import { MadeLibrary } from '../library/made-library.ts';
import { peakPssDuring, pssOf } from '../measuring/memory.ts';
import { medianTime, millisecondsOf, secondsOf } from '../measuring/timing.ts';
import { formatNumber, type Note } from '../report/figures.ts';
import type { Part } from './part.ts';
import { saveTime, searchTime } from './searching.ts';

const GROWTH = 10;
const SEARCHES: Record<string, Search> = {
  'Newest page': { q: '' },
  "A tag's page": { q: '#dev', tag: 'dev' },
  'A rare word': { q: 'zeppelin', word: 'zeppelin' },
  'A common word': { q: 'tutorial', word: 'tutorial' },
};

/** A made library that grows, and keeps count of what each search should find. */
class GrowingLibrary {
  readonly hits = new Map<Search, number>();
  total = 0;
  importMs = 0;
  private readonly made = new MadeLibrary();

  constructor(readonly user: DogearUser) {}

  async add(count: number): Promise<void> {
    const links = this.made.links(count);
    for (const search of Object.values(SEARCHES)) {
      this.hits.set(search, (this.hits.get(search) ?? 0) + links.filter((link) => matches(link, search)).length);
    }
    const file = toNdjson(links);
    this.total += count;
    this.importMs += await millisecondsOf(() => this.user.import(file));
  }

  timeOf(search: Search): Promise<number> {
    return searchTime(this.user, search, this.hits.get(search) ?? 0);
  }
}

async function deepPageTime({ api, client }: DogearUser): Promise<number> {
  // Nine tenths of a made library are newer than this.
  const { nextCursor = '' } = await client.bookmarks.list({ q: 'before:2008', limit: 1 });
  const path = `/api/bookmarks?cursor=${encodeURIComponent(nextCursor)}`;
  return medianTime(async () => assert.equal((await api.json<unknown[]>(path)).length, 50));
}

async function measure(large: GrowingLibrary, small: GrowingLibrary, note: Note): Promise<void> {
  const { user } = large;
  note('Import, in all', 's', large.importMs / 1000);
  await user.dogear.restart();
  note('First search after a restart', 'ms', await millisecondsOf(() => user.search('zeppelin')));
  for (const [name, search] of Object.entries(SEARCHES)) note(name, 'ms', await large.timeOf(search));
  note('A deep page', 'ms', await deepPageTime(user));
  note('Save one', 'ms', await saveTime(user));
  note('A common word, for a user with 100', 'ms', await small.timeOf(SEARCHES['A common word'] as Search));
  note('Save one, for a user with 100', 'ms', await saveTime(small.user));
  note('Memory (PSS)', 'MB', pssOf(user.pid()));

  let lines = 0;
  const countLines = (chunk: Buffer): void => {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
  };
  const exporting = async (): Promise<void> =>
    note('Export', 's', await secondsOf(() => user.api.send('/api/bookmarks/export.ndjson', {}, countLines)));
  note('Peak memory (PSS) while exporting', 'MB', await peakPssDuring(user.pid(), exporting));
  assert.ok(lines >= large.total, `The export has only ${lines} lines.`);
}

/** The same work on a made library, and on one ten times as large. */
export const scale: Part = (engine, { size, figures }) =>
  withDogear({ engine }, async (user) => {
    const [large, small] = [new GrowingLibrary(user), new GrowingLibrary(await user.neighbour())];
    await small.add(100);
    for (const goal of [size, size * GROWTH]) {
      while (large.total < goal) await large.add(size);
      await measure(large, small, figures.notes('Scale', `${user.name}, ${formatNumber(goal)}`));
    }
  });
