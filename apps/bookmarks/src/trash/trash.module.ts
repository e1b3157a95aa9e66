import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.ts';
import { TrashController } from './trash.controller.ts';
import { TrashService } from './trash.service.ts';

@Module({ imports: [JobsModule], controllers: [TrashController], providers: [TrashService] })
export class TrashModule {}
