import {
  type Caller,
  type NewSavedSearch,
  newSavedSearchSchema,
  type SavedSearch,
  type SavedSearchChanges,
  savedSearchChangesSchema,
  savedSearchSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post } from '@nestjs/common';
import { SearchesService } from './searches.service.ts';

@Controller('bookmarks/searches')
export class SearchesController {
  constructor(private readonly searches: SearchesService) {}

  @Get()
  @Scoped('bookmarks:read')
  @Operation('listSavedSearches', 'List saved searches', { returns: [savedSearchSchema] })
  list(@CurrentCaller() { profile_id }: Caller): Promise<SavedSearch[]> {
    return this.searches.list(profile_id);
  }

  @Post()
  @Scoped('bookmarks:write')
  @Operation('createSavedSearch', 'Save a search', {
    returns: savedSearchSchema,
    also: { 409: '`too_many_searches`.' },
  })
  create(
    @CurrentCaller() { profile_id }: Caller,
    @Body({ schema: newSavedSearchSchema }) search: NewSavedSearch,
  ): Promise<SavedSearch> {
    return this.searches.create(profile_id, search);
  }

  @Get(':id')
  @Scoped('bookmarks:read')
  @Operation('getSavedSearch', 'Get a saved search', { returns: savedSearchSchema })
  get(@CurrentCaller() { profile_id }: Caller, @Param('id') id: string): Promise<SavedSearch> {
    return this.searches.get(profile_id, id);
  }

  @Patch(':id')
  @Scoped('bookmarks:write')
  @Operation('updateSavedSearch', 'Edit a saved search', { returns: savedSearchSchema })
  update(
    @CurrentCaller() { profile_id }: Caller,
    @Param('id') id: string,
    @Body({ schema: savedSearchChangesSchema }) changes: SavedSearchChanges,
  ): Promise<SavedSearch> {
    return this.searches.update(profile_id, id, changes);
  }

  @Delete(':id')
  @HttpCode(204)
  @Scoped('bookmarks:write')
  @Operation('deleteSavedSearch', 'Delete a saved search')
  delete(@CurrentCaller() { profile_id }: Caller, @Param('id') id: string): Promise<void> {
    return this.searches.delete(profile_id, id);
  }
}
