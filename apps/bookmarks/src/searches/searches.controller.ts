import {
  type Caller,
  type NewSavedSearch,
  newSavedSearchSchema,
  type SavedSearch,
  type SavedSearchChanges,
  savedSearchChangesSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Scoped } from '@dogear/shared/service';
import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post } from '@nestjs/common';
import { SearchesService } from './searches.service.ts';

@Controller('bookmarks/searches')
export class SearchesController {
  constructor(private readonly searches: SearchesService) {}

  @Get()
  @Scoped('bookmarks:read')
  list(@CurrentCaller() { profile_id }: Caller): Promise<SavedSearch[]> {
    return this.searches.list(profile_id);
  }

  @Post()
  @Scoped('bookmarks:write')
  create(
    @CurrentCaller() { profile_id }: Caller,
    @Body({ schema: newSavedSearchSchema }) search: NewSavedSearch,
  ): Promise<SavedSearch> {
    return this.searches.create(profile_id, search);
  }

  @Get(':id')
  @Scoped('bookmarks:read')
  get(@CurrentCaller() { profile_id }: Caller, @Param('id') id: string): Promise<SavedSearch> {
    return this.searches.get(profile_id, id);
  }

  @Patch(':id')
  @Scoped('bookmarks:write')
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
  delete(@CurrentCaller() { profile_id }: Caller, @Param('id') id: string): Promise<void> {
    return this.searches.delete(profile_id, id);
  }
}
