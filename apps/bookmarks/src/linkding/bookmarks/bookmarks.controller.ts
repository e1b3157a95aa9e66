import type { Readable } from 'node:stream';
import { type Caller, idSchema } from '@dogear/shared/contracts';
import { CurrentCaller, LOGGER, type Logger, parseInput, Public, Scoped } from '@dogear/shared/service';
import { Controller, Delete, Get, HttpCode, Inject, Param, Patch, Post, Put, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type * as z from 'zod';
import { BookmarksService } from '../../bookmarks/bookmarks.service.ts';
import type { BookmarkRecord } from '../../library/bookmark-record.ts';
import { jsonAnswer } from '../../streamed-answer.ts';
import { parametersOf, rootUrl } from '../protocol/addresses.ts';
import { LinkdingRoute } from '../protocol/conventions.ts';
import { type Paged, paged, pageJson, windowOf } from '../protocol/paging.ts';
import { LinkdingBookmarks } from './bookmarks.service.ts';
import { Listing } from './listing.ts';
import { PagePreview, type Preview } from './page-preview.ts';
import { type LinkdingBookmark, patchSchema, postSchema, putSchema, toLinkding } from './representation.ts';

interface Check {
  bookmark: LinkdingBookmark | null;
  metadata: Preview & { url: string; preview_image: null };
  auto_tags: string[];
}

const MAX_LIMIT = 10_000;

/** What is no id becomes one that no bookmark has, since linkding answers 404 to both. */
const BookmarkId = (): ParameterDecorator => Param('id', { schema: idSchema.transform(Number).catch(0) });

const bodyOf = <T>({ body }: FastifyRequest, schema: z.ZodType<T>): T =>
  parseInput(schema, body ?? {}, 'non_field_errors');

const show = (request: FastifyRequest, record: BookmarkRecord): LinkdingBookmark =>
  toLinkding(record, rootUrl(request, '/api/bookmarks/icons/'));

@Controller('linkding/api/bookmarks')
@Scoped('bookmarks:write')
export class LinkdingBookmarksController {
  constructor(
    private readonly bookmarks: BookmarksService,
    private readonly adapter: LinkdingBookmarks,
    private readonly listing: Listing,
    private readonly preview: PagePreview,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Get()
  @LinkdingRoute()
  @Scoped('bookmarks:read')
  active(
    @CurrentCaller() { profile_id }: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer | Readable> {
    return this.list(profile_id, reply, false);
  }

  @Get('archived')
  @LinkdingRoute()
  @Scoped('bookmarks:read')
  archived(
    @CurrentCaller() { profile_id }: Caller,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer | Readable> {
    return this.list(profile_id, reply, true);
  }

  /** Dogear shares searches, so no bookmark is ever `shared`. */
  @Get('shared')
  @LinkdingRoute()
  @Public()
  shared(@Req() request: FastifyRequest): Paged<LinkdingBookmark> {
    return paged(request, windowOf(request), 0, []);
  }

  @Get('check')
  @LinkdingRoute()
  @Scoped('bookmarks:read')
  async check(@CurrentCaller() { profile_id }: Caller, @Req() request: FastifyRequest): Promise<Check> {
    const { url = '' } = parametersOf(request);
    const [record, page] = await Promise.all([this.adapter.lookup(profile_id, url), this.preview.of(url)]);
    return {
      bookmark: record ? show(request, record) : null,
      metadata: { url, ...page, preview_image: null },
      auto_tags: [],
    };
  }

  @Post()
  @LinkdingRoute()
  async save(@CurrentCaller() { profile_id }: Caller, @Req() request: FastifyRequest): Promise<LinkdingBookmark> {
    const mayScrape = !('disable_scraping' in parametersOf(request));
    return show(request, await this.adapter.save(profile_id, bodyOf(request, postSchema), mayScrape));
  }

  @Get(':id')
  @LinkdingRoute()
  @Scoped('bookmarks:read')
  async get(
    @CurrentCaller() { profile_id }: Caller,
    @BookmarkId() id: number,
    @Req() request: FastifyRequest,
  ): Promise<LinkdingBookmark> {
    return show(request, await this.bookmarks.get(profile_id, id));
  }

  @Put(':id')
  @LinkdingRoute()
  async put(
    @CurrentCaller() { profile_id }: Caller,
    @BookmarkId() id: number,
    @Req() request: FastifyRequest,
  ): Promise<LinkdingBookmark> {
    return show(request, await this.adapter.update(profile_id, id, bodyOf(request, putSchema)));
  }

  @Patch(':id')
  @LinkdingRoute()
  async patch(
    @CurrentCaller() { profile_id }: Caller,
    @BookmarkId() id: number,
    @Req() request: FastifyRequest,
  ): Promise<LinkdingBookmark> {
    return show(request, await this.adapter.update(profile_id, id, bodyOf(request, patchSchema)));
  }

  @Delete(':id')
  @HttpCode(204)
  @LinkdingRoute()
  async trash(@CurrentCaller() { profile_id }: Caller, @BookmarkId() id: number): Promise<void> {
    await this.bookmarks.trash(profile_id, id);
  }

  @Post(':id/archive')
  @HttpCode(204)
  @LinkdingRoute()
  async archive(@CurrentCaller() { profile_id }: Caller, @BookmarkId() id: number): Promise<void> {
    await this.bookmarks.update(profile_id, id, { archived: true });
  }

  @Post(':id/unarchive')
  @HttpCode(204)
  @LinkdingRoute()
  async unarchive(@CurrentCaller() { profile_id }: Caller, @BookmarkId() id: number): Promise<void> {
    await this.bookmarks.update(profile_id, id, { archived: false });
  }

  private async list(profileId: string, reply: FastifyReply, archived: boolean): Promise<Buffer | Readable> {
    const { request } = reply;
    const window = windowOf(request, MAX_LIMIT);
    const { count, batches } = await this.listing.page(profileId, parametersOf(request), archived, window);
    const json = await pageJson(paged<never>(request, window, count, []), batches, (record) => show(request, record));
    return jsonAnswer(reply, json, this.logger);
  }
}
