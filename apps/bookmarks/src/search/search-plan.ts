import { asksForTrash, type Query, soughtTexts } from '@dogear/shared/contracts';
import { and, type Condition, not } from '../library/condition.ts';
import { tally } from '../library/facets.ts';
import type { Shelf } from '../library/index-entry.ts';
import type { Selection } from '../library/library.store.ts';
import type { Summary } from '../library/summary/summary.ts';
import type { Steps } from '../library/turns.ts';
import { hitIds, type PageHits } from './page-hits.ts';
import { type Pages, Planner, type Reach } from './planner.ts';

/** The ids travel in a query, once for each text, and MongoDB limits its size. */
const IDS_AT_ONCE = 12_000;

/** A selection of bookmarks that match only thanks to their pages says so. */
export type Part = Selection & { byPage?: true };

/**
 * Splits a search into parts that share no bookmark. The matches that need no page are found as in a library without
 * copies. What pages add or take away is found among the ids that the page index gave.
 */
export class SearchPlan {
  private readonly planners: Planner[];

  constructor(
    private readonly query: Query,
    private readonly summary: Summary,
    private readonly hits: PageHits,
    reach: Reach,
    readonly signal?: AbortSignal,
  ) {
    const shelves: Shelf[] = reach === 'everything' && asksForTrash(query) ? ['live', 'trashed'] : ['live'];
    this.planners = shelves.map((shelf) => new Planner(shelf, summary, hits, reach));
  }

  /** For each tier of the results, what to select. */
  *tiers(byRelevance: boolean): Steps<Part[][]> {
    for (const planner of this.planners) yield* planner.lookUp(this.query);
    const texts = byRelevance ? soughtTexts(this.query) : [];
    const tiers: Part[][] = [];
    for (const planner of this.planners) {
      const own = planner.tiers(planner.condition(this.query, { pages: 'unwanted' }), texts);
      for (const [tier, condition] of own.entries()) (tiers[tier] ??= []).push(...this.select(planner, condition));
      const added = this.added(planner);
      if (texts.length === 0) {
        tiers[0]?.push(...added);
        continue;
      }
      // With one of the words in its title, a bookmark ranks with others of that kind. Else it comes after them all.
      const inHeadline = planner.anyInHeadline(texts);
      const where = (test: Condition): Part[] =>
        added.map((part) => ({ ...part, condition: and([part.condition, test]) }));
      if (texts.length > 1) tiers[1]?.push(...where(inHeadline));
      (tiers[own.length] ??= []).push(...where(not(inHeadline)));
    }
    return tiers.map((parts) => parts.filter(({ condition }) => condition.kind !== 'none'));
  }

  /** The count is that of `plus` less that of `minus`, which lets the term index alone count the bulk of it. */
  *counted(): Steps<{ plus: Selection[]; minus: Selection[] }> {
    for (const planner of this.planners) yield* planner.lookUp(this.query);
    return {
      plus: this.planners.flatMap((planner) => [
        ...this.select(planner, planner.condition(this.query, { pages: 'none' })),
        ...this.added(planner),
      ]),
      minus: this.planners.flatMap((planner) => this.between(planner, 'none', 'unwanted', hitIds(this.hits, false))),
    };
  }

  private added(planner: Planner): Part[] {
    return this.between(planner, 'all', 'unwanted', hitIds(this.hits, true)).map((part) => ({ ...part, byPage: true }));
  }

  /** Those of the ids that match when pages are read the wider way, but not the narrower. */
  private between(planner: Planner, wide: Pages, narrow: Pages, ids: number[]): Selection[] {
    const selections: Selection[] = [];
    for (let start = 0; start < ids.length; start += IDS_AT_ONCE) {
      const among = ids.slice(start, start + IDS_AT_ONCE);
      const matches = (pages: Pages): Condition => planner.condition(this.query, { pages, among });
      selections.push(...this.select(planner, and([matches(wide), not(matches(narrow))]), among));
    }
    return selections;
  }

  private select({ shelf }: Planner, condition: Condition, among?: number[]): Selection[] {
    if (condition.kind === 'none') return [];
    return [{ shelf, condition, among, shelfSize: this.summary.count(tally[shelf]), signal: this.signal }];
  }
}
