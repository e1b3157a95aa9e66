import { distinctTags, queryFor, type TagCount, tagKey, type TagsQuery, type Undoable } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { BulkEditor, type Edit } from '../bulk/bulk-editor.ts';
import type { KeyedRequest } from '../bulk/idempotency-key.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { SearchService } from '../search/search.service.ts';
import { listTags } from './tag-list.ts';

function noSuchTag(): never {
  throw new Problem(404, 'tag_not_found', 'There is no such tag.');
}

/** Renaming and deleting reach the trash too, so that a restored bookmark does not bring an old tag back. */
@Injectable()
export class TagsService {
  constructor(
    private readonly summaries: Summaries,
    private readonly search: SearchService,
    private readonly editor: BulkEditor,
  ) {}

  async list(profileId: string, query: TagsQuery): Promise<TagCount[]> {
    return listTags(await this.summaries.current(profileId), query);
  }

  rename(profileId: string, name: string, to: string, request?: KeyedRequest): Promise<Undoable> {
    return this.editor.apply(profileId, () => this.renaming(profileId, name, to), request);
  }

  delete(profileId: string, name: string, request?: KeyedRequest): Promise<Undoable> {
    return this.editor.apply(profileId, () => this.deleting(profileId, name), request);
  }

  private async renaming(profileId: string, name: string, to: string): Promise<Edit> {
    const from = (await this.spellingOf(profileId, name)) ?? noSuchTag();
    const key = tagKey(from);
    return {
      action: 'tag_rename',
      details: { from, to },
      rename: { kind: 'tag', from, to, merges: (await this.spellingOf(profileId, to)) !== undefined },
      targets: this.search.everywhere(profileId, queryFor.tag(from)),
      changes: ({ tags }) => ({ tags: distinctTags(tags.map((tag) => (tagKey(tag) === key ? to : tag))) }),
    };
  }

  private async deleting(profileId: string, name: string): Promise<Edit> {
    const from = (await this.spellingOf(profileId, name)) ?? noSuchTag();
    const key = tagKey(from);
    return {
      action: 'tag_delete',
      details: { from },
      targets: this.search.everywhere(profileId, queryFor.tag(from)),
      changes: ({ tags }) => ({ tags: tags.filter((tag) => tagKey(tag) !== key) }),
    };
  }

  private async spellingOf(profileId: string, name: string): Promise<string | undefined> {
    const live = (await this.summaries.current(profileId)).spellingOf(name);
    if (live !== undefined) return live;
    for await (const records of this.search.everywhere(profileId, queryFor.tag(name))) {
      const trashed = records.flatMap(({ tags }) => tags).find((tag) => tagKey(tag) === tagKey(name));
      if (trashed !== undefined) return trashed;
    }
    return undefined;
  }
}
