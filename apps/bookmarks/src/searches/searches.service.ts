import { LIMITS, type NewSavedSearch } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { type Changes, type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import { newShareKey } from '../shares/share-url.ts';

export interface SearchRecord extends NewSavedSearch {
  id: string;
  profile_id: string;
  /** Set while the search is public. */
  share_key: string | null;
}

export const SEARCHES: CollectionSpec<SearchRecord> = {
  name: 'searches',
  indexes: [{ fields: ['profile_id'] }, { fields: ['share_key'], unique: true }],
};

const searchNotFound = (): Problem => new Problem(404, 'search_not_found', 'There is no such saved search.');

@Injectable()
export class SearchesService {
  private readonly searches: Collection<SearchRecord>;

  constructor(private readonly database: Database) {
    this.searches = database.collection(SEARCHES);
  }

  /** In the order they were saved. */
  async list(profileId: string): Promise<SearchRecord[]> {
    const records = await this.searches.find({ profile_id: profileId });
    return records.toSorted((a, b) => Number(a.id) - Number(b.id));
  }

  async get(profileId: string, id: string): Promise<SearchRecord> {
    const record = await this.searches.findOne({ profile_id: profileId, id });
    if (!record) throw searchNotFound();
    return record;
  }

  async create(profileId: string, { name, q }: NewSavedSearch): Promise<SearchRecord> {
    if ((await this.searches.count({ profile_id: profileId })) >= LIMITS.savedSearches) {
      throw new Problem(409, 'too_many_searches', `You can save at most ${LIMITS.savedSearches} searches.`);
    }
    const record = {
      id: String(await this.database.nextIds('searches')),
      profile_id: profileId,
      name,
      q,
      share_key: null,
    };
    await this.searches.insert(record);
    return record;
  }

  async update(profileId: string, id: string, changes: Changes<SearchRecord>): Promise<SearchRecord> {
    const record = await this.searches.update({ profile_id: profileId, id }, changes);
    if (!record) throw searchNotFound();
    return record;
  }

  /** A search that is already shared keeps its key. */
  async share(profileId: string, id: string): Promise<SearchRecord> {
    const unshared = { profile_id: profileId, id, share_key: null };
    return (await this.searches.update(unshared, { share_key: newShareKey() })) ?? this.get(profileId, id);
  }

  unshare(profileId: string, id: string): Promise<SearchRecord> {
    return this.update(profileId, id, { share_key: null });
  }

  byShareKey(key: string): Promise<SearchRecord | undefined> {
    return this.searches.findOne({ share_key: key });
  }

  async delete(profileId: string, id: string): Promise<void> {
    if ((await this.searches.delete({ profile_id: profileId, id })) === 0) throw searchNotFound();
  }
}
