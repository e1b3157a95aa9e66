import type { Abortable, Collection, Document } from 'mongodb';
import { narrow } from '../condition.ts';
import { type Selection, type Slice, sortingLimit } from '../library.store.ts';
import { asMatch, largestAmong, type Match } from '../match.ts';
import type { BookmarkDocument } from './collections.ts';
import { drivingTerms, hasAnyTerm, type Projected, recordOrOutline, toFilter } from './compile.ts';
import type { CostlyReads } from './costly-reads.ts';
import { storedFormsOf } from './document-size.ts';

// MongoDB merges up to this many ranges of an index in order; with more it sorts every match.
const MAX_MERGED_TERMS = 200;

/** A search that may examine more documents than this waits for the user's other such searches. */
const COSTLY = 2_000;

interface Plan {
  hint: string;
  filters: Document[];
}

/** One search of one shelf. It names its index, since the planner caches by shape, which hides how common a word is. */
export class MongoSearch {
  private readonly byTerms: (Plan & { estimate: number; termCount: number }) | undefined;

  constructor(
    private readonly bookmarks: Collection<BookmarkDocument>,
    private readonly costlyReads: CostlyReads,
    private readonly profileId: string,
    private readonly selection: Selection,
  ) {
    const narrowing = narrow(selection.condition);
    if (!narrowing || selection.among) return;
    const { lookup, exact } = narrowing;
    const terms = drivingTerms(lookup).flatMap(storedFormsOf);
    const rest = exact && lookup.kind === 'terms' ? [] : [toFilter(selection.condition)];
    const filters = [{ profile_id: profileId, ...hasAnyTerm(terms) }, ...rest];
    this.byTerms = { hint: 'by_terms', filters, estimate: lookup.estimate, termCount: terms.length };
  }

  find(slice: Slice): Promise<Match[]> {
    const plan = this.planFor(slice);
    const { condition, among } = this.selection;
    const takesEveryEntry =
      plan === this.byTerms ? plan.filters.length === 1 && slice.order.field === 'created' : condition.kind === 'all';
    return this.run(takesEveryEntry && !among ? slice.limit : this.reachOf(plan), (options) =>
      this.page(plan, slice, options),
    );
  }

  count(): Promise<number> {
    const plan = this.byTerms ?? this.withoutTerms('created');
    return this.run(this.reachOf(plan), (options) =>
      this.bookmarks.countDocuments({ $and: plan.filters }, { hint: plan.hint, ...options }),
    );
  }

  private reachOf(plan: Plan): number {
    return plan === this.byTerms ? this.byTerms.estimate : (this.selection.among?.length ?? this.selection.shelfSize);
  }

  /** The driver stops a read by closing its connection, which is not worth it for a short one. */
  private run<T>(documents: number, read: (options: Abortable) => Promise<T>): Promise<T> {
    const { signal } = this.selection;
    if (documents <= COSTLY) return read({});
    return this.costlyReads.run(this.profileId, () => read(signal ? { signal } : {}), signal);
  }

  private async page(plan: Plan, { order, after, limit }: Slice, options: Abortable): Promise<Match[]> {
    const { field } = order;
    const direction = order.descending ? -1 : 1;
    const projection = recordOrOutline(largestAmong(limit), field);
    const read = async (range: Document, count: number): Promise<Match[]> => {
      const found = await this.bookmarks
        .find<Projected>({ $and: [...plan.filters, range] }, { hint: plan.hint, projection, ...options })
        .sort({ [field]: direction, _id: direction })
        .limit(count)
        .batchSize(count + 1)
        .toArray();
      return found.map(({ stored }) => asMatch(stored));
    };
    if (!after) return read({}, limit);

    // Two ranges, each of which the index can seek to: the rest of the tie, then the keys beyond it.
    const [key, id] = after;
    const beyond = order.descending ? '$lt' : '$gt';
    const ties = await read({ [field]: key, _id: { [beyond]: id } }, limit);
    if (ties.length === limit) return ties;
    return [...ties, ...(await read({ [field]: { [beyond]: key } }, limit - ties.length))];
  }

  private planFor(slice: Slice): Plan {
    const { byTerms } = this;
    const { field } = slice.order;
    const { among } = this.selection;
    if (among && among.length > sortingLimit(this.selection, slice)) {
      return { ...this.withoutTerms(field), hint: `by_${field}` };
    }
    if (!byTerms) return this.withoutTerms(field);
    const isInOrder = field === 'created' && byTerms.termCount <= MAX_MERGED_TERMS;
    return isInOrder || byTerms.estimate <= sortingLimit(this.selection, slice) ? byTerms : this.withoutTerms(field);
  }

  private withoutTerms(field: string): Plan {
    const { shelf, condition, among } = this.selection;
    const filters = [{ profile_id: this.profileId, shelf }, toFilter(condition)];
    return among ? { hint: '_id_', filters: [{ _id: { $in: among } }, ...filters] } : { hint: `by_${field}`, filters };
  }
}
