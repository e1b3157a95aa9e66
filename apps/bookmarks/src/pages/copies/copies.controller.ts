import { type Caller, idSchema, type PageCopy, pageCopySchema } from '@dogear/shared/contracts';
import { CurrentCaller, Operation, Problem, Scoped } from '@dogear/shared/service';
import { Controller, Get, Param } from '@nestjs/common';
import { bookmarkNotFound } from '../../bookmarks/errors.ts';
import { Library } from '../../library/library.ts';
import { Copies } from './copies.ts';

@Controller('bookmarks')
export class CopiesController {
  constructor(
    private readonly library: Library,
    private readonly copies: Copies,
  ) {}

  @Get(':id/content')
  @Scoped('bookmarks:read')
  @Operation('getPageCopy', 'Get the saved copy of a page', { returns: pageCopySchema })
  async content(
    @CurrentCaller() { profile_id }: Caller,
    @Param('id', { schema: idSchema }) id: string,
  ): Promise<PageCopy> {
    const record = await this.library.byId(profile_id, Number(id));
    if (!record || record.deleted_at) throw bookmarkNotFound();
    const copy = await this.copies.of(profile_id, record);
    if (!copy) throw new Problem(404, 'copy_not_found', 'There is no saved copy of this page.');
    return copy;
  }
}
