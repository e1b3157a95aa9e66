import { type Caller, type TagCount, type TagsQuery, tagsQuerySchema } from '@dogear/shared/contracts';
import { CurrentCaller, Scoped } from '@dogear/shared/service';
import { Controller, Get, Query } from '@nestjs/common';
import { TagsService } from './tags.service.ts';

@Controller('bookmarks/tags')
export class TagsController {
  constructor(private readonly tags: TagsService) {}

  @Get()
  @Scoped('bookmarks:read')
  list(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: tagsQuerySchema }) query: TagsQuery,
  ): Promise<TagCount[]> {
    return this.tags.list(profile_id, query);
  }
}
