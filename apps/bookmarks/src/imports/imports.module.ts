import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.ts';
import { ImportJob } from './import-job.ts';
import { ImportUndo } from './import-undo.ts';
import { ImportsController } from './imports.controller.ts';
import { ImportsService } from './imports.service.ts';
import { ImportsStore } from './imports.store.ts';

@Module({
  imports: [JobsModule],
  controllers: [ImportsController],
  providers: [ImportJob, ImportsService, ImportsStore, ImportUndo],
})
export class ImportsModule {}
