import {
  type Caller,
  type ChangesPage,
  changesPageSchema,
  type ChangesQuery,
  changesQuerySchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Controller, Get, Query } from '@nestjs/common';
import { ChangesService } from './changes.service.ts';

@Controller('bookmarks/changes')
export class ChangesController {
  constructor(private readonly changes: ChangesService) {}

  @Get()
  @Scoped('bookmarks:read')
  @Operation('listChanges', 'List what changed, to keep a copy', {
    description: 'Leave out `since` at first, and then give the last `next`. While `more` is true, ask again.',
    returns: changesPageSchema,
    also: { 410: '`position_gone`: discard the copy and start again.' },
  })
  list(
    @CurrentCaller() caller: Caller,
    @Query({ schema: changesQuerySchema }) query: ChangesQuery,
  ): Promise<ChangesPage> {
    return this.changes.list(caller.profile_id, query);
  }
}
