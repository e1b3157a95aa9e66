import { ApiError, isRefusalForLoad } from '@dogear/shared/client';

const RESTS_MS = [250, 1_000, 2_000];

/** The server may have done what was asked, or part of it. */
export class NoAnswerError extends Error {}

/** Names one request, so that the server does it once however often it is sent. Plain http has no `randomUUID`. */
export const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');

const isUnfinished = (error: unknown): boolean => error instanceof ApiError && error.code === 'action_unfinished';

const isRefusal = (error: unknown): boolean =>
  error instanceof ApiError &&
  !isUnfinished(error) &&
  ((error.status >= 400 && error.status < 500) || isRefusalForLoad(error));

/** The same key finds out what became of a request. Only one that was cut short needs a new key, to be completed. */
export const keyForAnotherTry = (error: unknown, key: string): string =>
  error instanceof NoAnswerError && isUnfinished(error.cause) ? newKey() : key;

/** Sends a request that carries a key until an answer comes. Any error but a `NoAnswerError` means: not done. */
export async function untilAnswered<Answer>(send: () => Promise<Answer>, tries = 0): Promise<Answer> {
  try {
    return await send();
  } catch (cause) {
    // A later refusal says nothing about the first try.
    if (tries === 0 && isRefusal(cause)) throw cause;
    const rest = RESTS_MS[tries];
    if (rest === undefined) throw new NoAnswerError('No answer came.', { cause });
    await new Promise((resolve) => setTimeout(resolve, rest));
    return untilAnswered(send, tries + 1);
  }
}
