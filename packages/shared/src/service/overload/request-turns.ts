import type { ServerResponse } from 'node:http';
import type { FastifyReply } from 'fastify';
import { clientLeft, waitedTooLong } from './limits.ts';
import { type EndTurn, Lines } from './lines.ts';

const AT_ONCE = 4;
/** Light requests share trips to the database when more of them are at work. */
const LIGHT_AT_ONCE = 16;
const LIGHT_MS = 3;
/** A request that is waiting for something gives up its turn after one of these, and one that is at work after four. */
const LOOK_MS = 250;
const MAX_LOOKS = 4;
/** A turn that kept the thread busy for longer is followed by a rest. Another's request needs many rounds of the loop. */
const HEAVY_MS = 8;
const MAX_REST_MS = 25;
/** Less than web waits for the answer to a read, after which it would blame the service. */
const READ_PATIENCE_MS = 10_000;

const busyMs = (): number => performance.eventLoopUtilization().active;

/** A slow request loses its turn before its answer, so that it does not hold up its sender's quick ones for long. */
function holdUntilAnswered(end: EndTurn, response: ServerResponse, running: () => number): void {
  const began = busyMs();
  const finish = (): void => {
    clearInterval(watch);
    const spentMs = busyMs() - began;
    if (spentMs < LIGHT_MS * running()) return end({ weight: 'light' });
    const restMs = Math.min(spentMs - HEAVY_MS, MAX_REST_MS);
    end({ restMs, weight: restMs === MAX_REST_MS ? 'heavy' : undefined });
  };
  let looks = 0;
  const watch = setInterval(() => {
    const isAtWork = busyMs() - began > (++looks * LOOK_MS) / 2;
    if (!isAtWork) end();
    if (!isAtWork || looks === MAX_LOOKS) finish();
  }, LOOK_MS).unref();
  response.on('close', finish);
}

/** Works on a few of one party's requests at a time, so that a burst delays its sender and hardly anyone else. */
export class RequestTurns {
  private readonly lines = new Lines(AT_ONCE, LIGHT_AT_ONCE);

  async wait(party: string, { request, raw }: FastifyReply): Promise<void> {
    const askedAt = performance.now();
    const end = await this.lines.turn(party);
    if (raw.closed || (request.method === 'GET' && performance.now() - askedAt > READ_PATIENCE_MS)) {
      end();
      throw raw.closed ? clientLeft() : waitedTooLong();
    }
    holdUntilAnswered(end, raw, () => this.lines.running(party));
  }
}
