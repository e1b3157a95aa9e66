import { type FolderCount, type FolderMove, LIMITS, queryFor, type Undoable } from '@dogear/shared/contracts';
import { invalidFields, Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { folderText } from '../bulk/action-details.ts';
import { BulkEditor, type Edit } from '../bulk/bulk-editor.ts';
import type { KeyedRequest } from '../bulk/idempotency-key.ts';
import { facet } from '../library/facets.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { SearchService } from '../search/search.service.ts';
import { folderTree } from './folder-tree.ts';

const isWithin = (path: readonly string[], folder: readonly string[]): boolean =>
  folder.every((name, depth) => path[depth] === name);

/** A search also finds other cases, and `a/b` as one name. */
const isFoundBy = (path: readonly string[], folder: readonly string[]): boolean =>
  facet.folder(path).startsWith(facet.folder(folder));

@Injectable()
export class FoldersService {
  constructor(
    private readonly summaries: Summaries,
    private readonly search: SearchService,
    private readonly editor: BulkEditor,
  ) {}

  async list(profileId: string): Promise<FolderCount[]> {
    return folderTree((await this.summaries.current(profileId)).paths());
  }

  /** What is in the trash moves along, so that it is restored to the folder's new place. */
  move(profileId: string, move: FolderMove, request?: KeyedRequest): Promise<Undoable> {
    return this.editor.apply(profileId, () => this.moving(profileId, move), request);
  }

  private async moving(profileId: string, { from, to }: FolderMove): Promise<Edit> {
    if (to.length > from.length && isWithin(to, from)) {
      throw invalidFields([{ field: 'to', message: 'must not be inside the folder that is moved' }]);
    }
    const paths = (await this.summaries.current(profileId)).paths().map(([path]) => path);
    const staying = paths.filter((path) => !isWithin(path, from));
    if (staying.length === paths.length) {
      throw new Problem(404, 'folder_not_found', 'There is no such folder.');
    }
    const merges = to.length === 0 || staying.some((path) => isFoundBy(path, to));
    return {
      action: 'folder_move',
      details: { from: folderText(from), to: folderText(to) },
      rename: { kind: 'folder', from, to, merges, leavesSome: staying.some((path) => isFoundBy(path, from)) },
      targets: this.search.everywhere(profileId, queryFor.folder(from)),
      changes: ({ folder }) => (isWithin(folder, from) ? { folder: [...to, ...folder.slice(from.length)] } : {}),
      check: ({ folder = [] }) =>
        folder.length > LIMITS.folderDepth
          ? { field: 'to', message: `would put a folder more than ${LIMITS.folderDepth} folders deep` }
          : undefined,
    };
  }
}
