import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.ts';
import { CopiesModule } from '../pages/copies/copies.module.ts';
import { ExtractionModule } from '../pages/extraction/extraction.module.ts';
import { ImportJob } from './import-job.ts';
import { ImportRevival } from './import-revival.ts';
import { ImportUndo } from './import-undo.ts';
import { ImportedCopies } from './imported-copies.ts';
import { ImportsController } from './imports.controller.ts';
import { ImportsService } from './imports.service.ts';
import { ImportsStore } from './imports.store.ts';
import { MetBookmarks } from './met-bookmarks.store.ts';

@Module({
  imports: [CopiesModule, ExtractionModule, JobsModule],
  controllers: [ImportsController],
  providers: [ImportedCopies, ImportJob, ImportRevival, ImportsService, ImportsStore, ImportUndo, MetBookmarks],
})
export class ImportsModule {}
