import type { ApiError } from './errors.ts';

/** These are given before anything is done, so even a write is safe to send again. */
const LOAD_CODES = new Set(['rate_limited', 'too_many_at_once', 'server_busy']);
const MAX_REPEATS = 3;
/** Past this, a person would rather be told. */
const MAX_WAIT_SECONDS = 5;

export const isRefusalForLoad = ({ code }: ApiError): boolean => LOAD_CODES.has(code);

/** How long to wait before a refused call is sent again, or `undefined` if it should not be. */
export function delayBeforeRepeat(error: ApiError, repeats: number): number | undefined {
  const seconds = error.retryAfterSeconds;
  if (!isRefusalForLoad(error) || repeats >= MAX_REPEATS) return undefined;
  if (seconds === undefined || seconds > MAX_WAIT_SECONDS) return undefined;
  // At random, so that those refused together do not come back together.
  return seconds * 1_000 * (1 + Math.random() / 4);
}

/** Ends early when the signal aborts. */
export function wait(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, signal?.aborted ? 0 : ms);
    signal?.addEventListener('abort', end);
  });
}
