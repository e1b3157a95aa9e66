import type { Readable } from 'node:stream';
import {
  type Caller,
  EXPORT_TYPES,
  exportFileName,
  type ExportFormat,
  type ExportQuery,
  exportQuerySchema,
  type ExportScope,
  type ExportSelection,
  exportSelectionSchema,
} from '@dogear/shared/contracts';
import {
  CurrentCaller,
  LOGGER,
  type Logger,
  Occupies,
  Operation,
  Operations,
  preferredType,
  Produces,
  Scoped,
} from '@dogear/shared/service';
import { Body, Controller, Get, HttpCode, Inject, Post, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { streamedAnswer } from '../streamed-answer.ts';
import { ExportsService } from './exports.service.ts';

const FORMATS = Object.keys(EXPORT_TYPES) as ExportFormat[];
const TYPES = Object.values(EXPORT_TYPES);

const FILE = {
  description: '`copies` adds the saved copy of each page, in JSON and NDJSON only.',
  sets: { 'Content-Disposition': 'A name for the file.' },
};

const formatOf = (path = ''): ExportFormat => FORMATS.find((suffix) => path.endsWith(`.${suffix}`)) ?? 'json';

function acceptedFormat(reply: FastifyReply): ExportFormat {
  void reply.header('vary', 'Accept');
  const type = preferredType(reply.request.headers.accept, TYPES);
  return FORMATS.find((format) => EXPORT_TYPES[format] === type) ?? 'json';
}

@Controller('bookmarks')
export class ExportsController {
  constructor(
    private readonly exports: ExportsService,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  // The suffix has chosen the format, so Accept has no say.
  @Get(FORMATS.map((format) => `export.${format}`))
  @Scoped('bookmarks:read')
  @Occupies('exports')
  @Produces()
  @Operations((path) => {
    const format = formatOf(path);
    const id = `exportAs${format.charAt(0).toUpperCase()}${format.slice(1)}`;
    return { id, summary: `Export as ${format.toUpperCase()}`, types: [EXPORT_TYPES[format]], ...FILE };
  })
  bySuffix(
    @CurrentCaller() caller: Caller,
    @Query({ schema: exportQuerySchema }) { copies, ...search }: ExportQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Readable> {
    return this.send(reply, caller, formatOf(reply.request.routeOptions.url), search, copies);
  }

  @Get('export')
  @Scoped('bookmarks:read')
  @Occupies('exports')
  @Produces(...TYPES)
  @Operation('exportBookmarks', 'Export in the format that Accept names', FILE)
  byAccept(
    @CurrentCaller() caller: Caller,
    @Query({ schema: exportQuerySchema }) { copies, ...search }: ExportQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Readable> {
    return this.send(reply, caller, acceptedFormat(reply), search, copies);
  }

  // A POST, since the ids would not fit in an address.
  @Post('export')
  @HttpCode(200)
  @Scoped('bookmarks:read')
  @Occupies('exports')
  @Produces(...TYPES)
  @Operation('exportSelection', 'Export the bookmarks with these ids, or of a selection', FILE)
  selection(
    @CurrentCaller() caller: Caller,
    @Body({ schema: exportSelectionSchema }) selection: ExportSelection,
    @Query('copies', { schema: exportQuerySchema.shape.copies }) copies: boolean,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Readable> {
    return this.send(reply, caller, acceptedFormat(reply), selection, copies);
  }

  private async send(
    reply: FastifyReply,
    caller: Caller,
    format: ExportFormat,
    scope: ExportScope,
    copies: boolean,
  ): Promise<Readable> {
    const pieces = await this.exports.file(caller.profile_id, format, scope, copies);
    void reply
      .type(`${EXPORT_TYPES[format]}; charset=utf-8`)
      .header('content-disposition', `attachment; filename="${exportFileName(format)}"`);
    return streamedAnswer(reply, pieces, this.logger);
  }
}
