import {
  type BulkEdit,
  bulkEditSchema,
  type Caller,
  type Outcome,
  outcomeSchema,
  type SearchQuery,
  searchQuerySchema,
  type Selection,
  selectionSchema,
  type TimeZoneQuery,
  timeZoneQuerySchema,
  type Undoable,
  type UndoableAction,
  undoableActionSchema,
  undoableSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { BulkService } from './bulk.service.ts';
import { IdempotencyKey, KEY_REFUSALS, type KeyedRequest, READS_KEY } from './idempotency-key.ts';
import { UndoService } from './undo.service.ts';

@Controller('bookmarks')
export class BulkController {
  constructor(
    private readonly bulk: BulkService,
    private readonly undos: UndoService,
  ) {}

  @Get('selection')
  @Scoped('bookmarks:read')
  @Operation('selectBookmarks', 'Select the present matches of a search', {
    description: 'A bulk edit, an export or a purge takes `selection` in place of `ids`. Later matches are not in it.',
    returns: selectionSchema,
  })
  select(
    @CurrentCaller() { profile_id }: Caller,
    @Query({ schema: searchQuerySchema }) query: SearchQuery,
  ): Promise<Selection> {
    return this.bulk.select(profile_id, query);
  }

  @Post('bulk')
  @HttpCode(200)
  @Scoped('bookmarks:write')
  @Operation('editInBulk', 'Edit many bookmarks', {
    description:
      'Give one of `q`, `ids` and `selection`. An empty `q` is everything outside the trash. `trash: false` restores.',
    returns: undoableSchema,
    also: KEY_REFUSALS,
    ...READS_KEY,
  })
  edit(
    @CurrentCaller() { profile_id }: Caller,
    @Body({ schema: bulkEditSchema }) edit: BulkEdit,
    @Query({ schema: timeZoneQuerySchema }) { tz }: TimeZoneQuery,
    @IdempotencyKey() request?: KeyedRequest,
  ): Promise<Undoable> {
    return this.bulk.edit(profile_id, { ...edit, tz }, request);
  }

  @Get('undo')
  @Scoped('bookmarks:read')
  @Operation('listUndoable', 'List the actions that can be undone', { returns: [undoableActionSchema] })
  undoable(@CurrentCaller() { profile_id }: Caller): Promise<UndoableAction[]> {
    return this.undos.list(profile_id);
  }

  @Post('undo/:undo_id')
  @HttpCode(200)
  @Scoped('bookmarks:write')
  @Operation('undo', 'Undo an action', { returns: outcomeSchema, ...READS_KEY })
  undo(
    @CurrentCaller() { profile_id }: Caller,
    @Param('undo_id') id: string,
    @IdempotencyKey() request?: KeyedRequest,
  ): Promise<Outcome> {
    return this.undos.undo(profile_id, id, request?.key);
  }
}
