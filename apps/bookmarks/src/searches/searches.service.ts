import { LIMITS, type NewSavedSearch, type SavedSearch, type SavedSearchChanges } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { type Collection, type CollectionSpec, Database } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';

interface SearchRecord extends NewSavedSearch {
  id: string;
  profile_id: string;
}

export const SEARCHES: CollectionSpec<SearchRecord> = { name: 'searches', indexes: [{ fields: ['profile_id'] }] };

const searchNotFound = (): Problem => new Problem(404, 'search_not_found', 'There is no such saved search.');

const toSavedSearch = ({ id, name, q }: SearchRecord): SavedSearch => ({ id, name, q, share_url: null });

@Injectable()
export class SearchesService {
  private readonly searches: Collection<SearchRecord>;

  constructor(private readonly database: Database) {
    this.searches = database.collection(SEARCHES);
  }

  /** In the order they were saved. */
  async list(profileId: string): Promise<SavedSearch[]> {
    const records = await this.searches.find({ profile_id: profileId });
    return records.toSorted((a, b) => Number(a.id) - Number(b.id)).map(toSavedSearch);
  }

  async get(profileId: string, id: string): Promise<SavedSearch> {
    const record = await this.searches.findOne({ profile_id: profileId, id });
    if (!record) throw searchNotFound();
    return toSavedSearch(record);
  }

  async create(profileId: string, { name, q }: NewSavedSearch): Promise<SavedSearch> {
    if ((await this.searches.count({ profile_id: profileId })) >= LIMITS.savedSearches) {
      throw new Problem(409, 'too_many_searches', `You can save at most ${LIMITS.savedSearches} searches.`);
    }
    const record = { id: String(await this.database.nextIds('searches')), profile_id: profileId, name, q };
    await this.searches.insert(record);
    return toSavedSearch(record);
  }

  async update(profileId: string, id: string, changes: SavedSearchChanges): Promise<SavedSearch> {
    const record = await this.searches.update({ profile_id: profileId, id }, changes);
    if (!record) throw searchNotFound();
    return toSavedSearch(record);
  }

  async delete(profileId: string, id: string): Promise<void> {
    if ((await this.searches.delete({ profile_id: profileId, id })) === 0) throw searchNotFound();
  }
}
