import {
  type BulkEdit,
  bulkEditSchema,
  type Caller,
  type Count,
  type Undoable,
  type UndoableAction,
} from '@dogear/shared/contracts';
import { CurrentCaller, Scoped } from '@dogear/shared/service';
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
  edit(@CurrentCaller() { profile_id }: Caller, @Body({ schema: bulkEditSchema }) edit: BulkEdit): Promise<Undoable> {
    return this.bulk.edit(profile_id, edit);
  }

  @Get('undo')
  @Scoped('bookmarks:read')
  undoable(@CurrentCaller() { profile_id }: Caller): Promise<UndoableAction[]> {
    return this.undos.list(profile_id);
  }

  @Post('undo/:undo_id')
  @HttpCode(200)
  @Scoped('bookmarks:write')
  async undo(@CurrentCaller() { profile_id }: Caller, @Param('undo_id') id: string): Promise<Count> {
    return { count: await this.undos.undo(profile_id, id) };
  }
}
