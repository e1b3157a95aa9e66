import {
  type Caller,
  type TagCount,
  tagCountSchema,
  tagNameSchema,
  type TagRename,
  tagRenameSchema,
  type TagsQuery,
  tagsQuerySchema,
  type TagSuggestion,
  tagSuggestionSchema,
  type TagSuggestionsQuery,
  tagSuggestionsQuerySchema,
  type Undoable,
  undoableSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, Param, Patch, Query } from '@nestjs/common';
import { IdempotencyKey, KEY_REFUSALS, type KeyedRequest, READS_KEY } from '../bulk/idempotency-key.ts';
import { SuggestionsService } from './suggestions.service.ts';
import { TagsService } from './tags.service.ts';

const NameInPath = (): ParameterDecorator => Param('name', { schema: tagNameSchema });
/** For the tags `.` and `..`, which no path can hold, and for proxies that decode `%2F`. */
const NameInQuery = (): ParameterDecorator => Query('name', { schema: tagNameSchema });
const Rename = (): ParameterDecorator => Body({ schema: tagRenameSchema });

const BY_PATH = { returns: undoableSchema, also: KEY_REFUSALS, ...READS_KEY };
const BY_QUERY = { ...BY_PATH, also: { 404: 'There is no such tag.', ...KEY_REFUSALS } };

@Controller('bookmarks/tags')
export class TagsController {
  constructor(
    private readonly tags: TagsService,
    private readonly suggestions: SuggestionsService,
  ) {}

  @Get()
  @Scoped('bookmarks:read')
  @Operation('listTags', 'List tags, the most used first', { returns: [tagCountSchema] })
  list(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: tagsQuerySchema }) query: TagsQuery,
  ): Promise<TagCount[]> {
    return this.tags.list(profile_id, query);
  }

  /** No GET takes a tag's name, so a tag may be called "suggestions" too. */
  @Get('suggestions')
  @Scoped('bookmarks:read')
  @Operation('suggestTags', 'Suggest tags for a link, from your own habits', { returns: [tagSuggestionSchema] })
  suggest(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: tagSuggestionsQuerySchema }) query: TagSuggestionsQuery,
  ): Promise<TagSuggestion[]> {
    return this.suggestions.suggest(profile_id, query);
  }

  @Patch(':name')
  @Scoped('bookmarks:write')
  @Operation('renameTag', 'Rename or merge a tag', BY_PATH)
  rename(
    @CurrentCaller() { profile_id }: Caller,
    @NameInPath() name: string,
    @Rename() to: TagRename,
    @IdempotencyKey() request?: KeyedRequest,
  ): Promise<Undoable> {
    return this.tags.rename(profile_id, name, to.name, request);
  }

  @Patch()
  @Scoped('bookmarks:write')
  @Operation('renameTagByQuery', 'Rename a tag that no path can hold', BY_QUERY)
  renameByQuery(
    @CurrentCaller() { profile_id }: Caller,
    @NameInQuery() name: string,
    @Rename() to: TagRename,
    @IdempotencyKey() request?: KeyedRequest,
  ): Promise<Undoable> {
    return this.tags.rename(profile_id, name, to.name, request);
  }

  @Delete(':name')
  @Scoped('bookmarks:write')
  @Operation('deleteTag', 'Take a tag off every bookmark', BY_PATH)
  delete(
    @CurrentCaller() { profile_id }: Caller,
    @NameInPath() name: string,
    @IdempotencyKey() request?: KeyedRequest,
  ): Promise<Undoable> {
    return this.tags.delete(profile_id, name, request);
  }

  @Delete()
  @Scoped('bookmarks:write')
  @Operation('deleteTagByQuery', 'Delete a tag that no path can hold', BY_QUERY)
  deleteByQuery(
    @CurrentCaller() { profile_id }: Caller,
    @NameInQuery() name: string,
    @IdempotencyKey() request?: KeyedRequest,
  ): Promise<Undoable> {
    return this.tags.delete(profile_id, name, request);
  }
}
