import {
  type Caller,
  countSchema,
  idSchema,
  type ImportQuery,
  importQuerySchema,
  type ImportReport,
  importReportSchema,
  type ImportUndoQuery,
  importUndoQuerySchema,
  type UndoneImport,
  undoneImportSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Occupies, Operation, publicPath, RawBody, Scoped } from '@dogear/shared/service';
import { Controller, Delete, Get, HttpCode, Param, Post, Query, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ImportsService } from './imports.service.ts';
import { uploadOf } from './upload.ts';

@Controller('bookmarks/imports')
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Post()
  @Scoped('bookmarks:write')
  @Occupies('imports')
  @RawBody()
  @HttpCode(202)
  @Operation('startImport', 'Import a bookmark file', {
    description: 'The format is recognised from the content. Follow the report until its `status` is not `running`.',
    returns: importReportSchema,
    sets: { Location: 'The path of the report.' },
    also: { 422: '`not_a_bookmark_file` or `no_file`.' },
  })
  async start(
    @CurrentCaller() caller: Caller,
    @Query({ schema: importQuerySchema }) query: ImportQuery,
    @Req() request: FastifyRequest,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ImportReport> {
    try {
      const { name, bytes } = await uploadOf(request.raw);
      const report = await this.imports.start(caller.profile_id, { name: query.name ?? name, bytes }, query);
      void reply.header('location', publicPath(request, `/bookmarks/imports/${report.id}`));
      return report;
    } finally {
      // Many clients read the answer only once they have sent everything.
      request.raw.unpipe().resume();
    }
  }

  @Get()
  @Scoped('bookmarks:read')
  @Operation('listImports', 'List past imports', { returns: [importReportSchema] })
  list(@CurrentCaller() caller: Caller): Promise<ImportReport[]> {
    return this.imports.list(caller.profile_id);
  }

  @Get(':id')
  @Scoped('bookmarks:read')
  @Operation('getImport', "Get an import's report", { returns: importReportSchema })
  get(@CurrentCaller() caller: Caller, @Param('id', { schema: idSchema }) id: string): Promise<ImportReport> {
    return this.imports.get(caller.profile_id, id);
  }

  @Delete(':id')
  @Scoped('bookmarks:write')
  @Operation('undoImport', 'Stop an import, and trash what it created', {
    description: 'What was edited since, or is in another import too, stays unless `spare` is false.',
    returns: undoneImportSchema,
  })
  undo(
    @CurrentCaller() caller: Caller,
    @Param('id', { schema: idSchema }) id: string,
    @Query({ schema: importUndoQuerySchema }) { spare }: ImportUndoQuery,
  ): Promise<UndoneImport> {
    return this.imports.undo(caller.profile_id, id, spare);
  }

  @Post(':id/revive')
  @HttpCode(200)
  @Scoped('bookmarks:write')
  @Operation('reviveImport', 'Bring back the links that an import left in the trash', {
    returns: countSchema,
    also: { 409: '`import_running` or `import_undone`.' },
  })
  async revive(
    @CurrentCaller() caller: Caller,
    @Param('id', { schema: idSchema }) id: string,
  ): Promise<{ count: number }> {
    return { count: await this.imports.revive(caller.profile_id, id) };
  }
}
