import {
  type Caller,
  type NewSavedSearch,
  newSavedSearchSchema,
  type SavedSearch,
  type SavedSearchChanges,
  savedSearchChangesSchema,
  savedSearchSchema,
  type TimeZoneQuery,
  timeZoneQuerySchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, publicHome, Scoped } from '@dogear/shared/service';
import {
  Body,
  Controller,
  createParamDecorator,
  Delete,
  type ExecutionContext,
  Get,
  HttpCode,
  Param,
  Patch,
  Post,
  Put,
  Query,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { shareUrl } from '../shares/share-url.ts';
import { SearchesService, type SearchRecord } from './searches.service.ts';

const Home = createParamDecorator((_data: unknown, context: ExecutionContext) =>
  publicHome(context.switchToHttp().getRequest<FastifyRequest>()),
);

const shown = (home: string, { id, name, q, share_key, paused }: SearchRecord): SavedSearch => ({
  id,
  name,
  q,
  share_url: share_key ? shareUrl(home, share_key) : null,
  ...(paused && { share_paused: true }),
});

@Controller('bookmarks/searches')
export class SearchesController {
  constructor(private readonly searches: SearchesService) {}

  @Get()
  @Scoped('bookmarks:read')
  @Operation('listSavedSearches', 'List saved searches', { returns: [savedSearchSchema] })
  async list(@CurrentCaller() { profile_id }: Caller, @Home() home: string): Promise<SavedSearch[]> {
    return (await this.searches.list(profile_id)).map((record) => shown(home, record));
  }

  @Post()
  @Scoped('bookmarks:write')
  @Operation('createSavedSearch', 'Save a search', {
    returns: savedSearchSchema,
    also: { 409: '`too_many_searches`.' },
  })
  async create(
    @CurrentCaller() { profile_id }: Caller,
    @Home() home: string,
    @Body({ schema: newSavedSearchSchema }) search: NewSavedSearch,
  ): Promise<SavedSearch> {
    return shown(home, await this.searches.create(profile_id, search));
  }

  @Get(':id')
  @Scoped('bookmarks:read')
  @Operation('getSavedSearch', 'Get a saved search', { returns: savedSearchSchema })
  async get(
    @CurrentCaller() { profile_id }: Caller,
    @Home() home: string,
    @Param('id') id: string,
  ): Promise<SavedSearch> {
    return shown(home, await this.searches.get(profile_id, id));
  }

  @Patch(':id')
  @Scoped('bookmarks:write')
  @Operation('updateSavedSearch', 'Edit a saved search', { returns: savedSearchSchema })
  async update(
    @CurrentCaller() { profile_id }: Caller,
    @Home() home: string,
    @Param('id') id: string,
    @Body({ schema: savedSearchChangesSchema }) changes: SavedSearchChanges,
    @Query({ schema: timeZoneQuerySchema }) { tz }: TimeZoneQuery,
  ): Promise<SavedSearch> {
    return shown(home, await this.searches.update(profile_id, id, changes, tz));
  }

  @Put(':id/share')
  @Scoped('bookmarks:write')
  @Operation('shareSavedSearch', 'Make a saved search public', {
    description:
      '`share_url` is a page that needs no sign-in, and a feed with `.atom` or `.json` added. A search that is already shared keeps its address, and is resumed if it was paused.',
    returns: savedSearchSchema,
  })
  async share(
    @CurrentCaller() { profile_id }: Caller,
    @Home() home: string,
    @Param('id') id: string,
    @Query({ schema: timeZoneQuerySchema }) { tz }: TimeZoneQuery,
  ): Promise<SavedSearch> {
    return shown(home, await this.searches.share(profile_id, id, tz));
  }

  @Delete(':id/share')
  @Scoped('bookmarks:write')
  @Operation('unshareSavedSearch', 'Stop sharing a saved search', {
    description: 'Its address stops working at once, and for good.',
    returns: savedSearchSchema,
  })
  async unshare(
    @CurrentCaller() { profile_id }: Caller,
    @Home() home: string,
    @Param('id') id: string,
  ): Promise<SavedSearch> {
    return shown(home, await this.searches.unshare(profile_id, id));
  }

  @Delete(':id')
  @HttpCode(204)
  @Scoped('bookmarks:write')
  @Operation('deleteSavedSearch', 'Delete a saved search')
  delete(@CurrentCaller() { profile_id }: Caller, @Param('id') id: string): Promise<void> {
    return this.searches.delete(profile_id, id);
  }
}
