import {
  type Caller,
  type LibraryCounts,
  libraryCountsSchema,
  type LibraryStats,
  libraryStatsSchema,
  type SiteCount,
  siteCountSchema,
  type SitesQuery,
  sitesQuerySchema,
  type TimeZoneQuery,
  timeZoneQuerySchema,
  TOP_RATING,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Controller, Get, Query } from '@nestjs/common';
import { facet, tally } from '../library/facets.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { turns } from '../library/turns.ts';
import { LocalMonths } from './local-months.ts';
import { sitesLike } from './sites.ts';
import { deadCountOf, statsOf } from './stats.ts';

@Controller('bookmarks')
export class CountsController {
  constructor(
    private readonly summaries: Summaries,
    private readonly localMonths: LocalMonths,
  ) {}

  @Get('counts')
  @Scoped('bookmarks:read')
  @Operation('getCounts', 'Count the main views', { returns: libraryCountsSchema })
  async counts(@CurrentCaller() { profile_id }: Caller): Promise<LibraryCounts> {
    const summary = await this.summaries.current(profile_id);
    let topRated = 0;
    for (let rating = TOP_RATING; rating <= 10; rating++) topRated += summary.count(facet.rating(rating));
    return {
      all: summary.count(tally.live),
      unread: summary.count(facet.unread),
      archived: summary.count(facet.archived),
      untagged: summary.count(facet.untagged),
      top_rated: topRated,
      broken: summary.count(facet.page('broken')),
      dead: deadCountOf(summary),
      trashed: summary.count(tally.trashed),
    };
  }

  @Get('sites')
  @Scoped('bookmarks:read')
  @Operation('listSites', 'List sites, with their counts', {
    description: 'Those whose name holds `q`. A site includes its subdomains, as in a search with `site:`.',
    returns: [siteCountSchema],
  })
  async sites(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: sitesQuerySchema }) { q, limit }: SitesQuery,
  ): Promise<SiteCount[]> {
    return (await turns.run(profile_id, sitesLike(await this.summaries.current(profile_id), q))).slice(0, limit);
  }

  @Get('stats')
  @Scoped('bookmarks:read')
  @Operation('getStats', 'Count by month, site, rating and page status', { returns: libraryStatsSchema })
  async stats(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: timeZoneQuerySchema }) { tz }: TimeZoneQuery,
  ): Promise<LibraryStats> {
    const stats = statsOf(await this.summaries.current(profile_id));
    return tz === undefined ? stats : { ...stats, months: await this.localMonths.of(profile_id, stats.months, tz) };
  }
}
