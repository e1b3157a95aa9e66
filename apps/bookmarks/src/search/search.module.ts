import { Module } from '@nestjs/common';
import { CopiesModule } from '../pages/copies/copies.module.ts';
import { Passages } from './passages.ts';
import { SearchController } from './search.controller.ts';
import { SearchService } from './search.service.ts';
import { SpellingService } from './spelling.service.ts';

@Module({
  imports: [CopiesModule],
  controllers: [SearchController],
  providers: [Passages, SearchService, SpellingService],
  exports: [Passages, SearchService],
})
export class SearchModule {}
