import { type Caller, type FetchProgress, fetchProgressSchema, idSchema } from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Controller, Get, HttpCode, Param, Post } from '@nestjs/common';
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
  @Operation('fetchPage', 'Fetch a page again')
  request(
    @CurrentCaller() { profile_id }: Caller,
    @Param('id', { schema: idSchema.transform(Number) }) id: number,
  ): Promise<void> {
    return this.fetching.request(profile_id, id);
  }
}
