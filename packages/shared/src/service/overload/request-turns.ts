import type { FastifyReply } from 'fastify';
import { clientLeft, waitedTooLong } from './limits.ts';
import { Lines } from './lines.ts';

const AT_ONCE = 4;
const LONGEST_TURN_MS = 250;
/** A turn that kept the thread busy for longer is followed by a rest. Another's request needs many rounds of the loop. */
const HEAVY_MS = 8;
const MAX_REST_MS = 25;
/** Less than web waits for the answer to a read, after which it would blame the service. */
const READ_PATIENCE_MS = 10_000;

const busyMs = (): number => performance.eventLoopUtilization().active;

/** Works on a few of one party's requests at a time, so that a burst delays its sender and hardly anyone else. */
export class RequestTurns {
  private readonly lines = new Lines(AT_ONCE, LONGEST_TURN_MS);

  async wait(party: string, { request, raw }: FastifyReply): Promise<void> {
    const askedAt = performance.now();
    const end = await this.lines.turn(party);
    if (raw.closed || (request.method === 'GET' && performance.now() - askedAt > READ_PATIENCE_MS)) {
      end();
      throw raw.closed ? clientLeft() : waitedTooLong();
    }
    const began = busyMs();
    raw.on('close', () => end(Math.min(busyMs() - began - HEAVY_MS, MAX_REST_MS)));
  }
}
