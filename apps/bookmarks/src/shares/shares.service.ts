import { Problem } from '@dogear/shared/service';
import { Injectable } from '@nestjs/common';
import { SearchService } from '../search/search.service.ts';
import { SearchesService } from '../searches/searches.service.ts';
import { Owners } from './owners.ts';
import { type PublicLink, toPublicLink, urnOf } from './public-link.ts';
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
  ) {}

  async page(home: string, key: string, cursor: string | undefined): Promise<SharePage> {
    const shared = isShareKey(key) ? await this.searches.byShareKey(key) : undefined;
    if (!shared || !(await this.owners.isActive(shared.profile_id))) {
      throw new Problem(404, 'share_not_found', 'The address is wrong, or its owner has stopped sharing it.');
    }
    const query = { q: shared.q, sort: 'newest', limit: PAGE_SIZE, cursor } as const;
    const { records, nextCursor } = await this.search.list(shared.profile_id, query, { reach: 'public' });
    const links = records.map((record) => toPublicLink(key, record));
    return { id: urnOf(key), url: shareUrl(home, key), name: shared.name, links, cursor, nextCursor };
  }
}
