import type { FetchProgress, FetchQuery } from '@dogear/shared/contracts';
import { SETTINGS, type Settings } from '@dogear/shared/service';
import { Inject, Injectable } from '@nestjs/common';
import { bookmarkNotFound } from '../../bookmarks/errors.ts';
import { AT_ONCE } from '../../library/bookmark-record.ts';
import { facet } from '../../library/facets.ts';
import { Library } from '../../library/library.ts';
import { Summaries } from '../../library/summary/summaries.ts';
import { failingSince } from './failing.ts';

@Injectable()
export class FetchingService {
  constructor(
    private readonly library: Library,
    private readonly summaries: Summaries,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async progress(profileId: string): Promise<FetchProgress> {
    const summary = await this.summaries.current(profileId);
    return { enabled: this.settings.fetch, pending: summary.count(facet.page('pending')) };
  }

  /** What is known of the page stands until the answer is in. */
  request(profileId: string, id: number, { replace }: FetchQuery): Promise<void> {
    return this.library.write(profileId, async (draft) => {
      const [record] = await draft.byIds([id]);
      if (!record || record.deleted_at) throw bookmarkNotFound();
      const failing_since = failingSince(record);
      draft.update(record, {
        check: {
          due: AT_ONCE,
          requested_at: draft.now,
          ...(failing_since !== undefined && { failing_since }),
          ...(replace !== undefined && { replace }),
        },
      });
    });
  }
}
