import {
  type Caller,
  type ChosenBookmarks,
  chosenBookmarksSchema,
  type Count,
  countSchema,
  idSchema,
} from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Scoped } from '@dogear/shared/service';
import { Body, Controller, Delete, HttpCode, Param, Post } from '@nestjs/common';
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

  @Post('purge')
  @HttpCode(200)
  @Scoped('bookmarks:write')
  @Operation('purgeBookmarks', 'Delete many bookmarks in the trash for ever', {
    description: 'Give either `ids` or `selection`. Those that are not in the trash are passed over.',
    returns: countSchema,
  })
  async purgeChosen(
    @CurrentCaller() { profile_id }: Caller,
    @Body({ schema: chosenBookmarksSchema }) chosen: ChosenBookmarks,
  ): Promise<Count> {
    return { count: await this.trash.purgeChosen(profile_id, chosen) };
  }

  @Delete(':id')
  @Scoped('bookmarks:write')
  @Operation('purgeBookmark', 'Delete a bookmark in the trash for ever', { returns: countSchema })
  async purge(@CurrentCaller() { profile_id }: Caller, @Param('id', { schema: idSchema }) id: string): Promise<Count> {
    await this.trash.purge(profile_id, Number(id));
    return { count: 1 };
  }
}
