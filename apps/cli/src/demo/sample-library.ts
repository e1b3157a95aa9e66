import type { NewBookmark } from '@dogear/shared/contracts';
import links from './sample-library.json' with { type: 'json' };

const HOUR_MS = 3_600_000;

/** The sample links, oldest first. The gaps between them widen with age, from hours to two years back. */
export const sampleLibrary = (now: Date): NewBookmark[] =>
  links
    .map((link, age) => ({
      ...link,
      created_at: new Date(now.getTime() - (1 + 11 * age ** 2) * HOUR_MS).toISOString(),
    }))
    .toReversed();
