import type { FolderCount } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { Summaries } from '../library/summary/summaries.ts';
import { folderTree } from './folder-tree.ts';

@Injectable()
export class FoldersService {
  constructor(private readonly summaries: Summaries) {}

  async list(profileId: string): Promise<FolderCount[]> {
    return folderTree((await this.summaries.current(profileId)).paths());
  }
}
