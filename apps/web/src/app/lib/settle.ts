import type { QueryKey } from '@tanstack/react-query';
import { queryClient } from './query-client.ts';
import { showFailure, showToast, type Toast } from './toasts.ts';

/** Waits for a change, then for the list it touches. That is read again after a failure too: it may be out of date. */
export const thenReload = <Result>(queryKey: QueryKey, change: Promise<Result>): Promise<Result> =>
  change.finally(() => queryClient.invalidateQueries({ queryKey }));

/** Tells how a change went that has no form to say so. */
export async function report(change: Promise<unknown>, done: Omit<Toast, 'id'>, failed: string): Promise<void> {
  try {
    await change;
    showToast(done);
  } catch (error) {
    showFailure(failed, error);
  }
}
