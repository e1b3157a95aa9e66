import type { TagCount, TagsQuery } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import { Summaries } from '../library/summary/summaries.ts';
import { listTags } from './tag-list.ts';

@Injectable()
export class TagsService {
  constructor(private readonly summaries: Summaries) {}

  async list(profileId: string, query: TagsQuery): Promise<TagCount[]> {
    return listTags(await this.summaries.current(profileId), query);
  }
}
