import type { Readable } from 'node:stream';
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
import { CurrentCaller, LOGGER, type Logger, Operation, publicPath, Scoped } from '@dogear/shared/service';
import { Controller, Get, Inject, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { toBookmarkData } from '../library/bookmark-record.ts';
import { jsonAnswer, jsonArray } from '../streamed-answer.ts';
import { untilClientLeaves } from './client-leaves.ts';
import { nextPageQuery, unpackQuery } from './next-page.ts';
import { Passages } from './passages.ts';
import { ResultPage, SearchService } from './search.service.ts';
import { SpellingService } from './spelling.service.ts';

@Controller('bookmarks')
@Scoped('bookmarks:read')
export class SearchController {
  constructor(
    private readonly search: SearchService,
    private readonly spelling: SpellingService,
    private readonly passages: Passages,
    @Inject(LOGGER) private readonly logger: Logger,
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
  ): Promise<Buffer | Readable> {
    const query = unpackQuery(given);
    const signal = query.q ? untilClientLeaves(reply) : undefined;
    const { batches, nextCursor } = await this.search.fullPage(profile_id, query, { signal });
    if (nextCursor) {
      const next = nextPageQuery(query, nextCursor);
      void reply.header('link', `<${publicPath(reply.request, '/bookmarks')}?${next}>; rel="next"`);
    }
    const rowsOf = (batch: ResultPage): Promise<string[]> => this.rowsOf(profile_id, query.q, batch, signal);
    const json = batches instanceof ResultPage ? `[${(await rowsOf(batches)).join(',')}]` : jsonArray(batches, rowsOf);
    return jsonAnswer(reply, json, this.logger);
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

  private async rowsOf(
    profileId: string,
    q: string,
    { bookmarks, byPage }: ResultPage,
    signal?: AbortSignal,
  ): Promise<string[]> {
    const passages = await this.passages.of(profileId, q, byPage, signal);
    return bookmarks.map((bookmark) =>
      passages.size === 0
        ? bookmark.toJson(profileId)
        : JSON.stringify({ ...toBookmarkData(profileId, bookmark.record), passage: passages.get(bookmark.id) }),
    );
  }
}
