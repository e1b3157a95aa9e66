import { Module } from '@nestjs/common';
import { BulkModule } from '../bulk/bulk.module.ts';
import { SearchModule } from '../search/search.module.ts';
import { FoldersController } from './folders.controller.ts';
import { FoldersService } from './folders.service.ts';

@Module({ imports: [BulkModule, SearchModule], controllers: [FoldersController], providers: [FoldersService] })
export class FoldersModule {}
