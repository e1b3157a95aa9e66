import { hash } from 'node:crypto';
import { formatCount } from '@dogear/shared/contracts';
import { invalidFields, Problem } from '@dogear/shared/service';
import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import { Summaries } from '../../library/summary/summaries.ts';
import { TagsService } from '../../tags/tags.service.ts';
import { shownTime } from '../protocol/times.ts';
import { shownKey, shownTag, type Spellings, spellingsOf } from './spelling.ts';

export interface LinkdingTag {
  id: number;
  name: string;
  date_added: string;
}

/** In Dogear a tag exists by being on a bookmark. linkding's clients can also make one ahead of its use. */
interface DeclaredTag {
  id: string;
  profile_id: string;
  name: string;
  created_at: string;
}

export const DECLARED_TAGS: CollectionSpec<DeclaredTag> = {
  name: 'declared_tags',
  indexes: [{ fields: ['profile_id'] }],
};

const MAX_DECLARED = 5_000;
/** Dogear does not know when a tag was first used. */
const UNKNOWN_TIME = new Date(0).toISOString();
/** Some clients keep an id in a signed 32-bit integer. */
const MAX_ID = 2 ** 31 - 1;

const digest = (profileId: string, name: string): string => hash('sha256', `${profileId} ${shownKey(name)}`, 'hex');

@Injectable()
export class LinkdingTags {
  private readonly declared: Collection<DeclaredTag>;

  constructor(
    database: Database,
    private readonly summaries: Summaries,
    private readonly tags: TagsService,
  ) {
    this.declared = database.collection(DECLARED_TAGS);
  }

  async spellings(profileId: string): Promise<Spellings> {
    const summary = await this.summaries.current(profileId);
    const names = summary.tags().map(({ name }) => name);
    return spellingsOf(names.toSorted());
  }

  /** By name. An id is made of the name, so it needs no record; of two that collide, the later takes the next. */
  async list(profileId: string): Promise<LinkdingTag[]> {
    const byKey = new Map<string, Omit<LinkdingTag, 'id'>>();
    for (const { name, created_at } of await this.declared.find({ profile_id: profileId })) {
      byKey.set(shownKey(name), { name, date_added: created_at });
    }
    for (const [key, [name = '']] of await this.spellings(profileId)) {
      byKey.set(key, { name: shownTag(name), date_added: byKey.get(key)?.date_added ?? UNKNOWN_TIME });
    }
    const taken = new Set<number>();
    return [...byKey]
      .toSorted(([a], [b]) => (a < b ? -1 : 1))
      .map(([, tag]) => {
        let id = (parseInt(digest(profileId, tag.name).slice(0, 12), 16) % MAX_ID) + 1;
        while (taken.has(id)) id = (id % MAX_ID) + 1;
        taken.add(id);
        return { id, name: tag.name, date_added: shownTime(tag.date_added) };
      });
  }

  async get(profileId: string, id: string): Promise<LinkdingTag> {
    const tag = (await this.list(profileId)).find((each) => String(each.id) === id);
    if (!tag) throw new Problem(404, 'tag_not_found', 'There is no such tag.');
    return tag;
  }

  async declare(profileId: string, name: string): Promise<LinkdingTag> {
    const key = shownKey(name);
    const existing = (await this.list(profileId)).find((tag) => shownKey(tag.name) === key);
    if (existing) return existing;
    if ((await this.declared.count({ profile_id: profileId })) >= MAX_DECLARED) {
      const message = `At most ${formatCount(MAX_DECLARED)} tags can be made this way. Put it on a bookmark instead.`;
      throw invalidFields([{ field: 'name', message }]);
    }
    const created_at = new Date().toISOString();
    await this.declared.put({ id: digest(profileId, name), profile_id: profileId, name: shownTag(name), created_at });
    return this.declare(profileId, name);
  }

  async delete(profileId: string, id: string): Promise<void> {
    const { name } = await this.get(profileId, id);
    for (const tag of (await this.spellings(profileId)).get(shownKey(name)) ?? []) {
      await this.tags.delete(profileId, tag);
    }
    await this.declared.delete({ id: digest(profileId, name) });
  }
}
