import { type Caller, type Count, idSchema } from '@dogear/shared/contracts';
import { CurrentCaller, Scoped } from '@dogear/shared/service';
import { Controller, Delete, Param } from '@nestjs/common';
import { TrashService } from './trash.service.ts';

@Controller('bookmarks/trash')
export class TrashController {
  constructor(private readonly trash: TrashService) {}

  @Delete()
  @Scoped('bookmarks:write')
  async empty(@CurrentCaller() { profile_id }: Caller): Promise<Count> {
    return { count: await this.trash.empty(profile_id) };
  }

  @Delete(':id')
  @Scoped('bookmarks:write')
  async purge(@CurrentCaller() { profile_id }: Caller, @Param('id', { schema: idSchema }) id: string): Promise<Count> {
    await this.trash.purge(profile_id, Number(id));
    return { count: 1 };
  }
}
