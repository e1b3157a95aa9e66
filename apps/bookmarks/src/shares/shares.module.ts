import { Module } from '@nestjs/common';
import { SearchModule } from '../search/search.module.ts';
import { SearchesModule } from '../searches/searches.module.ts';
import { Owners } from './owners.ts';
import { ShareGuard } from './share-guard.ts';
import { SharePreviewController } from './share-preview.controller.ts';
import { SharesController } from './shares.controller.ts';
import { SharesService } from './shares.service.ts';

@Module({
  imports: [SearchModule, SearchesModule],
  controllers: [SharePreviewController, SharesController],
  providers: [Owners, ShareGuard, SharesService],
  exports: [ShareGuard],
})
export class SharesModule {}
