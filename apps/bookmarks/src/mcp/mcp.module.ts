import { Module } from '@nestjs/common';
import { BookmarksModule } from '../bookmarks/bookmarks.module.ts';
import { BulkModule } from '../bulk/bulk.module.ts';
import { CopiesModule } from '../pages/copies/copies.module.ts';
import { SearchModule } from '../search/search.module.ts';
import { TagsModule } from '../tags/tags.module.ts';
import { McpController } from './mcp.controller.ts';
import { ToolServices } from './tool-services.ts';

@Module({
  imports: [BookmarksModule, BulkModule, CopiesModule, SearchModule, TagsModule],
  controllers: [McpController],
  providers: [ToolServices],
})
export class McpModule {}
