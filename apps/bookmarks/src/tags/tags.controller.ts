import {
  type Caller,
  type TagCount,
  tagNameSchema,
  type TagRename,
  tagRenameSchema,
  type TagsQuery,
  tagsQuerySchema,
  type Undoable,
} from '@dogear/shared/contracts';
import { CurrentCaller, Scoped } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, Param, Patch, Query } from '@nestjs/common';
import { TagsService } from './tags.service.ts';

const NameInPath = (): ParameterDecorator => Param('name', { schema: tagNameSchema });
/** For the tags `.` and `..`, which no path can hold, and for proxies that decode `%2F`. */
const NameInQuery = (): ParameterDecorator => Query('name', { schema: tagNameSchema });
const Rename = (): ParameterDecorator => Body({ schema: tagRenameSchema });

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

  @Patch(':name')
  @Scoped('bookmarks:write')
  rename(
    @CurrentCaller() { profile_id }: Caller,
    @NameInPath() name: string,
    @Rename() to: TagRename,
  ): Promise<Undoable> {
    return this.tags.rename(profile_id, name, to.name);
  }

  @Patch()
  @Scoped('bookmarks:write')
  renameByQuery(
    @CurrentCaller() { profile_id }: Caller,
    @NameInQuery() name: string,
    @Rename() to: TagRename,
  ): Promise<Undoable> {
    return this.tags.rename(profile_id, name, to.name);
  }

  @Delete(':name')
  @Scoped('bookmarks:write')
  delete(@CurrentCaller() { profile_id }: Caller, @NameInPath() name: string): Promise<Undoable> {
    return this.tags.delete(profile_id, name);
  }

  @Delete()
  @Scoped('bookmarks:write')
  deleteByQuery(@CurrentCaller() { profile_id }: Caller, @NameInQuery() name: string): Promise<Undoable> {
    return this.tags.delete(profile_id, name);
  }
}
