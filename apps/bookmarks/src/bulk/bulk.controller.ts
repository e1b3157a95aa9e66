import {
  type BulkEdit,
  bulkEditSchema,
  type Caller,
  type Count,
  countSchema,
  type Undoable,
  type UndoableAction,
  undoableActionSchema,
  undoableSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Body, Controller, Get, HttpCode, Param, Post } from '@nestjs/common';
import { BulkService } from './bulk.service.ts';
import { UndoService } from './undo.service.ts';

@Controller('bookmarks')
export class BulkController {
  constructor(
    private readonly bulk: BulkService,
    private readonly undos: UndoService,
  ) {}

  @Post('bulk')
  @HttpCode(200)
  @Scoped('bookmarks:write')
  @Operation('editInBulk', 'Edit many bookmarks', {
    description: 'Give either `q` or `ids`. An empty `q` is everything outside the trash. `trash: false` restores.',
    returns: undoableSchema,
  })
  edit(@CurrentCaller() { profile_id }: Caller, @Body({ schema: bulkEditSchema }) edit: BulkEdit): Promise<Undoable> {
    return this.bulk.edit(profile_id, edit);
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
  @Operation('undo', 'Undo an action', { returns: countSchema })
  async undo(@CurrentCaller() { profile_id }: Caller, @Param('undo_id') id: string): Promise<Count> {
    return { count: await this.undos.undo(profile_id, id) };
  }
}
