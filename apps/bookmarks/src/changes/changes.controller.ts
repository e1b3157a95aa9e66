import type { Readable } from 'node:stream';
import { type Caller, changesPageSchema, type ChangesQuery, changesQuerySchema } from '@dogear/shared/contracts';
import { CurrentCaller, LOGGER, type Logger, Operation, Scoped } from '@dogear/shared/service';
import { Controller, Get, Inject, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { jsonAnswer } from '../streamed-answer.ts';
import { ChangesService } from './changes.service.ts';

@Controller('bookmarks/changes')
export class ChangesController {
  constructor(
    private readonly changes: ChangesService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Get()
  @Scoped('bookmarks:read')
  @Operation('listChanges', 'List what changed, to keep a copy', {
    description: 'Leave out `since` at first, and then give the last `next`. While `more` is true, ask again.',
    returns: changesPageSchema,
    also: { 410: '`position_gone`: discard the copy and start again.' },
  })
  async list(
    @CurrentCaller() caller: Caller,
    @Query({ schema: changesQuerySchema }) query: ChangesQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer | Readable> {
    return jsonAnswer(reply, await this.changes.page(caller.profile_id, query), this.logger);
  }
}
