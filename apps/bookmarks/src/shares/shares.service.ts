import { publicHeading, type SharePreview, type SharePreviewQuery } from '@dogear/shared/contracts';
import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { type ResultPage, SearchService } from '../search/search.service.ts';
import { PAUSED, SearchesService, type SearchRecord } from '../searches/searches.service.ts';
import { Owners } from './owners.ts';
import { type PublicLink, toPublicLink, urnOf } from './public-link.ts';
import { ShareGuard } from './share-guard.ts';
import { isShareKey, shareUrl } from './share-url.ts';

const PAGE_SIZE = 50;

/** One page of a shared search. */
export interface SharePage {
  id: string;
  url: string;
  name: string;
  links: PublicLink[];
  cursor: string | undefined;
  nextCursor: string | undefined;
}

@Injectable()
export class SharesService {
  constructor(
    private readonly searches: SearchesService,
    private readonly search: SearchService,
    private readonly owners: Owners,
    private readonly guard: ShareGuard,
  ) {}

  async page(home: string, key: string, cursor: string | undefined): Promise<SharePage> {
    for (let shared = await this.open(key); ;) {
      const { records, nextCursor } = await this.find(shared, cursor);
      // A rename may have begun during the search, and then the old query has met the new names.
      const now = await this.open(key);
      if (now.changed_at === shared.changed_at) {
        const links = records.map((record) => toPublicLink(key, record));
        return { id: urnOf(key), url: shareUrl(home, key), name: publicHeading(shared), links, cursor, nextCursor };
      }
      shared = now;
    }
  }

  /** What is public now, or else what the caller's change or sharing would make public. */
  async preview(profileId: string, id: string, { q, tz }: SharePreviewQuery): Promise<SharePreview> {
    const stored = await this.searches.get(profileId, id);
    const staysAsItIs = stored.share_key !== null && !stored.paused && (q ?? stored.q) === stored.q;
    const search = staysAsItIs ? stored : { ...stored, q: q ?? stored.q, time_zone: tz ?? stored.time_zone };
    const [{ records }, count, heldBack] = await Promise.all([
      this.find(search),
      this.search.count(profileId, search.q, { reach: 'public', tz: search.time_zone ?? undefined }),
      this.guard.heldBack(search),
    ]);
    const shown = (record: BookmarkRecord): SharePreview['links'][number] => {
      const { title, place, description, tags, savedAt } = toPublicLink(id, record);
      return { title, place, description, tags, saved_at: savedAt };
    };
    return {
      heading: publicHeading(search),
      count,
      links: records.map(shown),
      held_back: heldBack.map(shown),
      rename_unfinished: stored.paused !== null && stored.paused !== PAUSED,
    };
  }

  private async open(key: string): Promise<SearchRecord> {
    const shared = isShareKey(key) ? await this.searches.byShareKey(key) : undefined;
    if (!shared || !(await this.owners.isActive(shared.profile_id))) {
      throw new Problem(404, 'share_not_found', 'The address is wrong, or its owner has stopped sharing it.');
    }
    if (shared.paused) throw new Problem(404, 'share_paused', 'It will be back once its owner has looked it over.');
    return shared;
  }

  private find({ profile_id, q, time_zone }: SearchRecord, cursor?: string): Promise<ResultPage> {
    const query = { q, tz: time_zone ?? undefined, sort: 'newest', limit: PAGE_SIZE, cursor } as const;
    return this.search.list(profile_id, query, { reach: 'public' });
  }
}
