import {
  type Caller,
  type SharePreview,
  type SharePreviewQuery,
  sharePreviewQuerySchema,
  sharePreviewSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { SharesService } from './shares.service.ts';

@Controller('bookmarks/searches')
export class SharePreviewController {
  constructor(private readonly shares: SharesService) {}

  @Get(':id/preview')
  @Scoped('bookmarks:read')
  @Operation('previewShare', 'See what sharing a saved search makes public', {
    description: 'With `q`, as it would be after a change to that query. `links` are the newest 50.',
    returns: sharePreviewSchema,
  })
  preview(
    @CurrentCaller() { profile_id }: Caller,
    @Param('id') id: string,
    @Query({ schema: sharePreviewQuerySchema }) query: SharePreviewQuery,
  ): Promise<SharePreview> {
    return this.shares.preview(profile_id, id, query);
  }
}
