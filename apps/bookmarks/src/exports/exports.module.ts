import { Module } from '@nestjs/common';
import { CopiesModule } from '../pages/copies/copies.module.ts';
import { SearchModule } from '../search/search.module.ts';
import { ExportsController } from './exports.controller.ts';
import { ExportsService } from './exports.service.ts';

@Module({ imports: [CopiesModule, SearchModule], controllers: [ExportsController], providers: [ExportsService] })
export class ExportsModule {}
