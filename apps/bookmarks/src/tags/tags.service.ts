import { distinctTags, queryFor, type TagCount, tagKey, type TagsQuery, type Undoable } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { BulkEditor } from '../bulk/bulk-editor.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { listTags } from './tag-list.ts';

/** Renaming and deleting reach the trash too, so that a restored bookmark does not bring an old tag back. */
@Injectable()
export class TagsService {
  constructor(
    private readonly summaries: Summaries,
    private readonly editor: BulkEditor,
  ) {}

  async list(profileId: string, query: TagsQuery): Promise<TagCount[]> {
    return listTags(await this.summaries.current(profileId), query);
  }

  async rename(profileId: string, name: string, to: string): Promise<Undoable> {
    const from = await this.spellingOf(profileId, name);
    const key = tagKey(from);
    return this.editor.apply(profileId, this.editor.everywhere(profileId, queryFor.tag(from)), {
      action: 'tag_rename',
      renamed: { from, to },
      changes: ({ tags }) => ({ tags: distinctTags(tags.map((tag) => (tagKey(tag) === key ? to : tag))) }),
    });
  }

  async delete(profileId: string, name: string): Promise<Undoable> {
    const key = tagKey(await this.spellingOf(profileId, name));
    return this.editor.apply(profileId, this.editor.everywhere(profileId, queryFor.tag(name)), {
      action: 'tag_delete',
      changes: ({ tags }) => ({ tags: tags.filter((tag) => tagKey(tag) !== key) }),
    });
  }

  private async spellingOf(profileId: string, name: string): Promise<string> {
    const live = (await this.summaries.current(profileId)).spellingOf(name);
    if (live !== undefined) return live;
    for await (const records of this.editor.everywhere(profileId, queryFor.tag(name))) {
      const trashed = records.flatMap(({ tags }) => tags).find((tag) => tagKey(tag) === tagKey(name));
      if (trashed !== undefined) return trashed;
    }
    throw new Problem(404, 'tag_not_found', 'There is no such tag.');
  }
}
