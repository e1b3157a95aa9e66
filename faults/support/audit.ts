import type { ChangesPage, ImportReport } from '@dogear/shared/contracts';
import { eventually, request } from '@dogear/shared/testing/harness';
import type { Caller, Web } from './caller.ts';
import type { Facts } from './ledger.ts';
import { factsOf, type Link, TOPICS, WORDS } from './links.ts';
import { PATIENTLY } from './settings.ts';
import type { Workload } from './workload.ts';
import { NAME_FACT, tokenFact } from './writers.ts';

type Stored = Link & { id: string; deleted_at: string | null };

/** Reads one user's data through one web. */
class Reader {
  constructor(
    private readonly caller: Caller,
    private readonly web: Web,
  ) {}

  async json<Json>(path: string): Promise<Json> {
    return (await this.caller.read<Json>(`/api/${path}`, this.web)).json;
  }

  async search(q: string): Promise<Stored[]> {
    const found: Stored[] = [];
    let query: string | undefined = String(new URLSearchParams({ q, limit: '1000' }));
    while (query) {
      const page: { json: Stored[]; headers: Headers } = await this.caller.read(`/api/bookmarks?${query}`, this.web);
      found.push(...page.json);
      query = /\?([^>]*)>; rel="next"/.exec(page.headers.get('link') ?? '')?.[1];
    }
    return found;
  }

  async changedIds(since?: string): Promise<string[]> {
    const page = await this.json<ChangesPage>(`bookmarks/changes?${new URLSearchParams(since ? { since } : {})}`);
    return [...page.changes.map(({ id }) => id), ...(page.more ? await this.changedIds(page.next) : [])];
  }

  accepts(token: string): Promise<boolean> {
    return eventually(async () => {
      const headers = { authorization: `Bearer ${token}` };
      const { status } = await request(this.web, 'GET', '/api/profiles/me', undefined, headers);
      if (status !== 200 && status !== 401) throw new Error(`A token was answered with ${status}.`);
      return status;
    }, PATIENTLY).then((status) => status === 200);
  }
}

const idsOf = (bookmarks: Stored[]): string[] => bookmarks.map(({ id }) => id);
const areSame = (a: string[], b: string[]): boolean => a.toSorted().join() === b.toSorted().join();

function tally(names: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

async function accountFacts(reader: Reader, apiTokens: string[]): Promise<Facts> {
  const { first_name } = await reader.json<{ first_name: string }>('profiles/me');
  const facts: Facts = new Map([[NAME_FACT, first_name || undefined]]);
  for (const token of apiTokens) facts.set(...tokenFact(token, await reader.accepts(token)));
  return facts;
}

async function* checkCountsAndSearches(reader: Reader, all: Stored[]): AsyncGenerator<string> {
  const live = all.filter(({ deleted_at }) => !deleted_at);
  const tagged = tally(live.flatMap(({ tags }) => tags));
  const listed = await reader.json<{ name: string; count: number }[]>('bookmarks/tags');
  const counted = new Map(listed.map(({ name, count }) => [name, count]));
  for (const tag of new Set([...tagged.keys(), ...counted.keys()])) {
    const [said, actual] = [counted.get(tag) ?? 0, tagged.get(tag) ?? 0];
    if (said !== actual) yield `the tag ${tag} is counted ${said} times, but is on ${actual} bookmarks`;
  }

  const searches = new Map([['', live]]);
  for (const word of WORDS)
    searches.set(
      word,
      live.filter(({ title }) => title.includes(word)),
    );
  for (const tag of [...tagged.keys()].filter((name) => TOPICS.includes(name) || name.startsWith('pass-'))) {
    searches.set(
      `#${tag}`,
      live.filter(({ tags }) => tags.includes(tag)),
    );
  }
  for (const [q, expected] of searches) {
    const found = await reader.search(q);
    const { count } = await reader.json<{ count: number }>(`bookmarks/count?${new URLSearchParams({ q })}`);
    if (count === expected.length && areSame(idsOf(found), idsOf(expected))) continue;
    yield `the search "${q}" finds ${found.length} and counts ${count}, but ${expected.length} bookmarks match`;
  }
  if (!areSame(await reader.changedIds(), idsOf(all))) yield 'the list of changes does not name each bookmark once';
}

function* checkImports({ imports }: Workload, reports: ImportReport[], all: Stored[]): Generator<string> {
  const tagged = tally(all.flatMap(({ tags }) => tags));
  for (const [tag, { size, id }] of imports) {
    const saved = tagged.get(tag) ?? 0;
    if (saved !== 0 && saved !== size) yield `${tag} stopped at ${saved} of ${size} links`;
    const report = reports.find((each) => each.id === id);
    if (id === undefined || (report?.status === 'done' && report.created === size && report.total === size)) continue;
    yield `${tag} of ${size} links is reported as ${JSON.stringify(report)}`;
  }
}

async function* check(workload: Workload, reader: Reader): AsyncGenerator<string> {
  const reports = await eventually(async () => {
    const listed = await reader.json<ImportReport[]>('bookmarks/imports');
    if (listed.some(({ status }) => status === 'running')) throw new Error('An import never finishes.');
    return listed;
  }, PATIENTLY);
  const all = await reader.search('is:trashed or -is:trashed');
  for (const [url, times] of tally(all.map((each) => each.url))) if (times > 1) yield `${url} is there ${times} times`;
  const facts = new Map([...factsOf(all), ...(await accountFacts(reader, workload.apiTokens))]);
  yield* workload.caller.ledger.disagreements(facts);
  yield* checkImports(workload, reports, all);
  yield* checkCountsAndSearches(reader, all);
}

/** All that is wrong with a stopped workload's data. It asks each web, since each instance keeps counts of its own. */
export async function audit(workload: Workload): Promise<string[]> {
  const { caller } = workload;
  const faults: string[] = [];
  for (const web of caller.webs) for await (const fault of check(workload, new Reader(caller, web))) faults.push(fault);
  return [...new Set([...caller.wrongAnswers, ...faults])];
}
