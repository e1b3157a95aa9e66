import { Module, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { BookmarksModule } from '../bookmarks/bookmarks.module.ts';
import { ExtractionModule } from '../pages/extraction/extraction.module.ts';
import { OutgoingModule } from '../pages/outgoing/outgoing.module.ts';
import { SearchModule } from '../search/search.module.ts';
import { TagsModule } from '../tags/tags.module.ts';
import { LinkdingBookmarksController } from './bookmarks/bookmarks.controller.ts';
import { LinkdingBookmarks } from './bookmarks/bookmarks.service.ts';
import { Listing } from './bookmarks/listing.ts';
import { PagePreview } from './bookmarks/page-preview.ts';
import { LinkdingHealth } from './health.service.ts';
import { LinkdingPagesController } from './pages.controller.ts';
import { keepConventions } from './protocol/conventions.ts';
import { LinkdingServerController } from './server.controller.ts';
import { LinkdingTagsController } from './tags/tags.controller.ts';
import { LinkdingTags } from './tags/tags.service.ts';

/** linkding's protocol, as an adapter over the services that Dogear's own API uses. */
@Module({
  imports: [BookmarksModule, SearchModule, TagsModule, OutgoingModule, ExtractionModule],
  controllers: [LinkdingBookmarksController, LinkdingTagsController, LinkdingPagesController, LinkdingServerController],
  providers: [LinkdingBookmarks, LinkdingHealth, LinkdingTags, Listing, PagePreview],
})
export class LinkdingModule implements OnModuleInit {
  constructor(private readonly host: HttpAdapterHost) {}

  onModuleInit(): void {
    // A command that works on the data has no server.
    this.host.httpAdapter?.getInstance<FastifyInstance>().addHook('onRequest', keepConventions);
  }
}
