import { Module } from '@nestjs/common';
import { SearchModule } from '../search/search.module.ts';
import { SearchesModule } from '../searches/searches.module.ts';
import { Owners } from './owners.ts';
import { SharesController } from './shares.controller.ts';
import { SharesService } from './shares.service.ts';

@Module({
  imports: [SearchModule, SearchesModule],
  controllers: [SharesController],
  providers: [Owners, SharesService],
})
export class SharesModule {}
