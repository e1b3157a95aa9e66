import type { Caller, FolderCount } from '@dogear/shared/contracts';
import { CurrentCaller, Scoped } from '@dogear/shared/service';
import { Controller, Get } from '@nestjs/common';
import { FoldersService } from './folders.service.ts';

@Controller('bookmarks/folders')
export class FoldersController {
  constructor(private readonly folders: FoldersService) {}

  @Get()
  @Scoped('bookmarks:read')
  list(@CurrentCaller() { profile_id }: Caller): Promise<FolderCount[]> {
    return this.folders.list(profile_id);
  }
}
