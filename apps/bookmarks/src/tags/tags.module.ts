import { Module } from '@nestjs/common';
import { BulkModule } from '../bulk/bulk.module.ts';
import { SearchModule } from '../search/search.module.ts';
import { SuggestionsService } from './suggestions.service.ts';
import { TagsController } from './tags.controller.ts';
import { TagsService } from './tags.service.ts';

@Module({
  imports: [BulkModule, SearchModule],
  controllers: [TagsController],
  providers: [SuggestionsService, TagsService],
  exports: [TagsService],
})
export class TagsModule {}
