import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.ts';
import { ChangesController } from './changes.controller.ts';
import { ChangesService } from './changes.service.ts';
import { TombstoneExpiry } from './tombstone-expiry.ts';

@Module({ imports: [JobsModule], controllers: [ChangesController], providers: [ChangesService, TombstoneExpiry] })
export class ChangesModule {}
