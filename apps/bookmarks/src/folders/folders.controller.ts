import {
  type Caller,
  type FolderCount,
  type FolderMove,
  folderMoveSchema,
  type Undoable,
} from '@dogear/shared/contracts';
import { CurrentCaller, Scoped } from '@dogear/shared/service';
import { Body, Controller, Get, Patch } from '@nestjs/common';
import { FoldersService } from './folders.service.ts';

@Controller('bookmarks/folders')
export class FoldersController {
  constructor(private readonly folders: FoldersService) {}

  @Get()
  @Scoped('bookmarks:read')
  list(@CurrentCaller() { profile_id }: Caller): Promise<FolderCount[]> {
    return this.folders.list(profile_id);
  }

  @Patch()
  @Scoped('bookmarks:write')
  move(
    @CurrentCaller() { profile_id }: Caller,
    @Body({ schema: folderMoveSchema }) move: FolderMove,
  ): Promise<Undoable> {
    return this.folders.move(profile_id, move);
  }
}
