import { createLogger, loadSettings } from '@dogear/shared/service';
import { openDatabase } from '@dogear/shared/storage';
import { eventually, throwawayStorage } from '@dogear/shared/testing';
import { afterAll, beforeAll, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { JobRunner, JOBS } from './job-runner.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const realNow = Date.now;
const setClockBy = (ms) => vi.spyOn(Date, 'now').mockImplementation(() => realNow() + ms);

let storage, database, jobs, ran;
beforeAll(async () => {
  storage = await throwawayStorage();
  database = await openDatabase(loadSettings(storage.env), { owner: 'bookmarks', format: 1, collections: [JOBS] });
  jobs = database.collection(JOBS);
});
beforeEach(async () => {
  vi.restoreAllMocks();
  await jobs.delete({});
  ran = [];
});
afterAll(async () => {
  await database.close();
  await storage.dispose();
});

const newRunner = () => new JobRunner(database, createLogger({ logLevel: 'silent' }, 'test'));

/** Jobs whose subject begins with "long" run until they are stopped. */
async function startRunner() {
  const runner = newRunner();
  const run = async (subject, signal) => {
    ran.push(subject);
    if (subject.startsWith('long')) await new Promise((_, reject) => signal.addEventListener('abort', reject));
  };
  runner.handle('test', { run, giveUp: vi.fn() });
  await runner.onApplicationBootstrap();
  onTestFinished(() => runner.beforeApplicationShutdown());
  return runner;
}

const minutesLeft = async (subject) => Math.ceil(((await jobs.findOne({ subject })).due_at - Date.now()) / MINUTE);

it('waits no longer than it was asked to after the clock was set back, also while nothing ran', async () => {
  await newRunner().schedule('test', 'accepted');
  await newRunner().schedule('test', 'later', 5 * MINUTE);
  setClockBy(-HOUR);
  await startRunner();
  await eventually(() => ran.length > 0);
  expect(ran).toEqual(['accepted']);
  expect(await minutesLeft('later')).toBe(5);
});

it('takes over from a holder that died before the clock was set back', async () => {
  const lease = { claim: 'dead', set_at: Date.now(), due_at: Date.now() + 100 };
  await startRunner();
  setClockBy(-HOUR);
  await jobs.insert({ id: 'test:held', kind: 'test', subject: 'held', attempts: 1, again: false, ...lease });
  await eventually(() => expect(ran).toEqual(['held']));
});

it('cuts neither a lease nor a short wait when the clock is set forward, and keeps a date', async () => {
  const [first, second] = [await startRunner(), await startRunner()];
  await first.schedule('test', 'long');
  await first.schedule('test', 'upload', HOUR);
  await first.schedule('test', 'tomorrow', 24 * HOUR);
  await eventually(() => ran.length > 0);

  setClockBy(48 * HOUR);
  await second.schedule('test', 'last');
  await eventually(() => ran.includes('last') && ran.includes('tomorrow'));
  expect(ran.toSorted((a, b) => a.localeCompare(b))).toEqual(['last', 'long', 'tomorrow']);
  expect(await minutesLeft('upload')).toBe(60);
});

it('runs a job of format 1, which does not say when it was set', async () => {
  await jobs.insert({
    id: 'test:old',
    kind: 'test',
    subject: 'old',
    due_at: Date.now(),
    claim: null,
    attempts: 0,
    again: false,
  });
  await startRunner();
  await eventually(() => expect(ran).toEqual(['old']));
});

it('keeps workers free for others, however many jobs one owner has', async () => {
  const runner = await startRunner();
  await Promise.all([1, 2, 3, 4, 5, 6].map((n) => runner.schedule('test', `long ${n}`, 0, 'ada')));
  await eventually(() => ran.length >= 2);
  await runner.schedule('test', 'of ben', 0, 'ben');
  await runner.schedule('test', 'of nobody');
  await eventually(() => ran.includes('of ben') && ran.includes('of nobody'));
  expect(ran).toHaveLength(4);
});
