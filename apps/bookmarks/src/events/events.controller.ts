import type { Caller } from '@dogear/shared/contracts';
import {
  Authenticator,
  CurrentCaller,
  Occupies,
  Operation,
  parseInput,
  Produces,
  Scoped,
  STOPPING,
} from '@dogear/shared/service';
import { Controller, Get, Inject, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import * as z from 'zod';
import { EventsService } from './events.service.ts';

const lastEventIdSchema = z
  .string()
  .regex(/^\d{1,15}$/, 'must be the id of an earlier event')
  .transform(Number)
  .optional();

// The last two ask proxies, nginx among them, to pass each event on as it comes.
const HEADERS = {
  'content-type': 'text/event-stream; charset=utf-8',
  'cache-control': 'no-store, no-transform',
  'x-accel-buffering': 'no',
};

@Controller('bookmarks/events')
export class EventsController {
  constructor(
    private readonly events: EventsService,
    private readonly authenticator: Authenticator,
    @Inject(STOPPING) private readonly stopping: AbortSignal,
  ) {}

  @Get()
  @Scoped('bookmarks:read')
  @Occupies('streams')
  @Produces('text/event-stream')
  @Operation('streamEvents', 'Hear of changes as they happen', {
    description: 'Server-sent events. The data of each is `{"ids": ["12"]}` or `{"many": true}`.',
    reads: { 'Last-Event-ID': 'The last event that you heard.' },
  })
  async stream(
    @CurrentCaller() caller: Caller,
    @Req() request: FastifyRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { authorization = '', 'last-event-id': lastEventId } = request.headers;
    const after = parseInput(lastEventIdSchema, lastEventId || undefined, 'Last-Event-ID');
    const output = reply.raw;

    const over = new AbortController();
    const end = (): void => over.abort();
    output.once('close', end);
    this.stopping.addEventListener('abort', end);
    if (output.destroyed || this.stopping.aborted || request.method === 'HEAD') end();

    const checkAccess = (): Promise<unknown> => this.authenticator.authenticate(authorization, request.id);
    try {
      await this.events.stream(caller.profile_id, after, { output, checkAccess, signal: over.signal }, () => {
        reply.hijack();
        output.writeHead(200, { ...HEADERS, 'x-request-id': request.id });
      });
    } finally {
      this.stopping.removeEventListener('abort', end);
    }
    // A reader that has stopped reading would never take the end.
    if (output.writableNeedDrain || !output.headersSent) output.destroy();
    else output.end();
  }
}
