import { rethrowMongoError } from '@dogear/shared/storage';
import type { Collection, Document } from 'mongodb';
import { inRow, type PageIndex } from '../page-index.ts';
import type { PageDocument } from './collections.ts';
import type { CostlyReads } from './costly-reads.ts';

const hint = 'by_terms';
// How many of a phrase's tokens are tried as its rarest, and how far each is counted.
const MAX_PROBES = 6;
const PROBE_LIMIT = 2_000;
/** Each page is a thousand index entries or so. */
const ERASED_AT_ONCE = 25;

export class MongoPageIndex implements PageIndex {
  constructor(
    private readonly pages: Collection<PageDocument>,
    private readonly costlyReads: CostlyReads,
  ) {}

  async put(profileId: string, id: number, tokens: readonly string[]): Promise<void> {
    const page = { profile_id: profileId, terms: [...new Set(tokens)], row: inRow(tokens) };
    await this.pages.replaceOne({ _id: id, profile_id: profileId }, page, { upsert: true }).catch(rethrowMongoError);
  }

  async remove(profileId: string, ids: readonly number[]): Promise<void> {
    await this.pages
      .deleteMany({ profile_id: profileId, _id: { $in: ids } }, { hint: '_id_' })
      .catch(rethrowMongoError);
  }

  matching(profileId: string, tokens: readonly string[], signal?: AbortSignal): Promise<number[]> {
    const read = (): Promise<number[]> => this.pagesWith(profileId, tokens);
    // A single word is answered by the index alone.
    return tokens.length > 1 ? this.costlyReads.run(profileId, read, signal) : read();
  }

  private async pagesWith(profileId: string, tokens: readonly string[]): Promise<number[]> {
    const filter: Document = { profile_id: profileId, terms: await this.rarest(profileId, tokens) };
    // Tokens hold no ASCII punctuation but `_`, so they cannot be read as a pattern.
    if (tokens.length > 1) filter['row'] = { $regex: inRow(tokens) };
    const [found] = await this.pages
      .aggregate<{ ids: number[] }>([{ $match: filter }, { $group: { _id: null, ids: { $push: '$_id' } } }], { hint })
      .toArray()
      .catch(rethrowMongoError);
    return found?.ids ?? [];
  }

  async eraseSome(profileId: string): Promise<number> {
    const batch = { hint, limit: ERASED_AT_ONCE, projection: { _id: 1 } };
    const ids = (await this.pages.find({ profile_id: profileId }, batch).toArray()).map(({ _id }) => _id);
    if (ids.length > 0) await this.remove(profileId, ids);
    return ids.length;
  }

  private async rarest(profileId: string, tokens: readonly string[]): Promise<string | undefined> {
    const probes = [...new Set(tokens)].toSorted((a, b) => b.length - a.length).slice(0, MAX_PROBES);
    if (probes.length === 1) return probes[0];
    const counts = await Promise.all(
      probes.map((terms) => this.pages.countDocuments({ profile_id: profileId, terms }, { hint, limit: PROBE_LIMIT })),
    ).catch(rethrowMongoError);
    return probes[counts.indexOf(Math.min(...counts))];
  }
}
