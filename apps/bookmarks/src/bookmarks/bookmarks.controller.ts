import {
  type BookmarkChanges,
  bookmarkChangesSchema,
  type BookmarkData,
  bookmarkUrlSchema,
  type Caller,
  idSchema,
  type NewBookmark,
  newBookmarkSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, publicPath, Scoped } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { type BookmarkRecord, toBookmarkData } from '../library/bookmark-record.ts';
import { BookmarksService } from './bookmarks.service.ts';
import { etagOf, namesVersion } from './etags.ts';

const BookmarkId = (): ParameterDecorator => Param('id', { schema: idSchema.transform(Number) });
const Reply = (): ParameterDecorator => Res({ passthrough: true });

function answer(reply: FastifyReply, profileId: string, record: BookmarkRecord): BookmarkData {
  void reply.header('etag', etagOf(record));
  return toBookmarkData(profileId, record);
}

@Controller('bookmarks')
export class BookmarksController {
  constructor(private readonly bookmarks: BookmarksService) {}

  @Post()
  @Scoped('bookmarks:write')
  async create(
    @CurrentCaller() { profile_id }: Caller,
    @Body({ schema: newBookmarkSchema }) given: NewBookmark,
    @Reply() reply: FastifyReply,
  ): Promise<BookmarkData> {
    const record = await this.bookmarks.create(profile_id, given);
    void reply.header('location', publicPath(reply.request, `/bookmarks/${record.id}`));
    return answer(reply, profile_id, record);
  }

  @Get('lookup')
  @Scoped('bookmarks:read')
  async lookup(
    @CurrentCaller() { profile_id }: Caller,
    @Query('url', { schema: bookmarkUrlSchema }) url: string,
  ): Promise<BookmarkData[]> {
    const record = await this.bookmarks.lookup(profile_id, url);
    return record ? [toBookmarkData(profile_id, record)] : [];
  }

  @Get(':id')
  @Scoped('bookmarks:read')
  async get(
    @CurrentCaller() { profile_id }: Caller,
    @BookmarkId() id: number,
    @Reply() reply: FastifyReply,
  ): Promise<BookmarkData> {
    const record = await this.bookmarks.get(profile_id, id);
    const known = reply.request.headers['if-none-match'];
    if (known !== undefined && namesVersion(known, record)) void reply.status(304);
    return answer(reply, profile_id, record);
  }

  @Patch(':id')
  @Scoped('bookmarks:write')
  async update(
    @CurrentCaller() { profile_id }: Caller,
    @BookmarkId() id: number,
    @Body({ schema: bookmarkChangesSchema }) changes: BookmarkChanges,
    @Reply() reply: FastifyReply,
  ): Promise<BookmarkData> {
    const record = await this.bookmarks.update(profile_id, id, changes, reply.request.headers['if-match']);
    return answer(reply, profile_id, record);
  }

  @Delete(':id')
  @Scoped('bookmarks:write')
  async trash(
    @CurrentCaller() { profile_id }: Caller,
    @BookmarkId() id: number,
    @Reply() reply: FastifyReply,
  ): Promise<BookmarkData> {
    return answer(reply, profile_id, await this.bookmarks.trash(profile_id, id, reply.request.headers['if-match']));
  }

  @Post(':id/restore')
  @HttpCode(200)
  @Scoped('bookmarks:write')
  async restore(
    @CurrentCaller() { profile_id }: Caller,
    @BookmarkId() id: number,
    @Reply() reply: FastifyReply,
  ): Promise<BookmarkData> {
    return answer(reply, profile_id, await this.bookmarks.restore(profile_id, id));
  }
}
