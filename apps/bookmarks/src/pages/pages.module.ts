import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module.ts';
import { CopiesModule } from './copies/copies.module.ts';
import { ExtractionModule } from './extraction/extraction.module.ts';
import { IconsController } from './icons/icons.controller.ts';
import { IconsStore } from './icons/icons.store.ts';
import { Icons } from './icons/icons.ts';
import { OutgoingModule } from './outgoing/outgoing.module.ts';
import { PageUpgrade } from './page-upgrade.ts';
import { DuePages } from './queue/due-pages.ts';
import { FetchingController } from './queue/fetching.controller.ts';
import { FetchingService } from './queue/fetching.service.ts';
import { HostGate } from './queue/host-gate.ts';
import { PageQueue } from './queue/page-queue.ts';
import { PageVisitor } from './queue/page-visitor.ts';
import { PoliteClient } from './queue/polite-client.ts';

@Module({
  imports: [JobsModule, OutgoingModule, ExtractionModule, CopiesModule],
  controllers: [FetchingController, IconsController],
  providers: [
    DuePages,
    FetchingService,
    HostGate,
    Icons,
    IconsStore,
    PageQueue,
    PageUpgrade,
    PageVisitor,
    PoliteClient,
  ],
})
export class PagesModule {}
