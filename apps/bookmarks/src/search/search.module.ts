import { Module } from '@nestjs/common';
import { SearchController } from './search.controller.ts';
import { SearchService } from './search.service.ts';
import { SpellingService } from './spelling.service.ts';

@Module({ controllers: [SearchController], providers: [SearchService, SpellingService], exports: [SearchService] })
export class SearchModule {}
