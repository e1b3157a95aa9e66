import { Module } from '@nestjs/common';
import { SearchModule } from '../search/search.module.ts';
import { ExportsController } from './exports.controller.ts';
import { ExportsService } from './exports.service.ts';

@Module({ imports: [SearchModule], controllers: [ExportsController], providers: [ExportsService] })
export class ExportsModule {}
