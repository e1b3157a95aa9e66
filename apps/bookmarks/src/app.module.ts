import { Module } from '@nestjs/common';
import { BookmarksModule } from './bookmarks/bookmarks.module.ts';
import { ExportsModule } from './exports/exports.module.ts';
import { ImportsModule } from './imports/imports.module.ts';
import { LibraryModule } from './library/library.module.ts';
import { SearchModule } from './search/search.module.ts';

@Module({
  imports: [LibraryModule, BookmarksModule, SearchModule, ImportsModule, ExportsModule],
})
export class AppModule {}
