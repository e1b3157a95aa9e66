import {
  type BookmarkChanges,
  bookmarkChangesSchema,
  type BookmarkData,
  bookmarkSchema,
  type Caller,
  idSchema,
  type LookupQuery,
  lookupQuerySchema,
  type NewBookmark,
  newBookmarkSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, publicPath, Scoped } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { type BookmarkRecord, toBookmarkData } from '../library/bookmark-record.ts';
import { BookmarksService } from './bookmarks.service.ts';
import { etagOf, namesVersion } from './etags.ts';

const BookmarkId = (): ParameterDecorator => Param('id', { schema: idSchema.transform(Number) });
const Reply = (): ParameterDecorator => Res({ passthrough: true });

const DUPLICATE = '`already_saved`: `existing_id` names the bookmark that has this link.';
const ONE = { returns: bookmarkSchema, sets: { ETag: 'The version of the bookmark.' } };
const GUARDED = {
  ...ONE,
  reads: { 'If-Match': 'An `ETag`, to act only on that version.' },
  also: { 412: '`changed_meanwhile`: `If-Match` is stale.' },
};

function answer(reply: FastifyReply, profileId: string, record: BookmarkRecord): BookmarkData {
  void reply.header('etag', etagOf(record));
  return toBookmarkData(profileId, record);
}

@Controller('bookmarks')
export class BookmarksController {
  constructor(private readonly bookmarks: BookmarksService) {}

  @Post()
  @Scoped('bookmarks:write')
  @Operation('createBookmark', 'Save a link', {
    description:
      'Saving a link that is in the trash brings that bookmark back. With `merge` there is no 409, and `merge.outcome` in the answer says what happened.',
    returns: bookmarkSchema,
    sets: { ...ONE.sets, Location: 'The path of the bookmark.' },
    also: { 409: DUPLICATE },
  })
  async create(
    @CurrentCaller() { profile_id }: Caller,
    @Body({ schema: newBookmarkSchema }) { merge, ...given }: NewBookmark,
    @Reply() reply: FastifyReply,
  ): Promise<BookmarkData> {
    const saved = merge ? await this.bookmarks.save(profile_id, given) : undefined;
    const record = saved?.record ?? (await this.bookmarks.create(profile_id, given));
    void reply.header('location', publicPath(reply.request, `/bookmarks/${record.id}`));
    return { ...answer(reply, profile_id, record), merge: saved && { outcome: saved.outcome, kept: saved.kept } };
  }

  @Get('lookup')
  @Scoped('bookmarks:read')
  @Operation('lookUpBookmark', 'Find the bookmark that a link would duplicate', { returns: [bookmarkSchema] })
  async lookup(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: lookupQuerySchema }) { url, trashed }: LookupQuery,
  ): Promise<BookmarkData[]> {
    const record = await this.bookmarks.lookup(profile_id, url, { trashed });
    return record ? [toBookmarkData(profile_id, record)] : [];
  }

  @Get(':id')
  @Scoped('bookmarks:read')
  @Operation('getBookmark', 'Get a bookmark', {
    ...ONE,
    reads: { 'If-None-Match': 'The `ETag` that you hold.' },
    also: { 304: 'It has not changed.' },
  })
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
  @Operation('updateBookmark', 'Edit the given fields of a bookmark', {
    ...GUARDED,
    also: { ...GUARDED.also, 409: DUPLICATE },
  })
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
  @Operation('trashBookmark', 'Move a bookmark to the trash', GUARDED)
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
  @Operation('restoreBookmark', 'Take a bookmark out of the trash', ONE)
  async restore(
    @CurrentCaller() { profile_id }: Caller,
    @BookmarkId() id: number,
    @Reply() reply: FastifyReply,
  ): Promise<BookmarkData> {
    return answer(reply, profile_id, await this.bookmarks.restore(profile_id, id));
  }
}
