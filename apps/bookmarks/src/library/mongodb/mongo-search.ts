import type { Collection, Document } from 'mongodb';
import type { BookmarkRecord } from '../bookmark-record.ts';
import { narrow } from '../condition.ts';
import { type Selection, type Slice, sortingLimit } from '../library.store.ts';
import type { BookmarkDocument } from './collections.ts';
import { drivingTerms, hasAnyTerm, toFilter } from './compile.ts';

// MongoDB merges up to this many ranges of an index in order; with more it sorts every match.
const MAX_MERGED_TERMS = 200;

interface Plan {
  hint: string;
  filters: Document[];
}

/** One search of one shelf. It names its index, since the planner caches by shape, which hides how common a word is. */
export class MongoSearch {
  private readonly byTerms: (Plan & { estimate: number; termCount: number }) | undefined;

  constructor(
    private readonly bookmarks: Collection<BookmarkDocument>,
    private readonly profileId: string,
    private readonly selection: Selection,
  ) {
    const narrowing = narrow(selection.condition);
    if (!narrowing || selection.among) return;
    const { lookup, exact } = narrowing;
    const terms = drivingTerms(lookup);
    const rest = exact && lookup.kind === 'terms' ? [] : [toFilter(selection.condition)];
    const filters = [{ profile_id: profileId, ...hasAnyTerm(terms) }, ...rest];
    this.byTerms = { hint: 'by_terms', filters, estimate: lookup.estimate, termCount: terms.length };
  }

  async find(slice: Slice): Promise<BookmarkRecord[]> {
    const { order, after, limit } = slice;
    const plan = this.planFor(slice);
    const { field } = order;
    const direction = order.descending ? -1 : 1;
    const read = async (range: Document, count: number): Promise<BookmarkRecord[]> => {
      const found = await this.bookmarks
        .find({ $and: [...plan.filters, range] }, { hint: plan.hint, projection: { _id: 0, record: 1 } })
        .sort({ [field]: direction, _id: direction })
        .limit(count)
        .batchSize(count + 1)
        .toArray();
      return found.map(({ record }) => record);
    };
    if (!after) return read({}, limit);

    // Two ranges, each of which the index can seek to: the rest of the tie, then the keys beyond it.
    const [key, id] = after;
    const beyond = order.descending ? '$lt' : '$gt';
    const ties = await read({ [field]: key, _id: { [beyond]: id } }, limit);
    if (ties.length === limit) return ties;
    return [...ties, ...(await read({ [field]: { [beyond]: key } }, limit - ties.length))];
  }

  count(): Promise<number> {
    const { hint, filters } = this.byTerms ?? this.withoutTerms('created');
    return this.bookmarks.countDocuments({ $and: filters }, { hint });
  }

  private planFor(slice: Slice): Plan {
    const { byTerms } = this;
    const { field } = slice.order;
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
