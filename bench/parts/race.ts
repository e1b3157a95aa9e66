import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import type { Contender } from '../contenders/contender.ts';
import { withDogear } from '../contenders/dogear.ts';
import type { Linkding } from '../contenders/linkding.ts';
import { readLibraryFile } from '../library/library-file.ts';
import { matches, SEARCHES } from '../library/link.ts';
import { pssOf } from '../measuring/memory.ts';
import { geometricMean, requestsPerSecond, secondsOf } from '../measuring/timing.ts';
import type { Note } from '../report/figures.ts';
import type { Part, Run } from './part.ts';
import { saveTime, searchTime } from './searching.ts';

export const RACE = 'Side by side';
export const HEADLINES = {
  search: 'Search: geometric mean of the seven',
  save: 'Save one',
  import: 'Import, until searchable',
  newest: 'Newest page, 8 connections',
  byId: 'One by id, 16 connections',
  memory: 'Memory (PSS) after all of these',
};

function hitsIn(file: Buffer): number[] {
  const links = readLibraryFile(file.toString());
  return SEARCHES.map((search) => links.filter((link) => matches(link, search)).length);
}

async function runCourse(contender: Contender, hits: number[], note: Note): Promise<void> {
  const times: number[] = [];
  for (const [index, search] of SEARCHES.entries()) {
    times.push(await searchTime(contender, search, hits[index] ?? 0));
    note(search.q ? `Search \`${search.q}\`` : 'Search with the empty query', 'ms', times.at(-1));
  }
  note(HEADLINES.search, 'ms', geometricMean(times));
  note(HEADLINES.save, 'ms', await saveTime(contender));

  const { api, newestPath } = contender;
  const length = await api.send(newestPath);
  const readNewest = async (): Promise<void> => assert.equal(await api.send(newestPath), length);
  note(HEADLINES.newest, 'a second', await requestsPerSecond(8, readNewest));

  const paths = (await contender.search('#dev')).links.map(({ id }) => contender.pathOf(id));
  let turn = 0;
  note(HEADLINES.byId, 'a second', await requestsPerSecond(16, () => api.send(paths[turn++ % paths.length] ?? '')));
  note(HEADLINES.memory, 'MB', pssOf(contender.pid()));
}

export const race: Part = (engine, { file, figures }) =>
  withDogear({ engine }, async (user) => {
    const note = figures.notes(RACE, user.name);
    const [library, hits] = [file(), hitsIn(file())];
    note(HEADLINES.import, 's', await secondsOf(() => user.import(library)));
    await user.dogear.restart();
    await runCourse(user, hits, note);
  });

/** linkding's API cannot import, so that takes a command. Without one, it must hold the library already. */
export async function raceLinkding(linkding: Linkding, importCommand: string | undefined, run: Run): Promise<void> {
  const note = run.figures.notes(RACE, linkding.name);
  if (importCommand) {
    note(HEADLINES.import, 's', await secondsOf(async () => execSync(importCommand, { stdio: 'ignore' })));
  }
  await runCourse(linkding, hitsIn(run.file()), note);
}
