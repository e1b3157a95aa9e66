import { Readable } from 'node:stream';
import { type Caller, type SearchQuery, searchQuerySchema } from '@dogear/shared/contracts';
import { CurrentCaller, LOGGER, type Logger, Produces, Scoped } from '@dogear/shared/service';
import { Controller, Get, Inject, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { ExportsService } from './exports.service.ts';

@Controller('bookmarks')
export class ExportsController {
  constructor(
    private readonly exports: ExportsService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  // The suffix has chosen the format, so Accept has no say.
  @Get('export.html')
  @Scoped('bookmarks:read')
  @Produces()
  async html(
    @CurrentCaller() caller: Caller,
    @Query({ schema: searchQuerySchema }) { q }: SearchQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Readable> {
    const file = Readable.from(await this.exports.html(caller.profile_id, q), { objectMode: false });
    // Fastify then breaks the connection, so that the file cannot pass for a whole one.
    file.on('error', (err) => this.logger.error({ request_id: reply.request.id, err }, 'An export failed'));
    const today = new Date().toISOString().slice(0, 10);
    void reply
      .type('text/html; charset=utf-8')
      .header('content-disposition', `attachment; filename="dogear-${today}.html"`);
    return file;
  }
}
