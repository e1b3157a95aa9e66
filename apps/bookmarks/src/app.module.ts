import { Module } from '@nestjs/common';
import { BookmarksModule } from './bookmarks/bookmarks.module.ts';
import { LibraryModule } from './library/library.module.ts';
import { SearchModule } from './search/search.module.ts';

@Module({
  imports: [LibraryModule, BookmarksModule, SearchModule],
})
export class AppModule {}
