import { Readable } from 'node:stream';
import type { Logger } from '@dogear/shared/service';
import type { FastifyReply } from 'fastify';

/** A body whose pieces are made only as fast as the client reads them. */
export function streamedAnswer(reply: FastifyReply, pieces: AsyncIterable<string>, logger: Logger): Readable {
  const body = Readable.from(reply.request.method === 'HEAD' ? [] : pieces, { objectMode: false });
  // Fastify then breaks the connection, so that the answer cannot pass for a whole one.
  return body.on('error', (err) => logger.error({ request_id: reply.request.id, err }, 'An answer failed half way'));
}

/** JSON text that is whole, or else too large to hold. */
export function jsonAnswer(
  reply: FastifyReply,
  json: string | AsyncIterable<string>,
  logger: Logger,
): Buffer | Readable {
  void reply.type('application/json; charset=utf-8');
  return typeof json === 'string' ? Buffer.from(json) : streamedAnswer(reply, json, logger);
}

/** One JSON array. `membersOf` gives the text of each member that a batch adds. */
export async function* jsonArray<Batch>(
  batches: AsyncIterable<Batch>,
  membersOf: (batch: Batch) => string[] | Promise<string[]>,
): AsyncGenerator<string> {
  let separator = '';
  yield '[';
  for await (const batch of batches) {
    const members = await membersOf(batch);
    if (members.length === 0) continue;
    yield separator + members.join(',');
    separator = ',';
  }
  yield ']';
}
