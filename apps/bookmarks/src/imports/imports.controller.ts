import {
  type Caller,
  idSchema,
  type ImportQuery,
  importQuerySchema,
  type ImportReport,
} from '@dogear/shared/contracts';
import { CurrentCaller, publicPath, RawBody, Scoped } from '@dogear/shared/service';
import { Controller, Delete, Get, HttpCode, Param, Post, Query, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ImportsService } from './imports.service.ts';
import { uploadOf } from './upload.ts';

@Controller('bookmarks/imports')
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Post()
  @Scoped('bookmarks:write')
  @RawBody()
  @HttpCode(202)
  async start(
    @CurrentCaller() caller: Caller,
    @Query({ schema: importQuerySchema }) query: ImportQuery,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ImportReport> {
    try {
      const { name, bytes } = await uploadOf(request.raw);
      const report = await this.imports.start(caller.profile_id, { name: query.name ?? name, bytes }, query.fetch);
      void reply.header('location', publicPath(request, `/bookmarks/imports/${report.id}`));
      return report;
    } finally {
      // Many clients read the answer only once they have sent everything.
      request.raw.unpipe().resume();
    }
  }

  @Get()
  @Scoped('bookmarks:read')
  list(@CurrentCaller() caller: Caller): Promise<ImportReport[]> {
    return this.imports.list(caller.profile_id);
  }

  @Get(':id')
  @Scoped('bookmarks:read')
  get(@CurrentCaller() caller: Caller, @Param('id', { schema: idSchema }) id: string): Promise<ImportReport> {
    return this.imports.get(caller.profile_id, id);
  }

  @Delete(':id')
  @Scoped('bookmarks:write')
  async undo(
    @CurrentCaller() caller: Caller,
    @Param('id', { schema: idSchema }) id: string,
  ): Promise<{ count: number }> {
    return { count: await this.imports.undo(caller.profile_id, id) };
  }
}
