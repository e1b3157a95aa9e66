import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DogearUser, withDogear } from '../contenders/dogear.ts';
import { toNdjson } from '../library/library-file.ts';
import { MadeLibrary } from '../library/made-library.ts';
import { handlesOf, pssOf } from '../measuring/memory.ts';
import { millisecondsOf, percentile } from '../measuring/timing.ts';
import type { Part } from './part.ts';

const MINUTES = 10;
const USERS = 4;
const LIBRARY_SIZE = 2_500;
const IMPORT_SIZE = 500;
const STREAM_MS = 10_000;
const WORDS = ['tutorial', 'guide', 'rust', 'the', '#news', 'is:unread'];

/** Something that every user does at a steady pace. */
interface Habit {
  everyMs: number;
  /** How many rounds may overlap, if more than one. Past that they are left out, so a slow machine gets no pile. */
  atOnce?: number;
  /** Its times count towards the p99. */
  isQuick?: boolean;
  act(user: DogearUser, round: number): Promise<unknown>;
}

/** Opens a connection of its own, and drops it some time after the answer has begun. */
const hangUpOn = ({ dogear, account }: DogearUser, path: string, afterMs: number): Promise<void> =>
  new Promise((resolve, reject) => {
    const headers = { authorization: `Bearer ${account.token}` };
    get(dogear.url + path, { headers, agent: false }, (answer) => {
      if (answer.statusCode !== 200) reject(new Error(`GET ${path} answered ${answer.statusCode}`));
      answer.on('error', () => undefined).on('close', resolve);
      setTimeout(() => answer.destroy(), afterMs);
    }).on('error', reject);
  });

/** The libraries keep their size, so that any growth is a leak: what is saved or imported comes round again. */
function habitsWith(links: object[]): Habit[] {
  const saveAndTrash: Habit['act'] = async (user, round) => {
    const id = await user.save({ url: `https://soak.example/${round % 50}`, title: 'Soak', description: '', tags: [] });
    await user.api.send(user.pathOf(id), { method: 'DELETE' });
  };
  const tagged = (round: number): object[] =>
    links.slice(0, IMPORT_SIZE).map((link) => ({ ...link, tags: [`round${round}`] }));
  const importAndUntag: Habit['act'] = async (user, round) => {
    await user.import(toNdjson(tagged(round)));
    await user.api.send(`/api/bookmarks/tags/round${round}`, { method: 'DELETE' });
  };
  return [
    { everyMs: 500, isQuick: true, act: ({ api, newestPath }) => api.send(newestPath) },
    { everyMs: 1_000, isQuick: true, act: (user, round) => user.search(WORDS[round % WORDS.length] ?? '') },
    { everyMs: 2_000, isQuick: true, act: saveAndTrash },
    { everyMs: 2_000, atOnce: 6, act: (user) => hangUpOn(user, '/api/bookmarks/events', STREAM_MS) },
    { everyMs: 30_000, act: ({ api }) => api.send('/api/bookmarks/export.html') },
    { everyMs: 30_000, act: (user) => hangUpOn(user, '/api/bookmarks/export.json', 0) },
    { everyMs: 60_000, act: importAndUntag },
  ];
}

async function repeat(everyMs: number, delayMs: number, work: (round: number) => Promise<unknown>): Promise<void> {
  const start = performance.now() + delayMs;
  const rounds: Promise<unknown>[] = [];
  for (let round = 0; round * everyMs < MINUTES * 60_000 - delayMs; round++) {
    await sleep(Math.max(0, start + round * everyMs - performance.now()));
    rounds.push(work(round));
  }
  await Promise.all(rounds);
}

/** Whether memory and open handles stay level under a steady mixed load. */
export const soak: Part = (engine, { figures }) =>
  withDogear({ engine }, async (first) => {
    const links = new MadeLibrary().links(LIBRARY_SIZE);
    const users = [first];
    while (users.length < USERS) users.push(await first.neighbour());
    for (const user of users) await user.import(toNdjson(links));

    const noteMemory = figures.notes('Soak: memory', first.name);
    const noteHandles = figures.notes('Soak: open files and sockets', first.name);
    const noteP99 = figures.notes('Soak: p99 of lists, searches and saves', first.name);
    const noteTotal = figures.notes('Soak: actions', first.name);
    const times: number[] = [];
    const totals = { Done: 0, 'Left out': 0, Failed: 0 };
    const keepUp = (habit: Habit, user: DogearUser, index: number): Promise<void> => {
      let running = 0;
      return repeat(habit.everyMs, (habit.everyMs * index) / USERS, async (round) => {
        if (running >= (habit.atOnce ?? 1)) {
          totals['Left out']++;
          return;
        }
        running++;
        try {
          const ms = await millisecondsOf(() => habit.act(user, round));
          if (habit.isQuick) times.push(ms);
          totals.Done++;
        } catch (error) {
          totals.Failed++;
          console.error(String(error));
        } finally {
          running--;
        }
      });
    };

    const samples: { memory: number; handles: number }[] = [];
    const sample = async (second: number): Promise<void> => {
      const [memory, handles] = [pssOf(first.pid()), handlesOf(first.pid())];
      if (memory !== undefined && handles !== undefined) samples.push({ memory, handles });
      if (second % 60 < 59) return;
      const [row, minute] = [`Minute ${(second + 1) / 60}`, samples.splice(0)];
      if (times.length > 0) noteP99(row, 'ms', percentile(times.splice(0), 0.99));
      if (minute.length === 0) return;
      const median = (field: 'memory' | 'handles'): number =>
        percentile(
          minute.map((each) => each[field]),
          0.5,
        );
      noteMemory(row, 'MB', median('memory'));
      noteHandles(row, 'open', median('handles'));
    };
    const noteRest = (row: string): void => {
      noteMemory(row, 'MB', pssOf(first.pid()));
      noteHandles(row, 'open', handlesOf(first.pid()));
    };

    noteRest('Before');
    const load = habitsWith(links).flatMap((habit) => users.map((user, index) => keepUp(habit, user, index)));
    await Promise.all([...load, repeat(1_000, 0, sample)]);
    // Longer than web keeps an idle connection to a service.
    await sleep(40_000);
    noteRest('40 s after');
    for (const [row, count] of Object.entries(totals)) noteTotal(row, 'in all', count);
    if (totals.Failed > 0) process.exitCode = 1;
  });
