import { Problem } from '@dogear/shared/service';
import type { FastifyReply } from 'fastify';

/** Aborts when the connection closes before the answer, as it does whenever someone types on in the search box. */
export function untilClientLeaves({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => {
    if (!raw.writableEnded)
      controller.abort(new Problem(499, 'client_left', 'The client did not wait for the answer.'));
  };
  if (raw.destroyed) abort();
  else raw.once('close', abort);
  return controller.signal;
}
