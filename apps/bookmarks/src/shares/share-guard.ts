import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { distinctTags, parseQuery, queryFor, termsOf } from '@dogear/shared/contracts';
import { Injectable } from '@nestjs/common';
import type { BookmarkRecord } from '../library/bookmark-record.ts';
import type { Draft } from '../library/draft.ts';
import { facet } from '../library/facets.ts';
import { type IndexEntry, indexEntry } from '../library/index-entry.ts';
import { LibraryStore } from '../library/library.store.ts';
import { Summaries } from '../library/summary/summaries.ts';
import { letOthersIn } from '../library/turns.ts';
import { SearchService } from '../search/search.service.ts';
import { PAUSED, SearchesService, type SearchRecord } from '../searches/searches.service.ts';
import { type Matcher, shareMatcher } from './share-matcher.ts';

/** How many of the bookmarks that paused a share its preview names. */
const EXAMPLES = 20;

export interface GuardedAction {
  /** The user chose both the bookmarks and the names that they get, so what a new name adds to a share is meant. */
  addsOnPurpose?: boolean;
  /** Asked once, before the first change: the new query of each saved search that follows it, by id. */
  follow?: (searches: SearchRecord[]) => Promise<Map<string, string>>;
}

/** A bookmark whose tags or folder change. */
interface Change {
  after: IndexEntry;
  withOldNames: IndexEntry;
  /** With the names that it lost, and those that it gained. Only where gains are meant. */
  withAllNames: IndexEntry | undefined;
}

const namesOf = ({ tags, folder }: BookmarkRecord): Pick<BookmarkRecord, 'tags' | 'folder'> => ({ tags, folder });

function withAllNames(before: BookmarkRecord, after: BookmarkRecord): IndexEntry {
  const entry = indexEntry({ ...after, tags: distinctTags([...before.tags, ...after.tags]) });
  return before.folder.length > 0 ? { ...entry, facets: `${entry.facets}${facet.folder(before.folder)}\n` } : entry;
}

const nameTermsOf = (q: string): string[] =>
  termsOf(parseQuery(q)).flatMap((term) => {
    if (term.kind === 'tag') return queryFor.tag(term.name);
    return term.kind === 'folder' ? queryFor.folder([term.path]) : [];
  });

const timesIn = (terms: string[], term: string): number => terms.filter((each) => each === term).length;

/** One action on many bookmarks, from its first commit to its last. */
export class ShareWatch {
  /** Pauses a share while its query and the bookmarks disagree. After a crash it stays, and the owner has a look. */
  private readonly hold = randomUUID();
  /** By id, the query that a search had before it followed. */
  private formerQueries: Map<string, string> | undefined;
  private readonly changedIds = new Set<number>();
  private readonly matchers = new Map<string, Matcher>();
  private readonly pausedNames = new Map<string, string>();

  constructor(
    private readonly profileId: string,
    private readonly action: GuardedAction,
    private readonly searches: SearchesService,
    private readonly search: SearchService,
    private readonly matcherOf: (share: SearchRecord) => Promise<Matcher>,
  ) {}

  /** Pauses each share that this draft would widen. */
  async beforeCommit(draft: Draft): Promise<void> {
    const renamed = [...draft.after.values()].flatMap((after) => {
      const before = draft.before.get(after.record.id);
      return before && !isDeepStrictEqual(namesOf(before), namesOf(after.record)) ? { before, after } : [];
    });
    if (renamed.length === 0) return;
    this.formerQueries ??= await this.moveSearches();
    const shares = (await this.searches.shared(this.profileId)).filter(({ paused }) => paused !== PAUSED);
    if (shares.length === 0) return;

    const changes = renamed.map(({ before, after }): Change => {
      this.changedIds.add(before.id);
      return {
        after,
        withOldNames: indexEntry({ ...after.record, ...namesOf(before) }),
        withAllNames: this.action.addsOnPurpose ? withAllNames(before, after.record) : undefined,
      };
    });
    for (const share of shares) {
      // While another action holds it, its query is ahead of the bookmarks, and nothing can be judged by it.
      const isHeldByAnother = share.paused !== null && share.paused !== this.hold;
      const added = isHeldByAnother ? [] : await this.addedTo(share, changes);
      if (isHeldByAnother || added.length > 0) await this.pause(share, added);
    }
  }

