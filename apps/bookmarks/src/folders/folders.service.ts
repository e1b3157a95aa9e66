import { type FolderCount, type FolderMove, LIMITS, queryFor, type Undoable } from '@dogear/shared/contracts';
import { invalidFields, Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { BulkEditor } from '../bulk/bulk-editor.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { folderTree } from './folder-tree.ts';

const isWithin = (path: readonly string[], folder: readonly string[]): boolean =>
  folder.every((name, depth) => path[depth] === name);

@Injectable()
export class FoldersService {
  constructor(
    private readonly summaries: Summaries,
    private readonly editor: BulkEditor,
  ) {}

  async list(profileId: string): Promise<FolderCount[]> {
    return folderTree((await this.summaries.current(profileId)).paths());
  }

  /** What is in the trash moves along, so that it is restored to the folder's new place. */
  async move(profileId: string, { from, to }: FolderMove): Promise<Undoable> {
    if (to.length > from.length && isWithin(to, from)) {
      throw invalidFields([{ field: 'to', message: 'must not be inside the folder that is moved' }]);
    }
    const summary = await this.summaries.current(profileId);
    if (!summary.paths().some(([path]) => isWithin(path, from))) {
      throw new Problem(404, 'folder_not_found', 'There is no such folder.');
    }
    // A search also finds other cases, and `a/b` as one name.
    return this.editor.apply(profileId, this.editor.everywhere(profileId, queryFor.folder(from)), {
      action: 'folder_move',
      changes: ({ folder }) => (isWithin(folder, from) ? { folder: [...to, ...folder.slice(from.length)] } : {}),
      check: ({ folder = [] }) =>
        folder.length > LIMITS.folderDepth
          ? { field: 'to', message: `would put a folder more than ${LIMITS.folderDepth} folders deep` }
          : undefined,
    });
  }
}
