import { setTimeout as sleep } from 'node:timers/promises';
import { type DogearUser, withDogear } from '../contenders/dogear.ts';
import { toNdjson } from '../library/library-file.ts';
import { probeLink } from '../library/link.ts';
import { MadeLibrary } from '../library/made-library.ts';
import { millisecondsOf, percentile, timesDuring, type Work } from '../measuring/timing.ts';
import type { Part } from './part.ts';

const AT_LEAST_MS = 4_000;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');
const PAIRS = LETTERS.flatMap((first) => LETTERS.slice(0, 8).map((second) => first + second));

const HARD_QUERIES = {
  'Searching for `a`': 'a',
  'Searching for 208 `or`s': PAIRS.map((pair) => `${pair}q`).join(' or ') + ' or x',
  'Searching for 208 common `or`s': PAIRS.join(' or '),
  'Searching for 26 negations': LETTERS.map((letter) => `-${letter}x`).join(' ') + ' -q',
  'Searching for a phrase of common letters': '"a e"',
  'Searching for 24 parts of words': PAIRS.slice(0, 24)
    .map((pair) => `${pair}e`)
    .join(' or '),
  'Searching for 100 sites and folders': PAIRS.slice(0, 50)
    .map((pair) => `site:${pair}.example or folder:${pair}`)
    .join(' or '),
};

const AT_ONCE = Array.from({ length: 4 }, () => ['a', '"a e"', '-a -e -x']).flat();

/** Lists, searches and now and then saves, as a person at work does. */
const ordinaryRequest = (user: DogearUser, index: number): Promise<unknown> =>
  index % 10 === 9 ? user.save(probeLink()) : user.search(index % 2 ? 'tutorial' : '');

/** What one user's heaviest work does to another user. */
export const neighbours: Part = (engine, { file, figures }) =>
  withDogear({ engine }, async (heavy) => {
    const noteP99 = figures.notes("Another user's p99", heavy.name);
    const noteOwn = figures.notes('The heavy work itself', heavy.name);
    const other = await heavy.neighbour();
    await other.import(toNdjson(new MadeLibrary().links(100)));

    const during = async (name: string, work: Work): Promise<void> => {
      const own: number[] = [];
      const repeat = async (): Promise<void> => {
        for (const start = performance.now(); performance.now() - start < AT_LEAST_MS;)
          own.push(await millisecondsOf(work));
      };
      noteP99(name, 'ms', percentile(await timesDuring(repeat, (index) => ordinaryRequest(other, index)), 0.99));
      if (name !== 'Idle') noteOwn(name, 'ms', percentile(own, 0.5));
    };

    const library = file();
    await during('Idle', () => sleep(AT_LEAST_MS));
    let importing: Promise<void> | undefined;
    await during('Importing', () => (importing ? sleep(AT_LEAST_MS) : (importing = heavy.import(library))));
    await during('Exporting', () => heavy.api.send('/api/bookmarks/export.json'));
    for (const [name, q] of Object.entries(HARD_QUERIES)) await during(name, () => heavy.search(q));
    await during('Twelve such searches at once', () => Promise.all(AT_ONCE.map((q) => heavy.search(q))));
    let round = 0;
    await during('Tagging every `tutorial`', () =>
      heavy.api.send('/api/bookmarks/bulk', { method: 'POST', json: { q: 'tutorial', add_tags: [`bulk${round++}`] } }),
    );
  });
