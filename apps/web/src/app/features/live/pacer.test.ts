import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Pacer } from './pacer.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('turns a minute of events into a few refreshes, the last of them after the last event', async () => {
  const [refresh, onQuiet] = [vi.fn(), vi.fn()];
  const pacer = new Pacer(refresh, onQuiet);
  for (let n = 0; n < 240; n++) {
    pacer.add({ many: true });
    await vi.advanceTimersByTimeAsync(250);
  }
  expect(refresh.mock.calls.length).toBeLessThan(20);
  expect(onQuiet).not.toHaveBeenCalled();

  refresh.mockClear();
  pacer.add({ many: true });
  await vi.runAllTimersAsync();
  expect(refresh).toHaveBeenCalledOnce();
  expect(onQuiet).toHaveBeenCalledOnce();
});

it('names each bookmark of a burst once', async () => {
  const refresh = vi.fn();
  const pacer = new Pacer(refresh, vi.fn());
  pacer.add({ ids: ['1', '2'] });
  pacer.add({ ids: ['2', '3'] });
  await vi.runAllTimersAsync();
  expect(refresh.mock.calls).toEqual([[{ ids: ['1', '2', '3'] }]]);
});
