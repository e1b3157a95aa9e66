import { PassThrough } from 'node:stream';
import { unavailable } from '@dogear/shared/service';
import { eventually } from '@dogear/shared/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { EventStream } from './event-stream.ts';
import { LibraryWatch } from './library-watch.ts';

function givenStream(output, checkAccess = async () => undefined) {
  const store = {
    head: async () => 0,
    horizon: async () => 0,
    changeBatch: async () => ({ changes: [{ id: 7 }], more: false }),
  };
  const watch = new LibraryWatch('1', store);
  const over = new AbortController();
  const running = new EventStream(watch, { output, checkAccess, signal: over.signal }, 0).run();
  onTestFinished(async () => {
    over.abort();
    watch.close();
    await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  });
  return watch;
}

it('holds nothing back for a reader that stalls, and then tells it all in one event', async () => {
  const output = new PassThrough({ highWaterMark: 1, encoding: 'utf8' });
  const write = vi.spyOn(output, 'write');
  const watch = givenStream(output);
  for (let seq = 1; seq <= 1_000; seq++) {
    watch.advance(seq);
    await new Promise(setImmediate);
  }
  expect(write).toHaveBeenCalledTimes(1);

  let text = '';
  output.on('data', (chunk) => (text += chunk));
  await eventually(() => expect(text).toBe('retry: 2000\nid: 0\n\nid: 1000\ndata: {"ids":["7"]}\n\n'));
});

it('sends a heartbeat when it has nothing to say', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const output = new PassThrough({ encoding: 'utf8' });
  givenStream(output);
  await vi.advanceTimersByTimeAsync(25_000);
  expect(output.read()).toBe('retry: 2000\nid: 0\n\n: heartbeat\n\n: heartbeat\n\n');
});

it('outlasts an outage of auth, and keeps its event until access is confirmed', async () => {
  const output = new PassThrough({ encoding: 'utf8' });
  const checkAccess = vi.fn().mockRejectedValueOnce(unavailable('upstream_unavailable', 'Down.'));
  givenStream(output, checkAccess).advance(1);
  await eventually(() => expect(checkAccess).toHaveBeenCalled());
  expect(output.read()).not.toContain('data');
  await eventually(() => expect(output.read()).toContain('id: 1\ndata'));
  expect(checkAccess.mock.calls.length).toBeGreaterThan(1);
});
