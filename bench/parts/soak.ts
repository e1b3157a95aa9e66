import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DogearUser, withDogear } from '../contenders/dogear.ts';
import { toNdjson } from '../library/library-file.ts';
import { MadeLibrary } from '../library/made-library.ts';
import { handlesOf, pssOf } from '../measuring/memory.ts';
import { millisecondsOf, percentile, type Work } from '../measuring/timing.ts';
import type { Part } from './part.ts';

const MINUTES = 10;
const USERS = 4;
const LIBRARY_SIZE = 2_500;
const IMPORT_SIZE = 500;
const STREAM_MS = 10_000;
const WORDS = ['tutorial', 'guide', 'rust', 'the', '#news', 'is:unread'];

/** Something that every user does at a steady pace, each round without waiting for the last. */
interface Habit {
  everyMs: number;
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
    { everyMs: 200, isQuick: true, act: ({ api, newestPath }) => api.send(newestPath) },
    { everyMs: 400, isQuick: true, act: (user, round) => user.search(WORDS[round % WORDS.length] ?? '') },
    { everyMs: 1_000, isQuick: true, act: saveAndTrash },
    { everyMs: 1_000, act: (user) => hangUpOn(user, '/api/bookmarks/events', STREAM_MS) },
    { everyMs: 20_000, act: ({ api }) => api.send('/api/bookmarks/export.html') },
    { everyMs: 20_000, act: (user) => hangUpOn(user, '/api/bookmarks/export.json', 0) },
    { everyMs: 30_000, act: importAndUntag },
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
    const totals = { Done: 0, Failed: 0 };
    const attempt = async (work: Work, isQuick = false): Promise<void> => {
      try {
        const ms = await millisecondsOf(work);
        if (isQuick) times.push(ms);
        totals.Done++;
      } catch (error) {
        totals.Failed++;
        console.error(String(error));
      }
    };

    const samples: { memory: number; handles: number }[] = [];
    const sample = async (second: number): Promise<void> => {
      const [memory, handles] = [pssOf(first.pid()), handlesOf(first.pid())];
      if (memory !== undefined && handles !== undefined) samples.push({ memory, handles });
      if (second % 60 < 59) return;
      const [row, minute] = [`Minute ${(second + 1) / 60}`, samples.splice(0)];
      if (times.length > 0) noteP99(row, 'ms', percentile(times.splice(0), 0.99));
      if (minute.length === 0) return;
      const median = (field: 'memory' | 'handles'): number => percentile(minute.map((each) => each[field]), 0.5);
      noteMemory(row, 'MB', median('memory'));
      noteHandles(row, 'open', median('handles'));
    };
    const noteRest = (row: string): void => {
      noteMemory(row, 'MB', pssOf(first.pid()));
      noteHandles(row, 'open', handlesOf(first.pid()));
    };

    noteRest('Before');
    const load = habitsWith(links).flatMap((habit) =>
      users.map((user, index) =>
        repeat(habit.everyMs, (habit.everyMs * index) / USERS, (round) => attempt(() => habit.act(user, round), habit.isQuick)),
      ),
    );
    await Promise.all([...load, repeat(1_000, 0, sample)]);
    // Longer than web keeps an idle connection to a service.
    await sleep(40_000);
    noteRest('40 s after');
    for (const [row, count] of Object.entries(totals)) noteTotal(row, 'in all', count);
    if (totals.Failed > 0) process.exitCode = 1;
  });
