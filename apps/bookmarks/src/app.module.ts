import { Module } from '@nestjs/common';
import { BookmarksModule } from './bookmarks/bookmarks.module.ts';
import { BulkModule } from './bulk/bulk.module.ts';
import { CountsModule } from './counts/counts.module.ts';
import { ChangesModule } from './changes/changes.module.ts';
import { DeletionsModule } from './deletions/deletions.module.ts';
import { EventsModule } from './events/events.module.ts';
import { ExportsModule } from './exports/exports.module.ts';
import { FoldersModule } from './folders/folders.module.ts';
import { ImportsModule } from './imports/imports.module.ts';
import { LibraryModule } from './library/library.module.ts';
import { LinkdingModule } from './linkding/linkding.module.ts';
import { McpModule } from './mcp/mcp.module.ts';
import { PagesModule } from './pages/pages.module.ts';
import { SearchModule } from './search/search.module.ts';
import { SearchesModule } from './searches/searches.module.ts';
import { SharesModule } from './shares/shares.module.ts';
import { TagsModule } from './tags/tags.module.ts';
import { TrashModule } from './trash/trash.module.ts';

@Module({
  imports: [
    LibraryModule,
    BookmarksModule,
    SearchModule,
    ImportsModule,
    ExportsModule,
    CountsModule,
    TagsModule,
    FoldersModule,
    SearchesModule,
    SharesModule,
    McpModule,
    ChangesModule,
    EventsModule,
    BulkModule,
    TrashModule,
    PagesModule,
    LinkdingModule,
    DeletionsModule,
  ],
})
export class AppModule {}
