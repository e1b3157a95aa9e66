import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.ts';
import { CopiesModule } from '../pages/copies/copies.module.ts';
import { ExtractionModule } from '../pages/extraction/extraction.module.ts';
import { ImportJob } from './import-job.ts';
import { ImportUndo } from './import-undo.ts';
import { ImportedCopies } from './imported-copies.ts';
import { ImportsController } from './imports.controller.ts';
import { ImportsService } from './imports.service.ts';
import { ImportsStore } from './imports.store.ts';

@Module({
  imports: [CopiesModule, ExtractionModule, JobsModule],
  controllers: [ImportsController],
  providers: [ImportedCopies, ImportJob, ImportsService, ImportsStore, ImportUndo],
})
export class ImportsModule {}
