import { completeUrl, fold, parseUrl, type TagSuggestion, type TagSuggestionsQuery } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import { ALL, type Condition } from '../library/condition.ts';
import { facet, tally } from '../library/facets.ts';
import { LibraryStore, type Selection, type Slice, sortingLimit } from '../library/library.store.ts';
import { Summaries } from '../library/summary/summaries.ts';
import type { Summary } from '../library/summary/summary.ts';
import { wordsOf } from '../library/words.ts';
import { TermIndex } from '../search/term-index.ts';

/** Bookmarks that have something in common with the link, and how much that says. */
interface Sample {
  records: BookmarkRecord[];
  weight: number;
}

const SAMPLE: Slice = { order: { field: 'created', descending: true }, limit: 50 };
const LATEST: Slice = { ...SAMPLE, limit: 300 };
const WORDS_COUNTED = 12;
const WORDS_SAMPLED = 4;
const MOST_SUGGESTED = 8;
/** A tag that scores less than this part of the best one is noise. */
const LEAST_SHARE = 0.15;

const shelfOf = (summary: Summary, condition: Condition): Selection => ({
  shelf: 'live',
  shelfSize: summary.count(tally.live),
  condition,
});

/** Past this many matches a store may walk the whole library to find the newest. */
const indexedLimit = (summary: Summary): number => sortingLimit(shelfOf(summary, ALL), SAMPLE);

/** A tag scores by the part of each sample that has it. The added one keeps a sample of one from deciding. */
function rank(samples: Sample[]): TagSuggestion[] {
  const scores = new Map<string, number>();
  for (const { records, weight } of samples) {
    const tagged = records.filter(({ tags }) => tags.length > 0);
    for (const tag of tagged.flatMap(({ tags }) => tags)) {
      scores.set(tag, (scores.get(tag) ?? 0) + weight / (tagged.length + 1));
    }
  }
  const best = [...scores].toSorted(([a, x], [b, y]) => y - x || a.localeCompare(b)).slice(0, MOST_SUGGESTED);
  const least = (best[0]?.[1] ?? 0) * LEAST_SHARE;
  return best.filter(([, score]) => score >= least).map(([name]) => ({ name }));
}

/** Suggests tags from the user's own habits. It reads at most 500 bookmarks, and never walks the library. */
@Injectable()
export class SuggestionsService {
  constructor(
    private readonly store: LibraryStore,
    private readonly summaries: Summaries,
  ) {}

  async suggest(profileId: string, { url, title }: TagSuggestionsQuery): Promise<TagSuggestion[]> {
    const summary = await this.summaries.current(profileId);
    const [sameSite, similar] = await Promise.all([
      this.sameSite(profileId, summary, url),
      this.similarTitles(profileId, summary, title),
    ]);
    return rank([{ records: sameSite, weight: 1 }, ...similar]);
  }

  private async sameSite(profileId: string, summary: Summary, url: string): Promise<BookmarkRecord[]> {
    const hostOf = (address: string): string => parseUrl(address)?.hostname.toLowerCase() ?? '';
    const given = hostOf(completeUrl(url));
    const bare = given.replace(/^www\./, '');
    const host = [given, bare, `www.${bare}`].find((name) => summary.count(facet.site(name)) > 0);
    if (!host) return [];
    const line = facet.site(host);
    if (summary.count(line) > indexedLimit(summary)) {
      const latest = await this.store.find(profileId, shelfOf(summary, ALL), LATEST);
      return latest.filter((record) => hostOf(record.url) === host);
    }
    const narrowing = new TermIndex(summary).forFacet(line);
    const condition: Condition = { kind: 'contains', field: 'facets', text: `\n${line}\n`, narrowing };
    return this.store.find(profileId, shelfOf(summary, condition), SAMPLE);
  }

  /** One sample for each of the title's rarest words. The rarer, the more it weighs. */
  private similarTitles(profileId: string, summary: Summary, title: string): Promise<Sample[]> {
    const size = summary.count(tally.live);
    const rarest = wordsOf(fold(title))
      .filter((word) => /\p{L}/u.test(word) && !/^[a-z\d]{1,2}$/.test(word))
      .slice(0, WORDS_COUNTED)
      .flatMap((word) => [...summary.wordsMatching(`\n${word}\n`)])
      .filter(([, count]) => count <= indexedLimit(summary))
      .toSorted(([, a], [, b]) => a - b)
      .slice(0, WORDS_SAMPLED);

    return Promise.all(
      rarest.map(async ([word, estimate]) => {
        const condition: Condition = {
          kind: 'contains',
          field: 'text',
          text: word,
          narrowing: { lookup: { kind: 'terms', terms: [word], estimate, disjoint: true }, exact: true },
        };
        const found = await this.store.find(profileId, shelfOf(summary, condition), SAMPLE);
        return {
          records: found.filter((record) => wordsOf(fold(record.title)).includes(word)),
          weight: Math.log(1 + size / estimate) / Math.log(1 + size),
        };
      }),
    );
  }
}
