import { once } from 'node:events';
import { createLogger, loadSettings } from '@dogear/shared/service';
import { openDatabase } from '@dogear/shared/storage';
import { eventually, throwawayStorage } from '@dogear/shared/testing';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { JobRunner, JOBS, MAX_ATTEMPTS } from './job-runner.ts';

let storage, database, jobs;
beforeAll(async () => {
  storage = await throwawayStorage();
  database = await openDatabase(loadSettings(storage.env), { owner: 'bookmarks', format: 1, collections: [JOBS] });
  jobs = database.collection(JOBS);
});
afterAll(async () => {
  await database.close();
  await storage.dispose();
});

function givenRunner(run, giveUp = vi.fn()) {
  const runner = new JobRunner(database, createLogger({ logLevel: 'silent' }, 'test'));
  runner.handle('test', { run, giveUp });
  void runner.onApplicationBootstrap();
  onTestFinished(() => runner.beforeApplicationShutdown());
  return runner;
}

const givenJob = (subject, fields) =>
  jobs.insert({ id: subject, kind: 'test', subject, due_at: 0, claim: null, attempts: 0, ...fields });
const allDone = () => eventually(async () => (await jobs.count({})) === 0);
const untilAborted = () => vi.fn((_subject, signal) => once(signal, 'abort').then(() => signal.throwIfAborted()));

it('runs each job once among several instances, also one whose holder died', async () => {
  const subjects = Array.from('abcdefghij');
  await Promise.all(subjects.map((subject) => givenJob(subject, { claim: subject === 'a' ? 'dead' : null })));
  const ran = [];
  for (let count = 0; count < 3; count++) givenRunner(async (subject) => void ran.push(subject));
  await allDone();
  expect(ran.toSorted((a, b) => a.localeCompare(b))).toEqual(subjects);
});

it('renews the lease of a running job, and hands the job over on shutdown', async () => {
  const run = untilAborted();
  const first = givenRunner(run);
  await first.schedule('test', 'long');
  await eventually(() => run.mock.calls.length > 0);
  const { due_at } = await jobs.findOne({});
  const takeOver = vi.fn();
  givenRunner(takeOver);
  await eventually(async () => (await jobs.findOne({})).due_at > due_at);
  expect(takeOver).not.toHaveBeenCalled();

  await first.beforeApplicationShutdown();
  await allDone();
  expect(takeOver).toHaveBeenCalledOnce();
});

it('tries a failed job again, and in the end gives up', async () => {
  await givenJob('doomed', { attempts: MAX_ATTEMPTS - 2 });
  const [run, giveUp] = [vi.fn().mockRejectedValue(new Error('broken')), vi.fn()];
  givenRunner(run, giveUp);
  await allDone();
  expect(run).toHaveBeenCalledTimes(2);
  expect(giveUp).toHaveBeenCalledExactlyOnceWith('doomed');
});

it('runs a job again that was woken while it ran, and never puts one off', async () => {
  const run = vi.fn().mockResolvedValue(60_000);
  const runner = givenRunner(run.mockImplementationOnce(() => runner.wake('test', 'woken')));
  await runner.wake('test', 'woken');
  const resting = await eventually(
    async () => run.mock.calls.length === 2 && ((await jobs.findOne({ claim: null })) ?? false),
  );
  await runner.wake('test', 'woken', 120_000);
  expect(await jobs.findOne({})).toEqual(resting);
  run.mockResolvedValue(undefined);
  await runner.wake('test', 'woken');
  await allDone();
  expect(run).toHaveBeenCalledTimes(3);
});

it('repeats a task, and keeps one job for it however many instances run', async () => {
  const task = vi.fn(async () => {});
  const runners = [1, 2].map(() => new JobRunner(database, createLogger({ logLevel: 'silent' }, 'test')));
  for (const runner of runners) {
    runner.repeat('sweep', 10, task);
    await runner.onApplicationBootstrap();
  }
  await eventually(() => task.mock.calls.length >= 3);
  await Promise.all(runners.map((runner) => runner.beforeApplicationShutdown()));
  expect(await jobs.delete({ kind: 'sweep' })).toBe(1);
});
