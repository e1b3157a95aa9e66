import { setTimeout as sleep } from 'node:timers/promises';
import { articlePage, FETCH_LOOPBACK, startMockSite } from '@dogear/shared/testing/harness';
import { withDogear } from '../contenders/dogear.ts';
import { readLibraryFile, toNdjson } from '../library/library-file.ts';
import { matches, SEARCHES } from '../library/link.ts';
import { MadeLibrary } from '../library/made-library.ts';
import { pssOf } from '../measuring/memory.ts';
import { geometricMean, percentile, secondsOf, timesDuring } from '../measuring/timing.ts';
import type { Part } from './part.ts';
import { searchTime } from './searching.ts';

const FETCHED = 1_000;
const UNTIL_EXTRACTOR_GOES_MS = 12_000;

/** The seven searches again, when a tenth of the bookmarks have a copy of their page. */
export const copies: Part = (engine, { file, figures }) =>
  withDogear({ engine }, async (user) => {
    const note = figures.notes('With page copies', user.name);
    const made = new MadeLibrary();
    const links = readLibraryFile(file().toString());
    const pages = links
      .filter((_link, index) => index % 10 === 0)
      .map((link) => ({ link, paragraphs: made.paragraphs() }));
    await user.import(file());
    const withCopies = pages.map(({ link: { url, title }, paragraphs }) => ({
      url,
      // Marks the file as Dogear's own export, the one kind whose copies are read.
      profile_id: '1',
      copy: { title, text: '', html: `<p>${paragraphs.join('</p><p>')}</p>`, fetched_at: new Date().toISOString() },
    }));
    note('Importing the copies', 's', await secondsOf(() => user.import(toNdjson(withCopies))));

    const times: number[] = [];
    for (const search of SEARCHES) {
      const inPages = new Set(
        pages
          .filter(({ link, paragraphs }) => matches({ ...link, description: paragraphs.join() }, search))
          .map(({ link }) => link.url),
      );
      const hits = links.filter((link) => matches(link, search) || inPages.has(link.url)).length;
      times.push(await searchTime(user, search, hits, inPages));
      if (search.word) note(`Search \`${search.q}\``, 'ms', times.at(-1));
    }
    note('Search: geometric mean of the seven', 'ms', geometricMean(times));
    note('On the disk, with the library', 'MB', await user.storedMegabytes());
  });

/** The list's speed while pages are being fetched, from a mock site on loopback. */
export const fetching: Part = async (engine, { figures }) => {
  const made = new MadeLibrary();
  const site = await startMockSite();
  const paths = Array.from({ length: FETCHED }, (_, index) => `/${index}`);
  for (const path of paths) site.routes[path] = articlePage(`Page ${path}`, made.paragraphs());
  await withDogear({ engine, env: FETCH_LOOPBACK }, async (user) => {
    const note = figures.notes('Fetching 1,000 pages', user.name);
    const p99During = async (work: () => Promise<unknown>): Promise<number> =>
      percentile(await timesDuring(work, () => user.api.send(user.newestPath)), 0.99);
    const untilFetched = async (): Promise<void> => {
      while ((await user.client.pages.progress()).pending > 0) await sleep(250);
    };
    note('Memory (PSS) before', 'MB', pssOf(user.pid()));
    await user.import(toNdjson(paths.map((path) => ({ url: site.url(path) }))));
    const start = performance.now();
    note("The list's p99 meanwhile", 'ms', await p99During(untilFetched));
    note('Until all are fetched', 's', (performance.now() - start) / 1000);
    note('Memory (PSS) as the last is fetched', 'MB', pssOf(user.pid()));
    note("The list's p99 when idle", 'ms', await p99During(() => sleep(UNTIL_EXTRACTOR_GOES_MS)));
    note('Memory (PSS) once the extractor is let go', 'MB', pssOf(user.pid()));
  }).finally(() => site.dispose());
};
