import {
  type Caller,
  type FetchProgress,
  fetchProgressSchema,
  type FetchQuery,
  fetchQuerySchema,
  idSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { FetchingService } from './fetching.service.ts';

@Controller('bookmarks')
export class FetchingController {
  constructor(private readonly fetching: FetchingService) {}

  @Get('fetching')
  @Scoped('bookmarks:read')
  @Operation('getFetchProgress', 'See how many pages wait to be fetched', { returns: fetchProgressSchema })
  progress(@CurrentCaller() { profile_id }: Caller): Promise<FetchProgress> {
    return this.fetching.progress(profile_id);
  }

  @Post(':id/fetch')
  @HttpCode(202)
  @Scoped('bookmarks:write')
  @Operation('fetchPage', 'Fetch a page again', {
    description:
      'A different text replaces the saved copy unless it looks worse. With `replace=false` only a revision of the ' +
      'same text does, and with `replace=true` any page that is no wall.',
  })
  request(
    @CurrentCaller() { profile_id }: Caller,
    @Param('id', { schema: idSchema.transform(Number) }) id: number,
    @Query({ schema: fetchQuerySchema }) query: FetchQuery,
  ): Promise<void> {
    return this.fetching.request(profile_id, id, query);
  }
}
