import { type Caller, type ChangesPage, type ChangesQuery, changesQuerySchema } from '@dogear/shared/contracts';
import { CurrentCaller, Scoped } from '@dogear/shared/service';
import { Controller, Get, Query } from '@nestjs/common';
import { ChangesService } from './changes.service.ts';

@Controller('bookmarks/changes')
export class ChangesController {
  constructor(private readonly changes: ChangesService) {}

  @Get()
  @Scoped('bookmarks:read')
  list(
    @CurrentCaller() caller: Caller,
    @Query({ schema: changesQuerySchema }) query: ChangesQuery,
  ): Promise<ChangesPage> {
    return this.changes.list(caller.profile_id, query);
  }
}
