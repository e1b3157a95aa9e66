import {
  type Caller,
  type FolderCount,
  folderCountSchema,
  type FolderMove,
  folderMoveSchema,
  type Undoable,
  undoableSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Body, Controller, Get, Patch } from '@nestjs/common';
import { IdempotencyKey, KEY_REFUSALS, type KeyedRequest, READS_KEY } from '../bulk/idempotency-key.ts';
import { FoldersService } from './folders.service.ts';

@Controller('bookmarks/folders')
export class FoldersController {
  constructor(private readonly folders: FoldersService) {}

  @Get()
  @Scoped('bookmarks:read')
  @Operation('listFolders', 'List folders', { returns: [folderCountSchema] })
  list(@CurrentCaller() { profile_id }: Caller): Promise<FolderCount[]> {
    return this.folders.list(profile_id);
  }

  @Patch()
  @Scoped('bookmarks:write')
  @Operation('moveFolder', 'Rename, move or merge a folder', {
    returns: undoableSchema,
    also: { 404: '`folder_not_found`.', ...KEY_REFUSALS },
    ...READS_KEY,
  })
  move(
    @CurrentCaller() { profile_id }: Caller,
    @Body({ schema: folderMoveSchema }) move: FolderMove,
    @IdempotencyKey() request?: KeyedRequest,
  ): Promise<Undoable> {
    return this.folders.move(profile_id, move, request);
  }
}
