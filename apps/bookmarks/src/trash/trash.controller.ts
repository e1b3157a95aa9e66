import { type Caller, type Count, countSchema, idSchema } from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Controller, Delete, Param } from '@nestjs/common';
import { TrashService } from './trash.service.ts';

@Controller('bookmarks/trash')
export class TrashController {
  constructor(private readonly trash: TrashService) {}

  @Delete()
  @Scoped('bookmarks:write')
  @Operation('emptyTrash', 'Empty the trash', { returns: countSchema })
  async empty(@CurrentCaller() { profile_id }: Caller): Promise<Count> {
    return { count: await this.trash.empty(profile_id) };
  }

  @Delete(':id')
  @Scoped('bookmarks:write')
  @Operation('purgeBookmark', 'Delete a bookmark in the trash for ever', { returns: countSchema })
  async purge(@CurrentCaller() { profile_id }: Caller, @Param('id', { schema: idSchema }) id: string): Promise<Count> {
    await this.trash.purge(profile_id, Number(id));
    return { count: 1 };
  }
}
