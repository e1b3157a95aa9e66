import { Injectable } from '@nestjs/common';
import { BookmarksService } from '../bookmarks/bookmarks.service.ts';
import { BulkService } from '../bulk/bulk.service.ts';
import { Copies } from '../pages/copies/copies.ts';
import { Passages } from '../search/passages.ts';
import { SearchService } from '../search/search.service.ts';
import { TagsService } from '../tags/tags.service.ts';

/** What the tools work with. They load on first use, too late for Nest to inject them. */
@Injectable()
export class ToolServices {
  constructor(
    readonly bookmarks: BookmarksService,
    readonly bulk: BulkService,
    readonly copies: Copies,
    readonly passages: Passages,
    readonly search: SearchService,
    readonly tags: TagsService,
  ) {}
}
