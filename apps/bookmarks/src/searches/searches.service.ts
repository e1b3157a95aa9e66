import {
  isNamedByQuery,
  LIMITS,
  type NewSavedSearch,
  publicHeading,
  type SavedSearchChanges,
} from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { type Changes, type Collection, type CollectionSpec, Database, type Filter } from '@dogear/shared/storage';
import { Injectable } from '@nestjs/common';
import { newShareKey } from '../shares/share-url.ts';

export interface SearchRecord extends NewSavedSearch {
  id: string;
  profile_id: string;
  /** Set while the search is public. */
  share_key: string | null;
  /** Where the days of a shared search begin. Null for UTC. */
  time_zone: string | null;
  /** While this is set, visitors get nothing. It is `PAUSED`, or names the rename that holds the share until its end. */
  paused: string | null;
  /** Some of the bookmarks that the pause kept from becoming public. */
  held_back?: number[];
  /** In milliseconds, and later with each change. */
  changed_at: number;
}

/** Until the owner shares it again. */
export const PAUSED = 'paused';

export const SEARCHES: CollectionSpec<SearchRecord> = {
  name: 'searches',
  indexes: [{ fields: ['profile_id'] }, { fields: ['share_key'], unique: true }],
};

type Decision = (search: SearchRecord) => Changes<SearchRecord>;

const searchNotFound = (): Problem => new Problem(404, 'search_not_found', 'There is no such saved search.');

/** A search that is named by its query stays so, unless visitors would read the new name. */
const nameFollows = (search: SearchRecord, q: string): boolean =>
  isNamedByQuery(search) &&
  q.length <= LIMITS.searchName &&
  (!search.share_key || publicHeading({ name: q.trim(), q }) === publicHeading(search));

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
      time_zone: null,
      paused: null,
      changed_at: Date.now(),
    };
    await this.searches.insert(record);
    return record;
  }

  /** A new query is meant in the zone of whoever sends it. */
  update(profileId: string, id: string, changes: SavedSearchChanges, timeZone?: string): Promise<SearchRecord> {
    return this.change(profileId, id, ({ q }) =>
      changes.q === undefined || changes.q === q ? changes : { ...changes, time_zone: timeZone },
    );
  }

  /** A search that is already shared keeps its key, and is no longer paused. */
  share(profileId: string, id: string, timeZone?: string): Promise<SearchRecord> {
    return this.change(profileId, id, ({ share_key }) => ({
      share_key: share_key ?? newShareKey(),
      paused: null,
      held_back: [],
      time_zone: timeZone,
    }));
  }

  unshare(profileId: string, id: string): Promise<SearchRecord> {
    return this.change(profileId, id, () => ({ share_key: null, paused: null }));
  }

  shared(profileId: string): Promise<SearchRecord[]> {
    return this.searches.find({ profile_id: profileId, share_key: { not: null } });
  }

  /** Gives the search a new query, unless it was given another meanwhile. A share is held in the same write. */
  async follow({ profile_id, id, q: former }: SearchRecord, q: string, hold: string): Promise<boolean> {
    const followed = await this.changeIfThere({ profile_id, id, q: former }, (search) => ({
      q,
      ...(nameFollows(search, q) && { name: q.trim() }),
      ...(search.share_key && { paused: search.paused ? PAUSED : hold }),
    }));
    return followed !== undefined;
  }

  async pause({ profile_id, id }: SearchRecord, heldBack: number[]): Promise<void> {
    await this.changeIfThere({ profile_id, id, share_key: { not: null } }, () => ({
      paused: PAUSED,
      held_back: heldBack,
    }));
  }

  async release({ profile_id, id }: SearchRecord, hold: string): Promise<void> {
    await this.changeIfThere({ profile_id, id, paused: hold }, () => ({ paused: null }));
  }

  byShareKey(key: string): Promise<SearchRecord | undefined> {
    return this.searches.findOne({ share_key: key });
  }

  async delete(profileId: string, id: string): Promise<void> {
    if ((await this.searches.delete({ profile_id: profileId, id })) === 0) throw searchNotFound();
  }

  private async change(profileId: string, id: string, decide: Decision): Promise<SearchRecord> {
    const record = await this.changeIfThere({ profile_id: profileId, id }, decide);
    if (!record) throw searchNotFound();
    return record;
  }

  /** Decides again if another change came first. */
  private async changeIfThere(filter: Filter<SearchRecord>, decide: Decision): Promise<SearchRecord | undefined> {
    for (;;) {
      const record = await this.searches.findOne(filter);
      if (!record) return undefined;
      const changes = { ...decide(record), changed_at: Math.max(Date.now(), record.changed_at + 1) };
      const changed = await this.searches.update({ ...filter, changed_at: record.changed_at }, changes);
      if (changed) return changed;
    }
  }
}