  /** Lets go of the shares that it held, and gives the names of those that it paused. */
  async end(): Promise<string[]> {
    const shares = this.formerQueries?.size ? await this.searches.shared(this.profileId) : [];
    for (const share of shares.filter(({ paused }) => paused === this.hold)) {
      const added = await this.addedByNewQuery(share);
      if (added.length > 0) await this.pause(share, added);
      else await this.searches.release(share, this.hold);
    }
    return [...this.pausedNames.values()];
  }

  private async moveSearches(): Promise<Map<string, string>> {
    const former = new Map<string, string>();
    if (!this.action.follow) return former;
    const searches = await this.searches.list(this.profileId);
    const queries = await this.action.follow(searches);
    for (const search of searches) {
      const q = queries.get(search.id) ?? search.q;
      if (q !== search.q && (await this.searches.follow(search, q, this.hold))) former.set(search.id, search.q);
    }
    return former;
  }

  private async addedTo(share: SearchRecord, changes: Change[]): Promise<number[]> {
    const matched = await this.matcher({ ...share, q: this.formerQueries?.get(share.id) ?? share.q });
    const matches = await this.matcher(share);
    const added = changes.filter(
      (change) =>
        matches(change.after) &&
        !matched(change.withOldNames) &&
        !(change.withAllNames && matches(change.withAllNames)),
    );
    return added.map(({ after }) => after.record.id);
  }

  /** The new query may also find bookmarks that the action left alone, such as those of a tag that was merged into. */
  private async addedByNewQuery(share: SearchRecord): Promise<number[]> {
    const [had, has] = [nameTermsOf(this.formerQueries?.get(share.id) ?? ''), nameTermsOf(share.q)];
    // By how often each occurs, since a merge can turn one name into another that the query had already.
    const differing = [...had, ...has].filter((term) => timesIn(had, term) !== timesIn(has, term));
    for (const term of new Set(differing)) {
      for await (const records of this.search.everywhere(this.profileId, term)) {
        const entries = records.filter(({ id }) => !this.changedIds.has(id)).map(indexEntry);
        const changes = entries.map((after) => ({ after, withOldNames: after, withAllNames: undefined }));
        const added = await this.addedTo(share, changes);
        if (added.length > 0) return added;
        await letOthersIn();
      }
    }
    return [];
  }

  private async matcher(share: SearchRecord): Promise<Matcher> {
    const key = `${share.time_zone} ${share.q}`;
    const matcher = this.matchers.get(key) ?? (await this.matcherOf(share));
    this.matchers.set(key, matcher);
    return matcher;
  }

  private async pause(share: SearchRecord, added: number[]): Promise<void> {
    await this.searches.pause(share, added.slice(0, EXAMPLES));
    this.pausedNames.set(share.id, share.name);
  }
}

/**
 * Only the owner's deliberate act widens a share. Every action that changes the tags or folders of many bookmarks
 * runs under a watch, which moves saved searches to the new names, and pauses a share before it would show more.
 */
@Injectable()
export class ShareGuard {
  constructor(
    private readonly searches: SearchesService,
    private readonly search: SearchService,
    private readonly summaries: Summaries,
    private readonly store: LibraryStore,
  ) {}

  watch(profileId: string, action: GuardedAction): ShareWatch {
    return new ShareWatch(profileId, action, this.searches, this.search, (share) => this.matcherOf(share));
  }

  /** Of the bookmarks that paused a share, those that it would still show. */
  async heldBack(share: SearchRecord): Promise<BookmarkRecord[]> {
    if (!share.paused || !share.held_back?.length) return [];
    const matches = await this.matcherOf(share);
    return (await this.store.byIds(share.profile_id, share.held_back)).filter((record) => matches(indexEntry(record)));
  }

  private async matcherOf(share: SearchRecord): Promise<Matcher> {
    return shareMatcher(share, await this.summaries.current(share.profile_id), this.store.pages);
  }
}
