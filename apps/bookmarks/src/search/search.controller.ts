import {
  bookmarkSchema,
  type Caller,
  type Count,
  countSchema,
  type ListQuery,
  listQuerySchema,
  type SearchQuery,
  searchQuerySchema,
  type Spelling,
  spellingSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, publicPath, Scoped } from '@dogear/shared/service';
import { Controller, Get, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { toBookmarkData } from '../library/bookmark-record.ts';
import { untilClientLeaves } from './client-leaves.ts';
import { nextPageQuery, unpackQuery } from './next-page.ts';
import { Passages } from './passages.ts';
import { SearchService } from './search.service.ts';
import { SpellingService } from './spelling.service.ts';

@Controller('bookmarks')
@Scoped('bookmarks:read')
export class SearchController {
  constructor(
    private readonly search: SearchService,
    private readonly spelling: SpellingService,
    private readonly passages: Passages,
  ) {}

  @Get()
  @Operation('listBookmarks', 'List or search bookmarks', {
    description: '`q` is a search as in the app, such as `rust #async site:github.com is:unread`.',
    returns: [bookmarkSchema],
    sets: { Link: 'The next page as `rel="next"`, if there is one.' },
  })
  async list(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: listQuerySchema }) given: ListQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Buffer> {
    const query = unpackQuery(given);
    const signal = query.q ? untilClientLeaves(reply) : undefined;
    const { bookmarks, byPage, nextCursor } = await this.search.list(profile_id, query, { signal });
    if (nextCursor) {
      const next = nextPageQuery(query, nextCursor);
      void reply.header('link', `<${publicPath(reply.request, '/bookmarks')}?${next}>; rel="next"`);
    }
    const passages = await this.passages.of(profile_id, query.q, byPage, signal);
    const rows = bookmarks.map((bookmark) =>
      passages.size === 0
        ? bookmark.toJson(profile_id)
        : JSON.stringify({ ...toBookmarkData(profile_id, bookmark.record), passage: passages.get(bookmark.record.id) }),
    );
    void reply.type('application/json; charset=utf-8');
    return Buffer.from(`[${rows.join(',')}]`);
  }

  @Get('count')
  @Operation('countBookmarks', 'Count the matches of a search', { returns: countSchema })
  async count(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: searchQuerySchema }) { q, tz }: SearchQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Count> {
    return { count: await this.search.count(profile_id, q, { tz, signal: q ? untilClientLeaves(reply) : undefined }) };
  }

  @Get('spelling')
  @Operation('suggestSpelling', 'Respell a search that finds nothing', { returns: spellingSchema })
  async suggest(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: searchQuerySchema }) { q, tz }: SearchQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Spelling> {
    return { suggestion: (await this.spelling.suggest(profile_id, { q, tz }, untilClientLeaves(reply))) ?? null };
  }
}
