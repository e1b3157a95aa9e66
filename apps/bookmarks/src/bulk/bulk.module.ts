import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.ts';
import { SearchModule } from '../search/search.module.ts';
import { SharesModule } from '../shares/shares.module.ts';
import { BulkEditor } from './bulk-editor.ts';
import { BulkController } from './bulk.controller.ts';
import { BulkService } from './bulk.service.ts';
import { UndoService } from './undo.service.ts';
import { UndoStore } from './undo.store.ts';

@Module({
  imports: [JobsModule, SearchModule, SharesModule],
  controllers: [BulkController],
  providers: [BulkEditor, BulkService, UndoService, UndoStore],
  exports: [BulkEditor, BulkService],
})
export class BulkModule {}
